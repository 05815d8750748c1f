//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/incompatible-signature kphp/no-implementation
<?php
class Animal {}
class Cat extends Animal {}

interface Shelter {
  const SIZE = 10;
  function take(Cat $cat): ?Animal;
  function count(int $floor, int $room): int;
  function weigh(): float; //! related: The overridden method
  /** @param string[] $names */
  function name($names);
  function open(int $size = self::SIZE);
  function close($reason);
}

class Good implements Shelter {
  function take(Animal $cat): Cat { return new Cat(); }
  function count(int $floor, int $room = 0, int $more = 0): int { return 0; }
  function weigh(): float { return 1.0; }
  function name($names) {}
  function open(int $size = 10) {}
  function close($reason) {}
}

class Bad implements Shelter {
  function take(Cat $cat) { return $cat; } //! error kphp/incompatible-signature: no return type hint
  function count(int $floor): int { return 0; } //! error kphp/incompatible-signature: takes 1 of its 2 parameters
  function weigh(): int { return 1; } //! error kphp/incompatible-signature: its result is int; declare float
  /** @param int[] $names */
  function name($names) {} //! error kphp/incompatible-signature: its $names is int[]
  function open(int $size = 11) {} //! error kphp/incompatible-signature: write self::SIZE
  function close(string $reason) {} //! error kphp/incompatible-signature: hint both or neither
}

interface Unused {
  function exact(int $id): ?string;
  function untyped($id); //! error kphp/no-implementation: an exact type for $id
  function vague(): array; //! error kphp/no-implementation: an exact type for its result
}
