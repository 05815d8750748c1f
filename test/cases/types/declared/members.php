//- only: dump-type syntax/ internal-error
<?php
use function PHPStan\dumpType;

class Query {
    /** @return $this */
    public function where(string $column) { return $this; }
    public function count(): int { return 0; }
}

/**
 * @mixin Query
 * @property-read list<Model> $children
 * @method static static find(int $id)
 */
class Model {}
class User extends Model {}

/** @phpstan-require-extends Query */
trait Counts {
    public function twice() {
        dumpType($this->count()); //= int
    }
}

interface Source {
    /** @return list<string> */
    public function lines(): array;
}

class Text implements Source {
    private readonly int $mode;
    public function __construct(bool $strict) { $this->mode = $strict ? 1 : 2; }
    public function lines(): array {
        dumpType($this->mode); //= 1|2
        return [];
    }
}

/** @global Query $query */
function members(User $user, Text $text) {
    global $query;
    dumpType($query); //= Query
    dumpType(User::find(1)); //= User
    dumpType($user->children); //= list<Model>
    dumpType(User::where('a')); //= Query
    dumpType($user->where('a')); //= User
    dumpType($text->lines()); //= list<string>
    /** @var User $admin */
    $admin = unserialize('');
    dumpType($admin); //= User
}

/**
 * @template T
 * @mixin Query
 * @mixin T
 */
class Each {
    public function __call(string $name, array $args): mixed {}
}

/** @param Each<Text> $each */
function proxied(Each $each) {
    dumpType($each->lines()); //= mixed
}
