<?php
function nothing(): void {
  if (rand()) return;
  return 1; //! error php/return-type: declared void
}
function bare(): ?int {
  return; //! error php/return-type: Cannot return nothing
}
function stops(): never {
  return; //! error php/return-type: declared never
}
function wrong(): int {
  $inner = function () { return []; };
  if (rand()) return '1';
  if (rand()) return $inner();
  return null;
  //     ^^^^ error php/return-type: Cannot return null from wrong(), which returns int
}
function numbers(): Generator {
  yield 1;
  return;
}
$short = fn (): array => 1; //! error php/return-type: the closure
