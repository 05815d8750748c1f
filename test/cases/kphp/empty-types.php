//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/ performance/
<?php
class Draft {
  public $body; //! error kphp/no-type: Draft::$body is never assigned
  public static int $made; //! error kphp/no-type: needs a first value
}
class Unused { public $body; }
function greet() { echo 'hello'; }
function idle() {}
function sometimes(bool $isOn) { //! error kphp/type-conflict: returns null on some paths
  if ($isOn) return null;
}

function run(int $n, string $text) {
  $none = [];
  foreach ($none as $each) echo $each; //! error kphp/no-type: always empty
  $copy = $none[0]; //! error kphp/no-type: always empty
  echo $copy;
  $greeting = greet(); //! error kphp/void-value
  var_dump(idle());
  if ($n === null) echo 1; //! error kphp/never-null: $n is int
  if (isset($text[0])) echo 1; //! error kphp/invalid-index: strlen()
  echo $text['a']; //! error kphp/invalid-index: string cannot be a key of a string
  foreach ($text as $letter) echo $letter; //! error kphp/invalid-index: Cannot iterate over string
  $prices = [1 => 0];
  $price = $prices[$n]; //! related: $price is int from here
  var_dump($price === 0); //! error kphp/test-differs-from-php
  var_dump(($prices[$n] ?? null) === 0);
  echo $prices; //! error kphp/invalid-conversion: implode()
  echo 'a' . new Draft(); //! error kphp/invalid-conversion: no __toString()
  var_dump(new Draft() == null); //! error kphp/invalid-operand: use ===
  var_dump($n instanceof Draft); //! error kphp/invalid-operand
}
run(1, 'a');
sometimes(true);
