<?php

/** @return list<array{int, string, int}|string> */
function token_get_all() {}

class PhpToken
{
    /** @return list<static> */
    function tokenize() {}

    /** @param int|string|array<int|string> $kind */
    function is() {}
}
