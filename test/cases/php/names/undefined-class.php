<?php
namespace App;

use Vendor\Gone;

class Known {}

function uses(Gone $typed, $value) { //! warning php/undefined-class: Vendor\Gone
  new Known();
  new Missing();
  //  ^^^^^^^ error php/undefined-class: App\Missing is not defined
  Missing::run(); //! error php/undefined-class
  echo Missing::LIMIT; //! error php/undefined-class
  echo Missing::class; //! warning php/undefined-class
  echo $value instanceof Missing; //! warning php/undefined-class
  new DateTime(); //! error php/undefined-class: import it, or write \DateTime
  new \dateTIME();
  try {
    $typed->anything();
  } catch (Missing $e) { //! warning php/undefined-class
  }
}

function count(integer $n) {} //! warning php/undefined-class: write int

class Child extends Absent { //! error php/undefined-class
  public function run() {
    return $this->inherited($this->field, self::LIMIT, parent::other());
  }
}
