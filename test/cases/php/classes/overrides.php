//- config: {"phpVersion": "8.3"}
<?php
class Animal {}
class Dog extends Animal {}
class Base {
  public const OPEN = 1;
  final public const SEALED = 1;
  public int $typed = 0;
  public $loose;
  public function __construct(int $a) {}
  public function takes(Dog $dog, $any, int $n = 0) {}
  public function gives(): ?Animal { return null; }
  public function fluent(): static { return $this; }
  public static function make() {}
  final public function sealed() {}
  public function __toString() { return ''; }
}
class Good extends Base {
  public int $typed = 1;
  public function __construct(string $other, array $more) {}
  #[Override]
  public function takes(?Animal $renamed, mixed $any = null, ...$rest) {}
  public function gives(): Dog { return new Dog(); }
  public function fluent(): static { return $this; }
  public function __toString(): string { return ''; }
}
class Bad extends Base {
  protected const OPEN = 2; //! error php/incompatible-override: it must be public
  public const SEALED = 2; //! error php/final-override
  public ?int $typed = 0; //! error php/incompatible-override: its type must be int
  public int $loose; //! error php/incompatible-override: it must have no type
  public function takes(Dog $dog, int $any, int $n = 0) {} //! error php/incompatible-override: $any must take any value
  public function gives() {} //! error php/incompatible-override: must declare the return type
  public function fluent(): Base { return $this; } //! error php/incompatible-override: it must return
  public function make() {} //! error php/incompatible-override: it must be static
  public function sealed() {} //! error php/final-override
  #[Override]
  public function novel() {} //! error php/nothing-overridden
}
class Fewer extends Base {
  public function takes(Dog $dog, $any) {} //! error php/incompatible-override: it must take $n
}
class Bag implements Countable, IteratorAggregate {
  public function count() { return 0; } //! warning php/tentative-return-type: return type int
  #[ReturnTypeWillChange]
  public function getIterator() { return new EmptyIterator(); }
}
