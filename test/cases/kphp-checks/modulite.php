//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/modulite
//- file: index.php
<?php
function log_line() { echo 1; }
function now() { return 1; }
class Clock { const ZONE = 1; }
function migrate() { new Billing\Ledger(); }

Billing\Api::pay();
Feed\Posts::show();
migrate();
Billing\Api::reset(); //! error kphp/modulite: Billing\Api::reset() is internal to @billing; take it out of force-internal
new Billing\Ledger(); //! error kphp/modulite: Billing\Ledger is internal to @billing
echo Billing\Ledger::$total; //! error kphp/modulite: Billing\Ledger::$total is internal
echo Billing\Bank\Gateway::URL; //! error kphp/modulite: @billing/bank, which is internal to @billing
//- file: Billing/.modulite.yaml
name: "@billing"
namespace: "Billing\\"
export:
  - "Api"
  - "Receipt"
force-internal:
  - "Api::reset()"
require:
  - "@billing/bank"
  - "\\log_line()"
allow-internal-access:
  "\\migrate()":
    - "Ledger"
//- file: Billing/Api.php
<?php
namespace Billing;
class Api {
  static function pay() {
    global $config; //! error kphp/modulite: uses $config without requiring it
    log_line();
    echo Bank\Gateway::URL, Ledger::$total, strlen('a');
    echo now(); //! error kphp/modulite: @billing uses now() without requiring it
    echo \Clock::ZONE; //! error kphp/modulite: uses Clock::ZONE
  }
  static function reset() { echo 1; }
}
//- file: Billing/Receipt.php
<?php
namespace Billing;
class Receipt {}
//- file: Billing/Ledger.php
<?php
namespace Billing;
class Ledger { static int $total = 0; }
//- file: Billing/Bank/.modulite.yaml
name: "@billing/bank"
namespace: "Billing\\Bank"
export: ["Gateway"]
require:
//- file: Billing/Bank/Gateway.php
<?php
namespace Billing\Bank;
class Gateway { const URL = ''; }
//- file: Feed/.modulite.yaml
name: "@feed"
namespace: "Feed"
export: ["Posts"]
require: []
//- file: Feed/Posts.php
<?php
namespace Feed;
class Posts extends \Billing\Receipt { //! error kphp/modulite: without requiring @billing
  static function show(?\Billing\Ledger $ledger = null) { echo 1; } //! error kphp/modulite: Billing\Ledger is internal
}
