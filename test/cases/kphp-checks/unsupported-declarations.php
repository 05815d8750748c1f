//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/unsupported-declaration kphp/member-declaration kphp/magic-method kphp/parameter-order kphp/closure-capture kphp/reserved-word
<?php
enum Suit {} //! error kphp/unsupported-declaration: no enums
trait Named { function name() {} }
trait Dated {}

interface Shape {
  use Dated; //! error kphp/member-declaration: cannot use a trait
  protected const SIDES = 0; //! error kphp/member-declaration: must be public
  abstract function area(); //! error kphp/member-declaration: remove abstract
}

#[Harmless]
class Point {
  use Named, Dated; //! error kphp/unsupported-declaration: one trait
  const A = 1, B = 2; //! error kphp/unsupported-declaration: one constant
  public readonly int $y; //! error kphp/unsupported-declaration: @kphp-const
  function __construct(public int $x) { //! error kphp/unsupported-declaration: promoted
    $lazy = function () { return 1; };
    return 1; //! error kphp/member-declaration: constructor cannot return
  }
  function __get($name) {} //! error kphp/magic-method: write a getter
  function __tostring() {} //! error kphp/magic-method: spell it __toString
  function __clone() {}
  function tuple() {}
  #[Pure] function norm() {} //! error kphp/unsupported-declaration: alone on one line
}

function &first(array $items,) {} //! error kphp/unsupported-declaration: by reference //! error kphp/unsupported-declaration: trailing comma
function log_all($level = 0, ...$lines) {} //! error kphp/parameter-order: remove the default of $level
function shape($fields) {} //! error kphp/reserved-word: rename this function

function counter(int $step) {
  $total = 0;
  return function () use (&$total, $step) {}; //! error kphp/closure-capture: $total by reference
}
