//- file: composer.json
{"require": {"php": "^7.4 || ^8.0"}}
//- file: index.php
<?php
function uses(array $list, Stringable $mentioned) {
  str_contains('a', 'b'); //! error php/unavailable-builtin: str_contains() needs PHP 8.0, but the code must run on 7.4
  if (PHP_VERSION_ID >= 80000) str_contains('a', 'b');
  if (function_exists('array_is_list')) array_is_list($list);
  if (version_compare(PHP_VERSION, '8.1', '>=')) new Fiber('time');
  new WeakMap(); //! error php/unavailable-builtin
  each($list); //! warning php/unavailable-builtin: removed in PHP 8.0
  if (PHP_VERSION_ID < 80000) get_magic_quotes_gpc(); //! warning php/deprecated
  utf8_encode('a'); //! hint php/deprecated: since PHP 8.2
}
