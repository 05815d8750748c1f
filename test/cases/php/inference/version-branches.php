<?php
function settings(array $options) {
  if (PHP_VERSION_ID < 70400) {
    $options['a'] ??= []; //! warning php/unavailable-syntax: this branch is for older versions
  } else {
    $options['b'] ??= [];
  }
  echo ini_get('assert.active'); //! hint php/deprecated-ini-option: since PHP 8.3
  echo ini_get('memory_limit');
  return $options;
}

function connect(): ?Socket {
  if (PHP_VERSION_ID < 80000) throw new RuntimeException();
  return socket_create(AF_INET, SOCK_STREAM, SOL_TCP) ?: null;
}
