<?php
use function PHPStan\dumpType;

/**
 * @param int<1, 5> $short
 * @param int<2, 5> $longer
 * @param non-empty-string $part
 */
function lengths(string $a, string $b, string $c, int $short, int $longer, string $part) {
  if (strlen($a) == $short) dumpType($a); //= non-empty-string
  if (strlen($b) == $longer) dumpType($b); //= non-falsy-string
  if (substr($c, 3) === $part) dumpType($c); //= non-empty-string
}

/** @param array<int, string> $names */
function keys($any, $other, int $index, array $list, array $names, ArrayAccess $access) {
  if (isset($list[$any])) dumpType($any); //= mixed~(array|object|resource)
  if (isset($names[$index])) dumpType($index); //= int
  if (isset($access[$other])) dumpType($other); //= mixed
}

/** @param array{at: DateTime} $event */
function invoked(array $event) {
  $event['id'] = 1;
  (function () use (&$event) {
    dumpType($event); //= array{at: DateTime, id: 1}
    $event['by'] = 'ann';
  })();
  dumpType($event); //= array{at: DateTime, id: 1, by: 'ann'}
}
