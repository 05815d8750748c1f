//- config: {"level": 2}
//- file: composer.json
{"require": {"php": "^7.4 || ^8.0"}}
//- file: index.php
<?php
function connect(): ?Socket {
  if (PHP_VERSION_ID < 80000) throw new RuntimeException();
  return socket_create(AF_INET, SOCK_STREAM, SOL_TCP) ?: null;
}
