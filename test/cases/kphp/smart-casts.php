//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/ performance/
<?php
function needsInt(int $n) { echo $n; }
class Box { public ?int $size = null; }
class Animal {}
class Dog extends Animal { public function bark() { echo 'woof'; } }

/** @param int|false $found */
function narrowed(?int $n, $found, Box $box) {
  if ($n !== null) needsInt($n);
  if ($n && $found !== false) needsInt($n + $found);
  needsInt($n ?? 0);
  needsInt($found ?: 0);
  needsInt($n === null ? 0 : $n);
  needsInt(not_null($n) + not_false($found));
  needsInt($n); //! error kphp/type-mismatch: Cannot pass ?int to int $n of needsInt(); check it in an if first, or wrap it in not_null()
  if (false !== $found) needsInt($found); //! error kphp/type-mismatch: not_false()
  if ($box->size !== null) needsInt($box->size); //! error kphp/type-mismatch
  if ($n === null) return;
  needsInt($n);
}

function isPositive(int $n): bool { return $n > 0; }

function onlyInConditions(?int $n) {
  $isOk = $n !== null && isPositive($n); //! error kphp/type-mismatch
  if ($n !== null and isPositive($n)) echo 1; //! error kphp/type-mismatch
  while ($n !== null && isPositive($n)) $n = null;
}

function byKind($value) {
  if (is_int($value)) needsInt($value);
  if (is_numeric($value)) needsInt($value); //! error kphp/type-mismatch
  if (is_int($value) && is_string($value)) echo $value; //! warning kphp/impossible-tests
  if (!is_int($value)) exit(1);
  needsInt($value);
}

function byClass(Animal $animal) {
  if ($animal instanceof Dog) $animal->bark();
  if ($animal instanceof Dog && rand(0, 1)) $animal->bark(); //! error kphp/unknown-member: Animal has no method bark()
  if (!($animal instanceof Dog)) return;
  $animal->bark();
}

narrowed(1, 1, new Box());
onlyInConditions(1);
byKind($_GET['v']);
byClass(new Dog());

// Outside functions, variables are global and are never cast.
$limit = rand(0, 1) ? 1 : null;
if ($limit !== null) needsInt($limit); //! error kphp/type-mismatch
