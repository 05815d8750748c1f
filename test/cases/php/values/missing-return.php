<?php
function fail() { throw new Exception(); }
function note() { echo 1; }

function partly(bool $flag): ?int { //! error php/missing-return
  if ($flag) return 1;
}
function forgot(): int { //! error php/missing-return
  note();
}
function throws(bool $flag): int {
  if ($flag) return 1;
  throw new Exception();
}
function delegates(bool $flag): int {
  if ($flag) return 1;
  fail();
}
function endless(): int {
  while (true) if (rand()) return 1;
}
function cases(int $n): string { //! warning php/missing-return
  switch ($n) {
    case 1: return 'one';
    case 2: return 'two';
  }
}
function stops(): never { //! error php/missing-return: declared never
  echo 1;
}
