//- only: dump-type syntax/ internal-error
//- file: .phpstorm.meta.php
<?php
namespace PHPSTORM_META;

override(\Container::get(0), map(['db' => \Database::class, '' => '@']));
override(\same(0), type(0));
override(\first(0), elementType(0));
//- file: index.php
<?php
use function PHPStan\dumpType;

class Database {}
class Cache {}
interface Container { public function get(string $id): mixed; }
function same($value): mixed {}
function first(array $values): mixed {}

function overrides(Container $container) {
    dumpType($container->get('db')); //= Database
    dumpType($container->get(Cache::class)); //= Cache
    dumpType($container->get('unknown')); //= mixed
    dumpType(same(new Cache())); //= Cache
    dumpType(first([new Database()])); //= Database
}
