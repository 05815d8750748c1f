//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/ performance/
<?php
function needsInt(int $n) { echo $n; }
class User {}
/** @kphp-no-return */
function fail() { exit(1); }
function risky() { throw new Exception(); }

function reused(string $id) {
  $id = (int)$id;
  needsInt($id);
  $item = new User();
  var_dump($item === null);
  $item = 1;
  needsInt($item);
}

function carriedAround() {
  $last = 0;
  for ($i = 0; $i < 3; $i++) {
    needsInt($last); //! error kphp/type-mismatch
    $last = 'text';
  }
}

function partlySet(bool $isOn) {
  if ($isOn) $n = 1;
  needsInt($n); //! warning kphp/unassigned-variable
  echo $never; //! error kphp/no-type: $never is never assigned
}

function deadCode(): int {
  try {
    needsInt(1);
  } catch (Exception $e) {
    needsInt('nothing here can throw');
  }
  try {
    risky();
  } catch (Exception $e) {
    needsInt('something can'); //! error kphp/type-mismatch
  }
  if (rand(0, 1)) return 1;
  fail();
  needsInt('dead');
}

function fallsOff(): int { //! error kphp/type-mismatch: fallsOff() can end without returning int
  while (true) return 1;
}

function widen(&$n) { $n = 'text'; }
function byReference() {
  $n = 1;
  widen($n);
  needsInt($n); //! error kphp/type-mismatch
  static $calls = 0;
  $calls += 0.5;
  needsInt($calls); //! error kphp/type-mismatch: Cannot pass float
  global $total;
  needsInt($total); //! error kphp/type-mismatch: Cannot pass string
}

$total = 'many';
reused('1');
carriedAround();
partlySet(true);
deadCode();
fallsOff();
byReference();
