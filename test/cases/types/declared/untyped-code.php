//- only: dump-type syntax/ internal-error
<?php
use function PHPStan\dumpType;

class Mailer {}

function mailer() { return new Mailer(); }
function shared_mailer($exists) { return $exists ? mailer() : false; }
function forever($n) { return forever($n); }

class Signup {
    private $mailer;
    private $retries = 3;
    private $unknown;
    public function __construct($unknown) {
        $this->mailer = new Mailer();
        $this->unknown = $unknown;
        $this->started = true;
    }
    public function retries() { return 3; }
    public function chain() { return $this; }
    public function send() {
        dumpType($this->mailer); //= Mailer
        dumpType($this->retries); //= int
        dumpType($this->started); //= bool
        dumpType($this->unknown); //= mixed
    }
}
class Trial extends Signup {}

function untyped(Trial $trial) {
    dumpType(shared_mailer(true)); //= Mailer|false
    dumpType(forever(1)); //= mixed
    dumpType($trial->retries()); //= int
    dumpType($trial->chain()); //= Trial
}
