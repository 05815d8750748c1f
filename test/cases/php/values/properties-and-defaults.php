<?php
enum Size: int {
  case Small = 1;
  case Large = 'large'; //! error php/default-type
}
class Cart {
  const string NAME = 1; //! error php/default-type
  public array $items = [];
  public float $total = 0;
  public int $count = null; //! error php/default-type: make the type nullable
  public static ?Cart $current = null;
  /** @var int */
  public $documented;

  public function fill(string $label = 1) { //! error php/default-type
    $this->total = '1.5';
    $this->documented = [];
    $this->items = $label; //! error php/property-type: Cannot assign string to array Cart::$items
    self::$current = new stdClass(); //! error php/property-type
  }
}
