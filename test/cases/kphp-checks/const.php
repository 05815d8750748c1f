//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/const-write kphp/immutable-class kphp/job-message kphp/stored-instance
<?php
class Loose { public int $n = 0; }

/**
 * @kphp-immutable-class
 * @kphp-serializable
 */
class Frozen {
  /** @kphp-serialized-field 1 */
  public $items = [0];
  function __construct() { $this->items[] = 1; }
  function grow() { $this->items[] = 2; } //! error kphp/const-write: belongs to an immutable class
}
class Thawed extends Frozen {}

/** @kphp-immutable-class */
class Leaky extends Loose { //! error kphp/immutable-class: extends mutable Loose
  /** @var Loose[] */
  public $parts = []; //! error kphp/immutable-class: holds mutable Loose
}

class Order {
  /** @kphp-const */
  public ?Loose $note = null;
}

/** @kphp-const $limit */
function change(Order $order, Frozen $frozen, int $limit = 1) {
  $order->note->n = 1;
  $order->note = null; //! error kphp/const-write: Order::$note is @kphp-const
  sort($frozen->items); //! error kphp/const-write
  $limit++; //! error kphp/const-write: $limit is @kphp-const
  if ($frozen instanceof Thawed) {
    $frozen = new Thawed(); //! error kphp/const-write: where instanceof has narrowed it
  }
  $frozen->grow();
}
change(new Order(), new Frozen());

instance_cache_store('a', new Loose()); //! error kphp/stored-instance: add @kphp-immutable-class to it
instance_cache_store('b', new Frozen()); //! error kphp/stored-instance: may be or hold a Thawed
instance_cache_fetch(Leaky::class, 'c'); //! error kphp/stored-instance: add @kphp-serializable
instance_serialize(new Frozen());
instance_deserialize('', Order::class); //! error kphp/stored-instance: add @kphp-serializable

class Piece implements KphpJobWorkerSharedMemoryPiece {} //! error kphp/job-message: add @kphp-immutable-class
class Request implements KphpJobWorkerRequest { //! error kphp/job-message: 2 shared memory pieces
  public ?Piece $first = null;
  public ?Piece $second = null;
}
