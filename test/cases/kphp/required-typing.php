//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"], "requireFunctionsTyping": true, "requireClassTyping": true}}
//- only: kphp/ performance/
<?php
class Counter {
  public $count = 0;
  public $owner; //! error kphp/missing-type
}
function untyped($n) { echo $n; } //! error kphp/missing-type
function silent(int $n) { return $n; } //! error kphp/type-mismatch: declare the result
$counter = new Counter();
$counter->count = 'a'; //! error kphp/type-mismatch: Cannot assign string to int Counter::$count
$counter->owner = 1;
untyped(1);
silent(1);
