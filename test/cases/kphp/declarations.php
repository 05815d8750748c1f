//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/ performance/
<?php
define('STARTED', time());
const FIRST = SECOND; //! error kphp/unknown-constant: in terms of itself
const SECOND = FIRST; //! error kphp/unknown-constant
trait Greets {}
class Orphan extends Missing {} //! error kphp/unknown-class
class Twice {
  public $a = 1;
  public $a = 2; //! error kphp/redeclaration
}
/** @param Twice|int $either */ //! error kphp/invalid-type: No KPHP type holds both
function either($either) {}
function withTrait(Greets $g) {} //! error kphp/invalid-type
function since($start = STARTED) { echo $start; } //! error kphp/non-constant-default
/**@param double $ratio*/
function tight($ratio) { echo $ratio; }

either(1);
withTrait(null);
since();
tight('a'); //! error kphp/type-mismatch: Cannot pass string to float
(new Orphan())->inherited();
