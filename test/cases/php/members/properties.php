//- config: {"phpVersion": "8.2"}
<?php
class User {
  public $name;
  public static $count = 0;
  public function init() {
    $this->late = 1; //! warning php/dynamic-property: User::$late is not declared
    $this->late = 2;
  }
}
#[AllowDynamicProperties]
class Bag {}
class Magic { public function __get($name) {} public function __set($name, $value) {} }
readonly class Frozen {}

function uses(User $user, Bag $bag, Magic $magic, stdClass $plain, Frozen $frozen) {
  echo $user->nmae; //! warning php/undefined-property: did you mean name?
  echo $user->init; //! warning php/undefined-property: write init()
  echo $user->late, $user->optional ?? '', isset($user->other->deep);
  echo User::$cuont; //! error php/undefined-property: did you mean $count?
  $user->added = 1; //! warning php/dynamic-property
  $bag->a = $magic->b = $plain->c = 1;
  echo $bag->x, $magic->y, $plain->z;
  $frozen->a = 1; //! error php/dynamic-property: takes no dynamic properties
}
