<?php
interface Shape {
  public function area() {} //! error php/invalid-member: cannot have a body
}
enum Size: int {
  case Small; //! error php/invalid-member: needs a value
  public $label; //! error php/invalid-member: enum cannot have properties
}
class Box {
  public readonly $loose; //! error php/invalid-member: needs a type
  public callable $handler; //! error php/invalid-signature
  abstract public function open(); //! error php/invalid-member: Only an abstract class
  public function close(); //! error php/invalid-member: needs a body
  public function __get() {} //! error php/invalid-member: exactly 1 parameter
  public function set(public $value) {} //! error php/invalid-member: Only a constructor
}
trait Partial { abstract private function step(); }

function a(?mixed $value) {} //! error php/invalid-signature
function b(int|string|int $value) {} //! error php/invalid-signature: already
function c(...$first, $last) {} //! error php/invalid-signature: last parameter
function d(): ?iterable { yield 1; }
