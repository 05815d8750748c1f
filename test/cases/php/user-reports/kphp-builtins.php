//- config: {"dialect": "kphp"}
<?php
namespace App;

function pairs() {
  return tuple(\tuple(1, 2), shape(["a" => 1]), \shape(["a" => 1]));
}
