<?php
interface Shape {}
trait Shared {}
final class Sealed {}
class Plain {}
readonly class Value {}

class A extends Shape {} //! error php/invalid-supertype: it goes after implements
class B implements Plain {} //! error php/invalid-supertype
class C { use Plain; } //! error php/invalid-supertype: Cannot use class Plain
class D extends Sealed {} //! error php/final-override
class E extends Value {} //! error php/invalid-supertype: must be readonly
class F implements Traversable {} //! error php/invalid-supertype: Iterator or IteratorAggregate
interface G extends Shape, Traversable {}
class Egg extends Hen {} //! error php/cyclic-inheritance
class Hen extends Egg {} //! error php/cyclic-inheritance
class Chick extends Hen {}
