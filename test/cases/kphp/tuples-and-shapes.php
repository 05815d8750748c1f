//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/ performance/
<?php
/** @param tuple(int, string) $pair */
function pair($pair) { echo $pair[0], $pair[1]; }
/** @param shape(id:int, note?:string) $row */
function row($row) { echo $row['id']; }
/** @param shape(id:int, ...) $row */
function openRow($row) { echo $row['id']; }
function later(): int { return 1; }

function run(int $at) {
  pair(tuple(1, 'a'));
  pair(tuple('a', 1)); //! error kphp/type-mismatch: Cannot pass tuple(string, int) to tuple(int, string)
  pair([1, 'a']); //! error kphp/type-mismatch: write tuple(…)
  row(shape(['id' => 1]));
  row(shape(['note' => 'a'])); //! error kphp/type-mismatch
  row(shape(['id' => 1, 'extra' => 2])); //! error kphp/type-mismatch
  openRow(shape(['id' => 1, 'extra' => 2]));

  $pair = tuple(1, 'a');
  [$number, $text] = $pair;
  echo $pair[$at]; //! error kphp/invalid-index: only a constant key
  echo $pair[2]; //! error kphp/invalid-index: has no element 2
  foreach ($pair as $each) echo $each; //! error kphp/invalid-index: cannot be iterated
  $fixed = tuple(1, 2);
  $fixed[0] = 3; //! error kphp/type-conflict: read-only
  $point = shape(['x' => 1]);
  echo $point['y']; //! error kphp/no-type: has no such key

  $future = fork(later());
  pair(tuple(wait($future), 'a')); //! error kphp/type-mismatch: tuple(?int, string)
}
run(0);
