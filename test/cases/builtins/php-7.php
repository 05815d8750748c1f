//- config: {"phpVersion": "7.4"}
<?php

use function PHPStan\dumpType;

/** @param list<int> $sizes */
function before8(string $text, array $sizes): void
{
    dumpType(substr($text, 5)); //= (string|false)
    dumpType(curl_init()); //= (resource|false)
    dumpType(max($sizes)); //= int|false
    dumpType(str_split($text)); //= non-empty-list<string>
}
