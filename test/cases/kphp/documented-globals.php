//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/
<?php
function setLimit() {
  global
    $limit;
  /** @var int $limit */
  $limit = 1;
}
setLimit();
$limit = 'none'; //! error kphp/type-mismatch: Cannot assign string to int $limit
