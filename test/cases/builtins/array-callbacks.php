<?php

use function PHPStan\dumpType;

/**
 * @param non-empty-list<string> $names
 * @param array<string, DateTime|null> $dates
 * @param list<int> $amounts
 */
function callbacks(array $names, array $dates, array $amounts): void
{
    dumpType(array_map(fn($name) => [$name], $names)); //= non-empty-list<array{string}>
    dumpType(array_map('intval', $names)); //= non-empty-list<int>
    dumpType(array_map('strlen', ['a' => 'x', 'b' => 'yz'])); //= array{a: 1, b: 2}
    dumpType(array_map(fn($name, $amount) => $amount, $names, $amounts)); //= non-empty-list<int>

    dumpType(array_filter($dates)); //= array<string, DateTime>
    dumpType(array_filter($dates, fn($date) => $date !== null)); //= array<string, DateTime>
    dumpType(array_filter([1, 'a', null], 'is_string')); //= array{1: 'a'}
    array_filter($dates, function ($key) {
        dumpType($key); //= string
        return true;
    }, ARRAY_FILTER_USE_KEY);

    dumpType(array_reduce($amounts, fn(int $sum, $amount) => $sum + $amount, 0)); //= int
    dumpType(array_find($dates, fn($date) => $date instanceof DateTime)); //= DateTime|null

    array_walk($amounts, fn($amount) => print $amount);
    dumpType($amounts); //= list<int>
    array_walk($amounts, function (&$amount) {
        $amount = 'many';
    });
    dumpType($amounts); //= list
}
