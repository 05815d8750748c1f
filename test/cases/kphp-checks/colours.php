//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/colour
<?php
class KphpConfiguration {
  const FUNCTION_PALETTE = [
    ['render db' => 'No queries while rendering', 'render allow-db db' => 1],
    ['internal' => 'Only billing may call this', 'billing internal' => 1],
  ];
}

/** @kphp-color db */
function query() { echo 1; }
function load() { query(); } //! error kphp/colour: "render db": No queries while rendering
/** @kphp-color allow-db */
function load_allowed() { query(); }
/** @kphp-color remover */
function log_error() { query(); }

/** @kphp-color render */
function page() { //! related: page() is render
  load(); //! related: page() calls load()
  load_allowed();
  log_error();
}

/** @kphp-color internal */
function charge() { echo 2; }
/** @kphp-color billing */
function pay() { charge(); }

load();
page();
pay();
charge(); //! error kphp/colour: Only billing may call this
