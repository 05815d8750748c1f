<?php
function fill(&$result) { $result = 1; }

function included() {
  include __DIR__ . '/settings.php';
  return $setting;
}

function byReference($unknown) {
  fill($filled);
  $unknown->load($loaded);
  return [$filled, $loaded];
}
