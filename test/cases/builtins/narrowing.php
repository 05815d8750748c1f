<?php

use function PHPStan\dumpType;

/**
 * @param list<string> $parts
 * @param array<string, int> $limits
 * @param 'asc'|'desc'|null $order
 */
function arrays(array $parts, array $limits, ?string $order, string $method): void
{
    if (count($parts) === 2) {
        dumpType($parts); //= array{string, string}
    }
    if (array_key_first($limits) !== null) {
        dumpType($limits); //= non-empty-array<string, int>
    }
    if (array_key_exists('daily', $limits)) {
        dumpType($limits); //= non-empty-array<string, int>&hasOffsetValue('daily', int)
    }
    if (in_array($method, ['GET', 'HEAD'])) {
        dumpType($method); //= 'GET'|'HEAD'
    }
    if (in_array($method, ['1', '2'])) {
        // '01' is loosely equal to '1'.
        dumpType($method); //= string
    }
    if (!in_array($order, ['asc', null], true)) {
        dumpType($order); //= 'desc'
    }
}

/** @param array<int, bool> $flags */
function lists(array $flags): void
{
    if (array_is_list($flags)) {
        dumpType($flags); //= list<bool>
    }
}

function strings(string $text, int|string|null $id): void
{
    if (strlen($text) > 0) {
        dumpType($text); //= non-empty-string
    }
    if (str_starts_with($text, '/')) {
        dumpType($text); //= non-falsy-string
    }
    if (trim($text) !== '') {
        dumpType($text); //= non-empty-string
    }
    if (ctype_digit($text)) {
        dumpType($text); //= numeric-string
    }
    if (gettype($id) === 'integer') {
        dumpType($id); //= int
    } else {
        dumpType($id); //= string|null
    }
}
