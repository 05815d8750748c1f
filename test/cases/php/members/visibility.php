<?php
class Base {
  private const SECRET = 1;
  private $own = self::SECRET;
  protected $shared;
  protected function hook() {}
  private function hidden() {}
  public function compare(Base $other, Left $child) { return [$other->own, $other->hidden(), $child->own, $child->hook()]; }
}
class Left extends Base {
  protected function hook() {}
  public function run(Right $sibling) {
    $sibling->hook();
    $this->hidden(); //! error php/inaccessible-member: private Base::hidden() from Left
    return [$this->shared, $this->own]; //! warning php/inaccessible-member
  }
}
class Right extends Base { protected function hook() {} }
class Single {
  private function __construct() {}
  public static function make() { return new self(); }
}
class Guarded {
  protected $value;
  protected function run() {}
  public function __get($name) { return $this->value; }
  public function __call($name, $args) {}
}

function outside(Base $base, Guarded $guarded) {
  echo $base->shared; //! error php/inaccessible-member: protected Base::$shared from outside
  echo Base::SECRET; //! error php/inaccessible-member
  echo isset($base->own), $guarded->value, $guarded->run();
  new Single(); //! error php/inaccessible-member: Single::__construct()
  return Closure::bind(function () { return $this->own; }, $base, Base::class);
}
