//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/ performance/
<?php
interface Named {}
class User implements Named { public int $id = 0; }
class Team implements Named {}
class Stone {}

function oneVariable(bool $isKnown) {
  $who = new User(); //! related: $who is User from here
  if (!$isKnown) $who = 0; //! error kphp/type-conflict: $who cannot be both User and int: mixed cannot hold an instance
  return $who;
}

function log_value($value) { return $value; }

function find(bool $isThere) {
  if ($isThere) return new User();
  return false; //! error kphp/type-conflict: use null, not false
}

function grow($seed) { return tuple($seed); }

function show() {
  $reply = ['mode' => $_GET['mode'], 'user' => new User()]; //! error kphp/type-conflict: make it a shape
  $shape = shape(['mode' => $_GET['mode'], 'user' => new User()]);
  $pair = tuple($_GET['mode'], new User());
  echo $shape['user']->id, $pair[1]->id, json_encode(to_array_debug(new User()));
  echo json_encode(new User()); //! error kphp/invalid-conversion: Cannot convert User to mixed
  $named = [new User(), new Team(), null];
  $unrelated = [new User(), new Stone()]; //! error kphp/type-conflict: no common base
  $counter = new User();
  $counter++; //! error kphp/type-conflict
  grow(grow(1)); //! error kphp/type-conflict: cannot be both int and tuple(int)
}

// The cause is reported once, and not again wherever the value goes.
echo oneVariable(true) + 1;
log_value(new User());
log_value('text'); //! error kphp/type-conflict: $value of log_value() cannot be both User and string
find(true);
show();
