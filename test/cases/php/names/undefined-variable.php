<?php
function reads(array $rows, string $title) {
  echo $titel;
  //   ^^^^^^ warning php/undefined-variable: did you mean $title?
  echo isset($a), empty($b), $c ?? 1, @$d, $_GET['x'];
  if ($rows) $maybe = 1;
  echo $maybe;
  preg_match('/a/', $title, $match);
  $list[] = $match;
  static $calls;
  global $config;
  echo $calls, $config, count($list);
  $closure = function () {
    return $title; //! warning php/undefined-variable: capture it with use ($title)
  };
  return [$closure, fn () => $title];
}

function extracted(array $values) {
  extract($values);
  return $anything;
}

echo $nowhere; //! warning php/undefined-variable
