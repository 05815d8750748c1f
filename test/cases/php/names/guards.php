<?php
function guarded() {
  if (class_exists('Cache')) new Cache();
  if (class_exists(Queue::class)) Queue::push();
  if (function_exists('speed_up')) speed_up();
  if (defined('DEBUG') && DEBUG) echo 1;
  if (extension_loaded('turbo')) turbo_start(TURBO_FAST);
  if (function_exists('zip2_open')) zip2_close();
  if (function_exists('speed_up')) misspelt(); //! warning php/undefined-function
  new Cache(); //! error php/undefined-class
  speed_up(); //! error php/undefined-function
  echo DEBUG; //! error php/undefined-constant
}

const IN_SITE = true;

function flagged() {
  if (defined('UNDER_TEST')) Recorder::note(); //! warning php/undefined-class
  if (defined('IN_SITE')) Recorder::note(); //! error php/undefined-class
}

function early() {
  if (!function_exists('speed_up')) return;
  speed_up();
}

function tangled(bool $isOn) {
  if ($isOn && !defined('TARGET')) echo 'none';
  elseif ($isOn) echo TARGET;
}

function loaded(string $plugins) {
  require $plugins . '/tagger.php';
  return new Tagger(); //! warning php/undefined-class
}

function outside() {
  return sqlsrv_connect('db');
}

class Store {
  public static function isSupported(): bool { return function_exists('shm2_get'); }
  public function get() { return shm2_get(); }
  public function put() { return other_put(); } //! error php/undefined-function
}

function plugins($registry) {
  if ($registry->isLoaded('Shop')) Shop::open();
}

function versions() {
  if (method_exists(Store::class, 'fetch')) Store::fetch();
  else Store::fetchOld();
}
