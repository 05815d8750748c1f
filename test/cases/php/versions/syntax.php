//- config: {"phpVersion": "7.3"}
<?php
enum Suit {} //! error php/unavailable-syntax: An enum needs PHP 8.1, but the code must run on 7.3
class Point {
  public int $x; //! error php/unavailable-syntax: typed property
  public function __construct(public $y) {} //! error php/unavailable-syntax: promoted
}
function modern(int|string $id, ?Point $point): void { //! error php/unavailable-syntax: union
  echo $point?->y; //! error php/unavailable-syntax: ?->
  echo match ($id) { default => 1_000 }; //! error php/unavailable-syntax: match //! error php/unavailable-syntax: _
  echo strlen(string: 'a',); //! error php/unavailable-syntax: named argument
  if (PHP_VERSION_ID >= 70400) array_map(fn () => 1, []); //! error php/unavailable-syntax: arrow function
  echo $id{0};
}
