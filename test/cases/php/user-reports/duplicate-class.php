//- file: vendor/acme/lib/Mailer.php
<?php
class Mailer { public function __construct(int $a, int $b) {} }
//- file: a.php
<?php
class Job { public function first() {} }
(new Job())->first();
(new Job())->second(); //! error php/undefined-method
//- file: b.php
<?php
class Job { public function second() {} }
class Mailer { public function __construct() {} }
(new Job())->second();
//- file: index.php
<?php
new Mailer();
