//- file: vendor/acme/framework/classes.php
<?php
class Facade { public static function __callStatic($name, $args) {} }
/** @method static int count(string $key) */
class Cache extends Facade {}
class Builder { public function where(string $column): static { return $this; } }
/** @mixin Builder */
class Model {}
class Request {}
//- file: _ide_helper.php
<?php
class Request { public function validate(array $rules): array {} }
//- file: index.php
<?php
\PHPStan\dumpType(Cache::count('a')); //= int
Cache::anything();
(new Model())->where('id')->where('name');
(new Request())->validate([]);
(new Request())->other(); //! error php/undefined-method
