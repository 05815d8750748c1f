//- config: {"level": 3}
<?php
function id(int $id): void {}

function calls(mixed $anything): void {
  var_dump($anything);
  id($anything); //! error php/argument-type: Cannot pass mixed to int
}
