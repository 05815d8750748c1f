<?php
use function PHPStan\dumpType;

function truth($value) {
  if ($value) {
    dumpType($value); //= mixed~(0|0.0|''|'0'|array{}|false|null)
    dumpType((bool) $value); //= true
  } else {
    dumpType($value); //= 0|0.0|''|'0'|array{}|false|null
    dumpType((bool) $value); //= false
    if (!is_int($value)) dumpType($value); //= 0.0|''|'0'|array{}|false|null
  }
}

function without(mixed $a, mixed $b, mixed $c) {
  if ($a !== true) dumpType($a); //= mixed~true
  if (!is_bool($b)) dumpType($b); //= mixed~bool
  if (!is_array($c)) dumpType((bool) $c); //= bool
}

function casts(?string $a, ?string $b, ?string $c) {
  if ((int) $a) dumpType($a); //= non-falsy-string
  if ((bool) $b) dumpType($b); //= non-falsy-string
  if ((string) $c) dumpType($c); //= non-falsy-string
}
