//- file: .phpstorm.meta.php
<?php
namespace PHPSTORM_META;

override(\same(0), type(0));
override(\service(0), map(['mailer' => \Mailer::class]));
//- file: index.php
<?php
class Mailer {}
function same($value): mixed { return $value; }
function service(string $name): mixed { return $GLOBALS[$name]; }

\PHPStan\dumpType(same(new Mailer())); //= Mailer
\PHPStan\dumpType(service('mailer')); //= Mailer
