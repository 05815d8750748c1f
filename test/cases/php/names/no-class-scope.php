<?php
function free() {
  echo $this->name; //! error php/no-class-scope: in a function
  return self::class; //! error php/no-class-scope: outside a class
}

class Lone {
  public static function make() {
    if (isset($this)) echo 1;
    return $this; //! error php/no-class-scope: static method
  }
  public function run() {
    parent::run(); //! error php/no-class-scope: extends nothing
    return [fn () => $this, static fn () => $this]; //! error php/no-class-scope: static closure
  }
}

trait Shared {
  public function run() { parent::run(); }
}

$bound = function () { return [$this, static::class]; };
