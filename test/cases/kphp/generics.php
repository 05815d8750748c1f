//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/ performance/
<?php
interface Shape { public function area(): float; }
class Square implements Shape {
  public const SIDES = 4;
  public function area(): float { return 1.0; }
}
class Label { public string $text = ''; }
function needsInt(int $n) { echo $n; }

/**
 * @kphp-generic T
 * @param T[] $items
 * @return T
 */
function first($items) { return $items[0]; }

/**
 * @kphp-generic T: Shape
 * @param T $a
 * @param T $b
 */
function compare($a, $b) { echo $a->area() <=> $b->area(); }

/**
 * @kphp-generic T
 * @param class-string<T> $class
 * @return T
 */
function make(string $class) {
  switch ($class) {
    case Square::class: echo $class::SIDES; break;
    default: break;
  }
  return new $class();
}

/**
 * @kphp-generic ...TArg
 * @param TArg ...$args
 */
function forward(...$args) { echo count($args); needsInt(...$args); } //! error kphp/type-mismatch: Cannot pass string

/** @kphp-template $thing */
function oldStyle($thing) { echo $thing->text; } //! error kphp/unknown-member: Square has no field $text

echo first([new Square()])->area(), first([new Label()])->text, make(Label::class)->text, make(Square::class)->area();
needsInt(first([1, 2]));
needsInt(first/*<string>*/(explode(',', 'a'))); //! error kphp/type-mismatch
first(array_merge([1], [2])); //! error kphp/generic-argument: cannot tell the type T of first()
compare(new Square(), new Square());
compare(new Label(), new Label()); //! error kphp/generic-argument: must be Shape
compare(new Square(), new Label()); //! error kphp/generic-argument: both Square and Label
forward(1);
forward('a');
oldStyle(new Label());
oldStyle(new Square());
