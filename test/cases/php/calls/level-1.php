//- config: {"level": 1}
<?php
/** @param list<int> $ids */
function load(array $ids): void {}
function id(int $id): void {}

/** @param array $claimed */
function calls($claimed, ?int $maybe, mixed $anything): void {
  load([1]);
  load(['a']); //! error php/argument-type: to list<int> $ids
  id($claimed); //! error php/argument-type
  id($maybe);
  id($anything);
}

/** @return int */
function documented(bool $flag) { //! error php/missing-return
  if ($flag) return []; //! error php/return-type
}
