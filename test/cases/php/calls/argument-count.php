<?php
function pair($a, $b = 1) {}
function legacy() { return func_get_args(); }
function rest($first, ...$others) {}
class Plain {}
class Point { public function __construct(int $x, int $y) {} }

function calls(array $values) {
  pair();
//^^^^ error php/too-few-arguments: pass $a
  pair(...$values);
  pair(b: 2); //! error php/too-few-arguments
  pair(1, 2, 3);
  //         ^ warning php/too-many-arguments: at most 2 arguments, not 3
  legacy(1, 2);
  rest(1, 2, 3);
  strlen('a', 'b'); //! error php/too-many-arguments
  new Point(); //! error php/too-few-arguments: pass $x and $y
  new Plain(1); //! warning php/too-many-arguments: no constructor
  return pair(...);
}
