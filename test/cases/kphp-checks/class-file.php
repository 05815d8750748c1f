//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/class-file-logic
//- file: index.php
<?php
echo App\Quiet::A, App\Noisy::A;
//- file: App/Quiet.php
<?php
namespace App;
require_once __DIR__ . '/../declarations.php';
define('QUIET', 1);
class Quiet { const A = 1; }
//- file: App/Noisy.php
<?php
namespace App;
require_once __DIR__ . '/../setup.php'; //! error kphp/class-file-logic: only declarations
class Noisy { const A = 1; }
//- file: declarations.php
<?php
function helper() {}
//- file: setup.php
<?php
$started = time(); //! related: Which runs this
