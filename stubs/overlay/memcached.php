<?php

class Memcached
{
    /** @phpstan-impure */
    function get() {}

    /** @phpstan-impure */
    function getByKey() {}

    /** @phpstan-impure */
    function getMulti() {}

    /** @phpstan-impure */
    function getMultiByKey() {}

    /** @phpstan-impure */
    function getResultCode() {}

    /** @phpstan-impure */
    function getResultMessage() {}

    /** @phpstan-impure */
    function add() {}

    /** @phpstan-impure */
    function set() {}

    /** @phpstan-impure */
    function cas() {}

    /** @phpstan-impure */
    function delete() {}

    /** @phpstan-impure */
    function increment() {}

    /** @phpstan-impure */
    function decrement() {}

    /** @phpstan-impure */
    function fetch() {}
}
