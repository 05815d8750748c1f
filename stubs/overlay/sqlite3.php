<?php

class SQLite3
{
    /** @return array{versionString: string, versionNumber: int} */
    function version() {}

    /** @return resource|false */
    function openBlob() {}

    /** @phpstan-impure */
    function exec() {}

    /** @phpstan-impure */
    function query() {}

    /** @phpstan-impure */
    function querySingle() {}
}

class SQLite3Result
{
    /** @phpstan-impure */
    function fetchArray() {}
}
