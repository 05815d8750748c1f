//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/invalid-base kphp/invalid-override kphp/missing-method kphp/diamond kphp/trait-collision
<?php
final class Sealed {} //! related: Sealed is declared here
class FromSealed extends Sealed {} //! error kphp/invalid-base: which is final
interface Marker {}
class FromInterface extends Marker {} //! error kphp/invalid-base: implement it
class ImplementsClass implements FromSealed {} //! error kphp/invalid-base: not an interface
class OwnThrowable implements Throwable {} //! error kphp/invalid-base: extend one of them

class Base {
  public int $size = 0;
  protected static int $count = 0;
  const KIND = 1;
  final function locked() {}
  protected function hook() {}
  private function secret() {}
  private static function helper() {}
  function shared() {}
  static function make() {}
  private function __construct() {}
}

class Child extends Base {
  public int $size = 1; //! error kphp/invalid-override: assign it in the constructor
  public static int $count = 1; //! error kphp/invalid-override: make it protected too
  protected const KIND = 2; //! error kphp/invalid-override: make it public too
  function locked() {} //! error kphp/invalid-override: cannot override final Base::locked()
  function hook() {} //! error kphp/invalid-override: is public but Base::hook() is protected
  private function secret() {}
  private static function helper() {} //! error kphp/invalid-override: the name of private
  static function shared() {} //! error kphp/invalid-override: is static, unlike
  function make() {} //! error kphp/invalid-override: is not static, unlike
  function __construct() {}
}

interface Job {
  function run(): void; //! related: Job::run() is abstract
  static function create(): void;
}
abstract class Planned implements Job { static function create(): void {} }
class Idle extends Planned {} //! error kphp/missing-method: no body for Job::run()
class Busy extends Planned { function run(): void {} }
class Again extends Busy implements Job {} //! error kphp/diamond: both through Busy and directly
class Marked implements Marker {}
class MarkedAgain extends Marked implements Marker {}

trait Left { public int $id = 0; function step() {} function turn() {} }
trait Right { function step() {} function turn() {} }
class Walker { //! error kphp/trait-collision: declare step() in it
  use Left;
  use Right;
  function turn() {}
}
class Runner { use Left; public int $id = 0; } //! error kphp/trait-collision: has a $id already
