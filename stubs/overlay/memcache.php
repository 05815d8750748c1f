<?php

class MemcachePool
{
    /**
     * @return ($key is array ? array<mixed>|false : mixed)
     * @phpstan-impure
     */
    function get() {}
}
