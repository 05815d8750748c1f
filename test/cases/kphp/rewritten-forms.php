//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/
//- file: index.php
<?php
class Shape {
  public static ?Shape $last = null;
  public function __toString(): string { return 'shape'; }
}
class Circle extends Shape {
  public function radius(): int { return 1; }
}

function formats(Shape $shape) {
  echo sprintf('%s: %d%%', $shape, 50);
}

function castsStaticField() {
  if (Shape::$last instanceof Circle) {
    echo Shape::$last->radius();
    Shape::$last = new Shape();
  }
  echo Shape::$last->radius(); //! error kphp/unknown-member
}

Shape::$last = new Circle();
formats(new Shape());
castsStaticField();
