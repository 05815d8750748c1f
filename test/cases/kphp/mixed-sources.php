//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/ performance/
<?php
function findOrder(int $orderId) { echo $orderId; } //! related: $orderId of findOrder() is declared as int
function needsInt(int $n) { echo $n; }

function fromRequest() {
  $orderId = $_GET['order']; //! related: $orderId is mixed from here
  findOrder($orderId);
  //        ^^^^^^^^ error kphp/type-mismatch: Cannot pass mixed to int $orderId of findOrder(); cast it with (int)
  findOrder((int)$orderId);
  $next = 100 + $orderId;
  var_dump($orderId == $next, (float)$orderId, (string)$orderId, (bool)$orderId, (array)$orderId);
}

function fromRow() {
  $order = ['id' => 1, 'owner' => 'Ann', 'paid' => false, 'items' => [3, 4]]; //! related: $order is mixed[]
  needsInt($order['id']); //! error kphp/type-mismatch: Cannot pass mixed
  needsInt($order['owner'][0]); //! error kphp/type-mismatch
  foreach ([1, 2] as $key => $value) {
    needsInt($value);
    needsInt($key); //! error kphp/type-mismatch: Cannot pass mixed
  }
}

function fromTwoWrites(bool $isDone) {
  $state = 'open'; //! related: $state is string from here
  if ($isDone) $state = true; //! related: $state is bool from here
  needsInt($state); //! error kphp/type-mismatch: Cannot pass mixed
}

function fromTwoCallers($amount) {
  needsInt($amount); //! error kphp/type-mismatch: Cannot pass mixed
}

/** @param mixed[] $settings */
function declaredVariable(array $settings) {
  $loose = [1, 2];
  $loose[] = $settings['owner'];
  /** @var int[] $strict */
  $strict = [1, 2];
  $strict[] = $settings['owner']; //! error kphp/type-mismatch: Cannot put mixed into $strict[], which holds int
  $strict[] = (int)$settings['owner'];
}

function anyArray(array $values) { needsInt($values[0]); } //! error kphp/type-mismatch: Cannot pass mixed
function intArray(array $values) { needsInt($values[0]); }
/** @param string[] $names */
function names(array $names) { echo count($names); }

fromRequest();
fromRow();
fromTwoWrites(true);
fromTwoCallers(1); //! related: int is passed to $amount of fromTwoCallers()
fromTwoCallers('1'); //! related: string is passed to $amount
declaredVariable([]);
anyArray([1, 2]);
anyArray(['1', '2']);
intArray([1, 2]);
intArray(1); //! error kphp/type-mismatch: Cannot pass int to array $values
names([1]); //! error kphp/type-mismatch: Cannot pass int[] to string[]
