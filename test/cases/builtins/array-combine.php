<?php

use function PHPStan\dumpType;

/**
 * @param array{retries?: int, label: string} $options
 * @param list<int> $ids
 * @param list<list<string>> $pages
 * @param array<string, float> $prices
 */
function combine(array $options, array $ids, array $pages, array $prices, int $count): void
{
    dumpType(array_merge(['retries' => false], $options)); //= array{retries: int|false, label: string}
    dumpType(array_merge($ids, ['last'])); //= non-empty-list<'last'|int>
    dumpType(array_merge(...$pages)); //= list<string>
    dumpType(array_replace(['a', 'b'], [1 => 'c'])); //= array{'a', 'c'}
    dumpType(array_diff($ids, [0])); //= array<int<0, max>, int>
    dumpType(array_diff_key($options, ['label' => true])); //= array{retries?: int}
    dumpType(array_intersect_key($prices, ['tea' => true])); //= array<'tea', float>

    dumpType(array_fill(0, $count, '?')); //= list<'?'>
    dumpType(array_fill_keys(['read', 'write'], false)); //= array{read: false, write: false}
    dumpType(array_combine(['x', 'y'], [1, 2.5])); //= array{x: 1, y: 2.5}
    dumpType(range(3, 1)); //= array{3, 2, 1}
    dumpType(range(1, 1000)); //= non-empty-list<int<1, 1000>>

    if ($count > 1) {
        $plural = true;
    }
    dumpType(compact('ids', 'plural')); //= array{ids: list<int>, plural?: true}
}
