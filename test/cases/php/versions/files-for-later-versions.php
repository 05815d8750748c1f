//- config: {"phpVersion": "7.4"}
//- file: src/Php81/Status.php
<?php
enum Status {} //! warning php/unavailable-syntax
//- file: src/Period.php
<?php
enum Length {} //! error php/unavailable-syntax
function bounds(DatePeriod $period): array {
  return [
    $period->start,
    $period->include_end_date, //! warning php/unavailable-builtin
  ];
}
//- file: src/flags.php
<?php
define('APP_PHP80', version_compare(PHP_VERSION, '8.0') >= 0);
function is_php(string $version): bool { return version_compare(PHP_VERSION, $version) >= 0; }
function byConstant(): bool { return APP_PHP80 && str_contains('a', 'b'); }
function byHelper(): bool { return is_php('8.0') && str_contains('a', 'b'); }
function unchecked(): bool { return str_contains('a', 'b'); } //! error php/unavailable-builtin
//- file: src/Route.php
<?php
#[Attribute(Attribute::TARGET_CLASS)]
class Route {}
#[Route(Attribute::TARGET_CLASS, new Route(path: '/'))]
class Home {}
echo Attribute::TARGET_CLASS; //! error php/unavailable-builtin
