//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/ performance/
<?php
class Account { /** @var int[] */ public $friendIds = []; /** @var string[] */ public $roles = []; }

function printAll(array $values) { foreach ($values as $value) echo $value; }

/** @kphp-warn-performance implicit-array-cast */
function printThree(int $a, int $b) {
  $three = [$a, $b, 3];
  printAll($three); //! error performance/implicit-array-cast: $three is copied element by element, from int[] to mixed[]
  printAll([$a, $b]);
}

function audit(Account $account) {
  $entry = ['id' => 3, 'friends' => $account->friendIds]; //! error performance/implicit-array-cast: from int[] to mixed
}

/** @kphp-warn-performance implicit-array-cast */ //! related: load() enables implicit-array-cast
function load() {
  audit(new Account()); //! related: load() calls audit()
}

/** @kphp-warn-performance array-merge-into */
function extend(array $ids) {
  $ids = array_merge($ids, [1, 2]); //! error performance/array-merge-into
  $other = array_merge($ids, [3]);
}

/** @kphp-warn-performance implicit-array-cast array-reserve */
function doubled(array $numbers): array {
  $all = [];
  $some = [];
  foreach ($numbers as $n) {
    $all[] = 2 * $n; //! error performance/array-reserve
    if ($n > 1) $some[] = $n;
  }
  return $all;
}

/** @kphp-warn-performance constant-execution-in-loop */
function labelled(array $numbers, array $style, array $table, float $angle, string $unit) {
  foreach ($numbers as $n) {
    echo $style['prefix'] . $n . "\n"; //! error performance/constant-execution-in-loop: $style['prefix'] is the same
    echo $table[floor(sin($angle))]; //! error performance/constant-execution-in-loop
    echo $n . ' ' . $unit; //! error performance/constant-execution-in-loop: Part of this string
    echo $table[0], $table[$n];
  }
  foreach ($numbers as $n) {
    echo $style['prefix'];
    if ($n) break;
  }
}

/** @kphp-warn-performance all !implicit-array-cast */
function legacy(Account $account) {
  $entry = ['id' => 3, 'roles' => $account->roles];
  $entry = array_merge($entry, $entry); //! error performance/array-merge-into
}

/** @kphp-warn-performance all */
function api() { legacy(new Account()); shared(); }

/** @kphp-warn-performance !array-reserve */
function lenient() { shared(); }

function shared() { echo 1; } //! error kphp/performance-tag: One caller of shared() enables array-reserve

/** @kphp-analyze-performance all */
function surveyed(array $ids) { $ids = array_merge($ids, $ids); } //! warning performance/array-merge-into

function uninspected(array $ids) { $ids = array_merge($ids, $ids); }

printAll((array)$_GET['ids']);
printThree(1, 2);
load();
extend([1]);
doubled([1]);
labelled([1], ['prefix' => '#'], [1], 0.5, 'px');
api();
lenient();
surveyed([1]);
uninspected([1]);
