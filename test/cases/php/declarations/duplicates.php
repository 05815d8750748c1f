<?php
use Acme\Tool; //! hint php/unused-import

class Tool {} //! error php/duplicate-declaration
function twice() {} //! related: first declared
function TWICE($a, $a) {} //! error php/duplicate-declaration: TWICE() //! error php/duplicate-declaration: $a
function strlen($text) {} //! warning php/duplicate-declaration: declared by PHP
class Members {
  const A = 1, a = 2;
  public $name;
  public function name() {}
  public function __construct(public $name) {} //! error php/duplicate-declaration: Members::$name
}
if (rand()) {
  function either() {}
} else {
  function either() {}
}
