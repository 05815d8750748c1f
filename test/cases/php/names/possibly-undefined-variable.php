//- config: {"level": 2}
<?php
function pick(bool $flag): int {
  if ($flag) $some = 1;
  if ($flag) $all = 1;
  else $all = 2;
  return $all + $some; //! warning php/possibly-undefined-variable: $some
}

function matches(): bool {
  return class_exists('Regex') && Regex::match('a', $groups) && $groups;
}
