<?php
class Turbo {
  public function __construct() {
    if (!function_exists('turbo_run')) throw new LogicException();
    if (!class_exists('Booster')) throw new LogicException();
    if (!defined('MODE')) throw new LogicException();
    if (!is_array(MODE)) throw new LogicException();
  }
  public function run() { return [turbo_run(), new Booster(), MODE]; }
  public function mode(): int {
    return MODE; //! error php/return-type
  }
  public static function early() {
    turbo_run(); //! error php/undefined-function
    echo MODE; //! error php/undefined-constant
  }
}

class Ticket {
  private readonly int $kind;
  public string $label {
    get {
      \PHPStan\dumpType($this->kind); //= 1|2
      return "$this->kind";
    }
  }
  public function __construct(bool $isFirst) {
    if ($isFirst) $this->kind = 1;
    else $this->kind = 2;
  }
}
