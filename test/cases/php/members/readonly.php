//- config: {"phpVersion": "8.4"}
<?php
class Order {
  public readonly int $total;
  public readonly string $lazy;
  public private(set) int $version = 0;
  public function __construct(public readonly array $items, public readonly ArrayObject $notes) {
    $this->total = 0;
  }
  public function change() {
    $this->lazy ??= 'set once';
    $this->notes[] = 'allowed';
    $this->version++;
    $this->total = 1; //! error php/readonly-write: once it is set
    $this->items[] = 1; //! error php/readonly-write
  }
  public function __clone() { $this->total = 0; }
}

function outside(Order $order) {
  $order->lazy = ''; //! error php/readonly-write: from outside its class
  $order->version = 2; //! error php/readonly-write: private(set)
  return $order->total;
}
