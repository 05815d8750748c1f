<?php
interface Shape {
  public function area(); //! related: Shape::area() is declared here
  public function name();
}
trait Named { abstract public function label(); public function name() {} }
abstract class Base implements Shape {}
class Circle extends Base { use Named; }
//    ^^^^^^ error php/unimplemented-method: Circle must implement
class Square extends Base { use Named; public function area() {} public function label() {} }
class Unknown extends Elsewhere implements Shape {} //! error php/undefined-class
enum Kind: string implements JsonSerializable { case A = 'a'; public function jsonSerialize(): mixed { return 1; } }
class Failure extends Exception implements Throwable, Stringable {}
$anonymous = new class implements Countable {}; //! error php/unimplemented-method: Countable::count()
