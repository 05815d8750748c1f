<?php
function locals(array $rows, &$out, $unusedParameter) {
  $lost = 1; //! hint php/unused-variable: $lost is assigned but never read
  $lost = 2;
  $_lock = fopen('a', 'r');
  $out = 1;
  $alias = &$rows;
  $alias = [];
  global $config;
  $config = 1;
  [$first, $second] = $rows;
  foreach ($rows as $key => $row) echo 1; //! hint php/unused-variable: $key
  $captured = $idle = $short = 1;
  in_array(1, $rows, $strict = true);
  return [$first, fn () => $short, function () use ($captured, $idle) { //! hint php/unused-variable: $idle is captured
    return $captured;
  }];
}

function byName() {
  $title = 'a';
  return compact('title');
}

function included() {
  $title = 'a';
  require __DIR__ . '/view.php';
}

$global = 1;

class Timer { public function __destruct() {} }

function untilTheEnd($database) {
  $timer = new Timer();
  $held = $database->lock();
}
