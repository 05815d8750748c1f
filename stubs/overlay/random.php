<?php

namespace {
    /** @phpstan-impure */
    function lcg_value() {}

    /** @phpstan-impure */
    function rand() {}

    /** @phpstan-impure */
    function mt_rand() {}

    /** @return int<1, max> */
    function mt_getrandmax() {}

    /** @return int<1, max> */
    function getrandmax() {}

    /**
     * @return non-empty-string
     * @throws Random\RandomException
     * @phpstan-impure
     */
    function random_bytes() {}

    /**
     * @throws Random\RandomException
     * @phpstan-impure
     */
    function random_int() {}
}

namespace Random {
    class Randomizer
    {
        /**
         * @return int<0, max>
         * @phpstan-impure
         */
        function nextInt() {}

        /** @phpstan-impure */
        function nextFloat() {}

        /** @phpstan-impure */
        function getFloat() {}

        /** @phpstan-impure */
        function getInt() {}

        /** @phpstan-impure */
        function shuffleBytes() {}

        /**
         * @return non-empty-string
         * @phpstan-impure
         */
        function getBytes() {}

        /**
         * @return non-empty-string
         * @phpstan-impure
         */
        function getBytesFromString() {}

        /**
         * @template T
         * @param array<T> $array
         * @return list<T>
         * @phpstan-impure
         */
        function shuffleArray() {}

        /**
         * @template TKey of array-key
         * @param array<TKey, mixed> $array
         * @return non-empty-list<TKey>
         * @phpstan-impure
         */
        function pickArrayKeys() {}
    }
}
