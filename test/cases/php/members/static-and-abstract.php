<?php
interface Shape { public static function unit(); }
trait Mixed1 { public static function make() { return new self(); } }
enum Suit {}
abstract class Base {
  public $field;
  public static $shared;
  abstract public function area();
  public function name() {}
  public static function make() {
    self::name(); //! error php/static-access: Base::name() is not static
    return new static();
  }
}
class Square extends Base {
  public function area() {
    parent::name();
    Base::name();
    $this->make();
    return parent::area(); //! error php/abstract-call
  }
}

function uses(Square $square) {
  Square::name(); //! error php/static-access
  echo Square::$field; //! error php/static-access
  echo $square->shared; //! warning php/static-access
  Shape::unit(); //! error php/abstract-call
  new Base(); //! error php/not-instantiable: abstract class Base
  new Shape(); //! error php/not-instantiable: interface Shape
  new Suit(); //! error php/not-instantiable: use one of its cases
}
