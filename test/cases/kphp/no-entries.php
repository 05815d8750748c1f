//- config: {"dialect": "kphp", "kphp": {}}
//- only: kphp/ performance/
//- file: composer.json
{"autoload": {"psr-4": {"Lib\\": "src/"}}}
//- file: src/Text.php
<?php
namespace Lib;
class Text {
  public $cache;
  public static function open($anything, array $list) {
    foreach ($list as $each) self::needsInt($each);
    self::needsInt($anything);
    if ($anything === null) $anything->run(); //! error kphp/unknown-receiver
    self::helper('a');
  }
  private static function helper($value) { self::needsInt($value); } //! error kphp/type-mismatch: Cannot pass string
  private static function needsInt(int $n) { echo $n; }
  public static function recursive($n) { return $n ? self::recursive($n) : $n; }
}
//- file: one.php
<?php
function main() { return 1; }
$state = new Lib\Text();
echo main(), $setElsewhere;
echo shell_exec('ls'); //! warning kphp/unknown-function
//- file: two.php
<?php
function main() { return 'a'; }
$state = main();
//- file: tests/TextTest.php
<?php
class TextTest extends PHPUnit\Framework\TestCase {}
