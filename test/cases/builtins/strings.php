<?php

use function PHPStan\dumpType;

/**
 * @param non-empty-string $name
 * @param non-empty-list<non-empty-string> $words
 */
function strings(string $text, string $name, array $words, int $id, $unknown): void
{
    dumpType(strtoupper('get')); //= 'GET'
    dumpType(rtrim('/api/', '/')); //= '/api'
    dumpType(substr('abcdef', -2)); //= 'ef'
    dumpType(strlen('abc')); //= 3
    // Its length in bytes depends on the file's encoding.
    dumpType(strlen('é')); //= int<1, max>
    dumpType(ucfirst($name)); //= non-empty-string
    dumpType(trim($name)); //= string

    dumpType(implode(', ', ['a', 1])); //= 'a, 1'
    dumpType(implode(' ', $words)); //= non-empty-string
    dumpType(explode(',', $text)); //= non-empty-list<string>
    dumpType(explode(',', $text, -1)); //= list<string>

    dumpType(str_replace('a', 'b', $text)); //= string
    dumpType(str_replace('a', '', $words)); //= non-empty-list<string>
    dumpType(str_replace('a', 'b', $unknown)); //= (array<string>|string)

    dumpType(sprintf('%2$s-%1$03d', 7, 'id')); //= 'id-007'
    dumpType(sprintf('%d', $id)); //= lowercase-string&numeric-string
    dumpType(sprintf('Hello, %s', $text)); //= non-falsy-string
    dumpType(sscanf($text, '%d:%s')); //= array{int|null, string|null}|null
    dumpType(unpack('nlength/a4tag', $text)); //= (array{length: int<0, 65535>, tag: string}|false)

    dumpType(parse_url($text, PHP_URL_PORT)); //= int<0, 65535>|false|null
    dumpType(pathinfo($text, PATHINFO_EXTENSION)); //= string
    dumpType(pathinfo($text)['filename']); //= string
}
