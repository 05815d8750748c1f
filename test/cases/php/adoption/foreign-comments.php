<?php
/** @phpstan-ignore-next-line */
missing();
missing(); // @phpstan-ignore-line
// @phpstan-ignore function.notFound (from the host)
missing();
missing(); //! error php/undefined-function

/** @disregard P1010 */
var_dump(
  missing(),
  new Missing(), //! error php/undefined-class
);
/** @disregard */
new Missing();

/** @psalm-suppress UndefinedClass, MixedAssignment */
function whole() {
  new Missing();
  missing(); //! error php/undefined-function
}
