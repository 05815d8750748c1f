<?php
use function PHPStan\dumpType;

class Tag {}

/** @return string[] */
function words(string $text): array { return explode(' ', $text); }

function narrows(string|array|Tag|null $input, int $number) {
  dumpType(words('a')); //= array<string>
  if (!$input) dumpType($input); //= ''|'0'|array{}|null
  elseif ($input instanceof Tag) dumpType($input); //= Tag
  elseif (is_string($input)) dumpType($input); //= non-falsy-string
  else dumpType($input); //= non-empty-array

  $number = 'text';
  dumpType($number); //= 'text'
  $list = [];
  $list[] = 'a';
  $list[] = 9;
  dumpType($list); //= array{'a', 9}
}
