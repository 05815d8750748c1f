//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/ performance/
//- file: index.php
<?php
require_once 'strict.php';
function needsInt(int $n) { echo $n; }
/**
 * @kphp-infer cast
 * @param int $n
 */
function castsToInt($n) { needsInt($n); }

function run() {
  echo strlen($_GET['name']), strlen(12);
  castsToInt($_GET['n']);
  $ids = [];
  needsInt(array_pop($ids)); //! error kphp/no-type
  needsInt(max(1, 2) + max([3]) + array_merge([1], [2])[0] + 2 ** 3 + 7 % 2 + hrtime(true));
  needsInt(max(1, 2.5)); //! error kphp/type-mismatch: Cannot pass float
  needsInt(7 / 2); //! error kphp/type-mismatch: Cannot pass float
  needsInt(strpos('a', 'b')); //! error kphp/type-mismatch: Cannot pass int|false
  $numbers = [1];
  array_push($numbers, 'a');
  needsInt($numbers[0]); //! error kphp/type-mismatch: Cannot pass mixed
  preg_match('/a/', 'a', $match);
  needsInt($match[0]); //! error kphp/type-mismatch: Cannot pass mixed
}
run();
//- file: strict.php
<?php
/** @kphp-strict-types-enable */
declare(strict_types=1);
echo strlen($_GET['name']); //! error kphp/type-mismatch: Cannot pass mixed to string
