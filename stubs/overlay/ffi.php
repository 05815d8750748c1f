<?php

class FFI
{
    /**
     * @return benevolent<FFI\CData|null>
     * @phpstan-impure
     */
    function new() {}

    /**
     * @return benevolent<FFI\CData|null>
     * @phpstan-impure
     */
    function cast() {}
}
