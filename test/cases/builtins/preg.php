<?php

use function PHPStan\dumpType;

function matching(string $line, string $pattern, int $flags): void
{
    if (preg_match('/^(?<verb>GET|PUT) (\S+)(?: (\d+))?$/', $line, $parts)) {
        dumpType($parts); //= array{0: string, verb: 'GET'|'PUT', 1: 'GET'|'PUT', 2: non-empty-string, 3?: numeric-string}
    } else {
        dumpType($parts); //= array{}
    }
    if (preg_match('/(-)?(\d+)/', $line, $number) === 1) {
        dumpType($number); //= array{string, ''|'-', numeric-string}
    }
    if (preg_match('/(a)|(b)/', $line, $either, PREG_UNMATCHED_AS_NULL)) {
        dumpType($either); //= array{string, 'a'|null, 'b'|null}
    }
    if (preg_match('/(?|(a)|(b))/', $line, $reset)) {
        dumpType($reset); //= array<string>
    }
    if (preg_match($pattern, $line, $placed, PREG_OFFSET_CAPTURE)) {
        dumpType($placed); //= array<array{string, int<-1, max>}>
    }
    if (preg_match('/a/', $line, $any, $flags)) {
        dumpType($any); //= array
    }

    preg_match_all('/(\d+)/', $line, $columns);
    dumpType($columns); //= array{list<string>, list<numeric-string>}
    preg_match_all('/(\d+)/', $line, $sets, PREG_SET_ORDER);
    dumpType($sets); //= list<array{string, numeric-string}>

    $replaced = preg_replace_callback('/\{(\w+)\}/', function ($match) {
        dumpType($match); //= array{string, non-empty-string}
        return $match[1];
    }, $line);
    dumpType($replaced); //= string|null
    dumpType(preg_split('/,/', $line)); //= list<string>|false
}
