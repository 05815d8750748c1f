//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"], "includeDirs": ["include"]}}
//- only: kphp/ performance/
//- file: composer.json
{"require": {"acme/tools": "*"}, "autoload": {"psr-4": {"App\\": "src/"}, "files": ["boot.php"]}}
//- file: index.php
<?php
require_once __DIR__ . '/vendor/autoload.php';
require_once 'shared.php';
require_once 'nowhere.php'; //! error kphp/unknown-file
#ifndef KPHP
require_once 'php-only.php';
polyfill(eval('1;'));
#endif
echo \App\Mailer::send(), booted(), tool(), shared(), Legacy\Store::SIZE, KPHP_COMPILER_VERSION;
new Hidden(); //! error kphp/class-access: only in shared.php
echo STRLEN('a'); //! error kphp/unknown-function: write strlen()

function dormant() {
  \App\Unloaded::run();
  \App\Mailer::send(1); //! warning kphp/argument-count
}
//- file: boot.php
<?php
function booted(): int { return 1; }
//- file: src/Mailer.php
<?php
namespace App;
class Mailer {
  public static function send(): int { return 1; }
  public function unreached(): int {
    $this->missing(); //! error kphp/unknown-member
    return 'a'; //! warning kphp/type-mismatch
  }
}
//- file: src/Unloaded.php
<?php
namespace App;
class Unloaded { public static function run(): int { return 'never read'; } }
//- file: vendor/acme/tools/composer.json
{"name": "acme/tools", "autoload": {"files": ["tool.php"]}}
//- file: vendor/acme/tools/tool.php
<?php
function tool(): int { return 1; }
//- file: include/shared.php
<?php
function shared(): int { return 1; }
function booted(): int { return 2; } //! error kphp/redeclaration
class Hidden {}
//- file: include/Legacy/Store.php
<?php
namespace Legacy;
class Store { public const SIZE = 1; }
