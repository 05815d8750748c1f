//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/invalid-target kphp/temporary-operand kphp/reference kphp/assignment-form kphp/foreach-reference kphp/repeated-case kphp/invalid-jump kphp/empty-element kphp/builtin-argument
<?php
const PAIR = [1, 2];
function rows() { return [[1]]; }
function fill(&$out = null) {} //! error kphp/reference: cannot have a default

function targets(array $rows, ?array $maybe, int $n) {
  array_pop(rows()); //! error kphp/invalid-target: the result of a call
  $rows[][0] = 1; //! error kphp/invalid-target: [] only at the end
  [[$a], [$b]] = $rows; //! error kphp/invalid-target: nested lists
  $first = ($maybe ?? [0])[0]; //! error kphp/temporary-operand
  $second = (PAIR + [3])[0] + rows()[0][0];
  $alias = &$rows; //! error kphp/reference: assign by reference
  $held = [&$n]; //! error kphp/reference: in an array
  if ($n && $m = rand()) echo $m; //! error kphp/assignment-form: in parentheses
  if ($n and $k = rand()) echo $k;
  $rows[rand()] ??= []; //! error kphp/assignment-form: left of ??=
  $gaps = [1, , 2]; //! error kphp/empty-element
  [, $last] = PAIR;
  fill($n);
}

function loops(array $ns) {
  foreach ($ns as &$n) $n++;
  unset($n);
  foreach ($ns as &$n) unset($n); //! error kphp/foreach-reference: inside its loop
  foreach ($ns as $n) echo $n; //! error kphp/foreach-reference: exists only inside its foreach
  switch (count($ns)) {
    case 1: break;
    case 1: break 2; //! error kphp/repeated-case //! error kphp/invalid-jump: only 1 deep
  }
}

function builtins(int $n) {
  $pairs = [tuple(1, 2)];
  sort($pairs); //! error kphp/builtin-argument: use usort()
  array_diff($pairs, $pairs); //! error kphp/builtin-argument: use array_filter()
  echo is_null($n); //! error kphp/builtin-argument: int is never null
  echo mt_rand(1); //! error kphp/builtin-argument: both bounds or none
  echo max(...PAIR); //! error kphp/builtin-argument: remove the ...
  to_array_debug($n); //! error kphp/builtin-argument: not int
}

function unreached(array $rows) {
  $alias = &$rows; //! warning kphp/reference
}

targets([[1]], [1], 1);
loops([1]);
builtins(1);
