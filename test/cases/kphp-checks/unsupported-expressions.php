//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/unsupported-expression
<?php
class Node { public ?Node $next = null; function size(): int { return 1; } }

function never_called(?Node $node, string $text) {
  eval('echo 1;'); //! error kphp/unsupported-expression: no eval()
  yield 1; //! error kphp/unsupported-expression: no generators
  $a = match (1) { default => 2 }; //! error kphp/unsupported-expression: no match
  $b = $node ?? throw new Exception(); //! error kphp/unsupported-expression: throw is a statement
  $c = `ls`; //! error kphp/unsupported-expression: call exec()
  $d = (object)['a' => 1]; //! error kphp/unsupported-expression: (object)
  $e = strlen(string: 'a'); //! error kphp/unsupported-expression: named arguments
  $f = $node?->next; //! error kphp/unsupported-expression: ?->
  $g = strlen(...); //! error kphp/unsupported-expression: write a closure
  $h = new class {}; //! error kphp/unsupported-expression: anonymous classes
  $i = new Node()->size(); //! error kphp/unsupported-expression: parentheses around new
  $j = tuple(1, 'a')[0]; //! error kphp/unsupported-expression: put it in a variable
  defined('LIMIT') or define('LIMIT', 1); //! error kphp/unsupported-expression: define() is a statement
  @var_dump((new Node())->size(), 'abc'[0], [1, 2][0]);
  throw new Exception($text);
}
