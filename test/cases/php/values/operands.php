<?php
class Plain {}
class Text { public function __toString(): string { return ''; } }

function operate(array $list, int $n, Plain $plain, Text $text, GMP $big, ArrayObject $bag, $unknown) {
  echo count($list + [1]), $unknown + $list, $big * 2, $text, $bag['a'];
  echo $list * 2; //! error php/invalid-operand: Cannot use * on array
  echo $n + $list; //! error php/invalid-operand: Cannot add
  echo "Items: $list"; //! warning php/invalid-operand: implode
  echo 'A ' . $plain; //! error php/invalid-operand: no __toString()
  echo $plain['a']; //! error php/invalid-operand: ArrayAccess
  foreach ($n as $item) echo $item; //! warning php/invalid-operand: Cannot iterate over int
  foreach ($plain as $item) echo $item;
  if ($n) throw $plain; //! error php/invalid-operand: no Throwable
  return clone $list; //! error php/invalid-operand
}
