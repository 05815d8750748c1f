//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/no-effect kphp/duplicate-key kphp/suspicious-operands kphp/foreach-shadow kphp/evaluation-order kphp/variable-member kphp/string-index
<?php
class Tag { public string $name = ''; }

/** @param int[][] $grid */
function careless(int $n, float $ratio, ?string $text, array $grid, Tag $tag, string $name) {
  $n == 1; //! warning kphp/no-effect
  $n > 1 && print('many');
  print_r([1, 'a' => 2, 0 => 3]); //! warning kphp/duplicate-key: The key 0
  echo $ratio === 0.5; //! warning kphp/suspicious-operands: use ==
  echo $text !== false; //! warning kphp/suspicious-operands: never finds them identical
  echo $text === '', $_GET['a'] === 1;
  print_r($grid * 2); //! warning kphp/suspicious-operands: arithmetic on
  print_r($grid + $grid);
  foreach ($grid as $i => $row) {
    foreach ($row as $i => $cell) echo $cell; //! warning kphp/foreach-shadow
  }
  echo max($n++, $n); //! warning kphp/evaluation-order
  echo $n++ && $n;
  foreach ($grid as &$line) echo count($grid); //! warning kphp/evaluation-order: loop by key
  echo $tag->$name; //! warning kphp/variable-member
  echo "$grid[0][0] {$n}[0]"; //! warning kphp/string-index
}
careless(1, 1.5, null, [[1]], new Tag(), 'name');
