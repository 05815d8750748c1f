<?php
final class Plain {}
class Action { public function __invoke() {} }

function calls(int $number, string $name, Plain $plain, Action $action, array $values) {
  $number(); //! error php/not-callable
  $plain(); //! error php/not-callable
  $name();
  $action();
  printf('%s and %s', 1); //! error php/format-arguments: needs 2 values, but the call passes 1
  printf('%2$s %1$s %1$s 100%%', 1, 2);
  printf("%'.10d %*d", 1, 2); //! error php/format-arguments: needs 3
  printf('%s %s', ...$values);
}
