<?php

use function PHPStan\dumpType;

/** @param non-empty-array<string, int> $scores */
function inPlace(array $scores): void
{
    $stack = ['a'];
    array_push($stack, 'b', 'c');
    dumpType(array_pop($stack)); //= 'c'
    array_unshift($stack, 0);
    dumpType($stack); //= array{0, 'a', 'b'}
    dumpType(array_shift($stack)); //= 0
    dumpType($stack); //= array{'a', 'b'}

    dumpType(end($scores)); //= int
    arsort($scores);
    dumpType($scores); //= non-empty-array<string, int>
    usort($scores, function ($left, $right) {
        dumpType($left); //= int
        return $left <=> $right;
    });
    dumpType($scores); //= non-empty-list<int>
    array_splice($scores, 1, 1, [null]);
    dumpType($scores); //= list<int|null>
    dumpType(reset($scores)); //= int|false|null

    $page = '12';
    settype($page, 'int');
    dumpType($page); //= 12
}

function movedPointer(): void
{
    $steps = ['mix', 'bake'];
    dumpType(current($steps)); //= 'bake'|'mix'
    next($steps);
    next($steps);
    dumpType(current($steps)); //= 'bake'|'mix'|false
}
