//- config: {"phpVersion": "7.4"}
//- file: src/Mailer.php
<?php
class Mailer {
  public function send(string $to): void { notify_monitor($to); }
}
function welcome(Mailer $mailer): void {
  $mailer->expects(); //! error php/undefined-method
}
//- file: tests/fakes.php
<?php
function notify_monitor() {}
function emptyDouble(): Mailer {}
function unfinished(): Mailer { echo 1; } //! error php/missing-return
function either(int|string $id): void {} //! warning php/unavailable-syntax
notify_monitor(1); //! warning php/too-many-arguments
//- file: tests/MailerTest.php
<?php
abstract class TestCase {
  public function expectException(string $class): void {}
  public function assertInstanceOf(string $class, $value): void {}
  public function markTestSkipped(): void {}
}
class MailerTest extends TestCase {
  private Mailer $mock;

  public function testMock(): void {
    $this->mock->expects(1);
    $this->mock->shouldReceive('send');
    $this->mock->sned('a'); //! error php/undefined-method
  }

  public function testAsserted(Exception $error): void {
    $error->response(); //! warning php/undefined-method
    $this->assertInstanceOf('HttpError', $error);
    $error->response();
  }

  public function testRefusal(): void {
    (new Mailer())->send([]); //! error php/argument-type
    $this->expectException(\TypeError::class);
    (new Mailer())->send([]);
  }

  public function testOtherException(): void {
    $this->expectException(RuntimeException::class);
    (new Mailer())->send([]); //! error php/argument-type
  }

  /** @requires PHP >= 8.0 */
  public function testRequired(): void {
    echo str_contains('a', 'b');
  }

  public function testSkipped(): void {
    if (PHP_VERSION_ID < 80000) $this->markTestSkipped();
    echo str_contains('a', 'b');
    from_an_extension(); //! warning php/undefined-function
  }

  public function testAlways(): void {
    echo str_contains('a', 'b'); //! warning php/unavailable-builtin
  }
}
class SkippedTest extends TestCase {
  protected function setUp(): void {
    if (PHP_VERSION_ID < 80000) $this->markTestSkipped();
  }

  public function testNew(): void {
    echo str_contains('a', 'b');
  }
}
//- file: tests/ApiTest.php
<?php
class ApiTest extends PHPUnit\Framework\TestCase { //! warning php/undefined-class
  public function testUrl(): void {
    echo API_URL; //! warning php/undefined-constant
    new ApiClient(); //! error php/undefined-class
  }
}
