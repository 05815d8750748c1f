//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/ performance/
<?php
class User { public int $id = 0; public function name(): string { return 'a'; } }
function needsInt(int $n) { echo $n; }
function apply(callable $fn, $value) { return $fn($value); }
/** @param callable(User):string $describe */
function describe(callable $describe) { echo $describe(new User()); }
/** @kphp-required */
function twice(int $n): int { return 2 * $n; }
function thrice(int $n): int { return 3 * $n; }

/** @param User[] $users */
function run(array $users, string $prefix) {
  $ids = array_map(fn($user) => $user->id, $users);
  needsInt($ids[0]);
  needsInt(array_map('strval', $ids)[0]); //! error kphp/type-mismatch: Cannot pass string
  needsInt(array_reduce($ids, fn($sum, $id) => $sum + $id, 0));
  array_map('twice', $ids);
  array_map('thrice', $ids); //! error kphp/invalid-callable: mark it with @kphp-required
  array_filter($ids, fn($id) => $id % 2); //! error kphp/type-mismatch: Cannot return int
  usort($ids, fn($a) => 1); //! error kphp/invalid-callable: passes its callback 2 arguments
  array_map(function ($id) { echo $id; }, $ids); //! error kphp/void-value

  describe(fn($user) => $prefix . $user->name());
  describe(fn($user) => $user->id); //! error kphp/type-mismatch: Cannot return int
  describe(fn() => 'a'); //! error kphp/invalid-callable: passes 1
  $untyped = fn(User $user): string => 'a';
  describe($untyped); //! error kphp/type-mismatch

  needsInt(apply(fn($n) => $n, 1));
  needsInt(apply(fn($text) => $text, 'a')); //! error kphp/type-mismatch: Cannot pass string
  $show = function () use ($prefix) { needsInt($prefix); }; //! error kphp/type-mismatch
  $show();
  $neverCalled = function () { needsInt('a'); }; //! warning kphp/type-mismatch
}
run([new User()], '#');
