<?php

namespace Ds {
    /**
     * @template TValue
     * @implements Collection<int, TValue>
     * @implements \ArrayAccess<int, TValue>
     */
    class Stack
    {
        /** @param iterable<TValue> $values */
        function __construct() {}

        /** @return Stack<TValue> */
        function copy() {}

        /** @return list<TValue> */
        function toArray() {}

        /** @return \Traversable<int, TValue> */
        function getIterator() {}

        /** @return TValue */
        function peek() {}

        /**
         * @return TValue
         * @phpstan-impure
         */
        function pop() {}

        /** @param TValue ...$values */
        function push() {}
    }

    /**
     * @template TValue
     * @implements Collection<int, TValue>
     * @implements \ArrayAccess<int, TValue>
     */
    class Queue
    {
        /** @param iterable<TValue> $values */
        function __construct() {}

        /** @return Queue<TValue> */
        function copy() {}

        /** @return list<TValue> */
        function toArray() {}

        /** @return \Traversable<int, TValue> */
        function getIterator() {}

        /** @return TValue */
        function peek() {}

        /**
         * @return TValue
         * @phpstan-impure
         */
        function pop() {}

        /** @param TValue ...$values */
        function push() {}
    }

    /**
     * @template TValue
     * @implements Collection<int, TValue>
     */
    class PriorityQueue
    {
        /** @return PriorityQueue<TValue> */
        function copy() {}

        /** @return list<TValue> */
        function toArray() {}

        /** @return \Traversable<int, TValue> */
        function getIterator() {}

        /** @return TValue */
        function peek() {}

        /**
         * @return TValue
         * @phpstan-impure
         */
        function pop() {}

        /** @param TValue $value */
        function push() {}
    }

    /**
     * @template TValue
     * @implements Collection<int, TValue>
     * @implements \ArrayAccess<int, TValue>
     */
    class Set
    {
        /** @param iterable<TValue> $values */
        function __construct() {}

        /** @return Set<TValue> */
        function copy() {}

        /** @return list<TValue> */
        function toArray() {}

        /** @return \Traversable<int, TValue> */
        function getIterator() {}

        /** @param TValue ...$values */
        function add() {}

        /** @param TValue ...$values */
        function remove() {}

        /** @return TValue */
        function first() {}

        /** @return TValue */
        function last() {}

        /** @return TValue */
        function get() {}

        /** @return TValue */
        function offsetGet() {}

        /** @return Set<TValue> */
        function diff() {}

        /** @return Set<TValue> */
        function filter() {}

        /** @return Set<TValue> */
        function intersect() {}

        /** @return Set<TValue> */
        function reversed() {}

        /** @return Set<TValue> */
        function slice() {}

        /** @return Set<TValue> */
        function sorted() {}

        /**
         * @template TMapped
         * @param callable(TValue): TMapped $callback
         * @return Set<TMapped>
         */
        function map() {}

        /**
         * @template TOther
         * @param iterable<TOther> $values
         * @return Set<TValue|TOther>
         */
        function merge() {}

        /**
         * @template TOther
         * @param Set<TOther> $set
         * @return Set<TValue|TOther>
         */
        function union() {}

        /**
         * @template TOther
         * @param Set<TOther> $set
         * @return Set<TValue|TOther>
         */
        function xor() {}
    }

    /**
     * @template TKey
     * @template TValue
     * @implements Collection<TKey, TValue>
     * @implements \ArrayAccess<TKey, TValue>
     */
    class Map
    {
        /** @param iterable<TKey, TValue> $values */
        function __construct() {}

        /**
         * @template TDefault = never
         * @param TKey $key
         * @param TDefault $default
         * @return TValue|TDefault
         */
        function get() {}

        /**
         * @template TDefault = never
         * @param TKey $key
         * @param TDefault $default
         * @return TValue|TDefault
         * @phpstan-impure
         */
        function remove() {}

        /**
         * @param TKey $key
         * @param TValue $value
         */
        function put() {}

        /** @return TValue */
        function offsetGet() {}

        /** @return Pair<TKey, TValue> */
        function first() {}

        /** @return Pair<TKey, TValue> */
        function last() {}

        /** @return Pair<TKey, TValue> */
        function skip() {}

        /** @return Set<TKey> */
        function keys() {}

        /** @return Sequence<TValue> */
        function values() {}

        /** @return Sequence<Pair<TKey, TValue>> */
        function pairs() {}

        /** @return Map<TKey, TValue> */
        function copy() {}

        /** @return Map<TKey, TValue> */
        function diff() {}

        /** @return Map<TKey, TValue> */
        function filter() {}

        /** @return Map<TKey, TValue> */
        function intersect() {}

        /** @return Map<TKey, TValue> */
        function ksorted() {}

        /** @return Map<TKey, TValue> */
        function reversed() {}

        /** @return Map<TKey, TValue> */
        function slice() {}

        /** @return Map<TKey, TValue> */
        function sorted() {}

        /**
         * @template TMapped
         * @param callable(TKey, TValue): TMapped $callback
         * @return Map<TKey, TMapped>
         */
        function map() {}

        /**
         * @template TOtherKey
         * @template TOther
         * @param iterable<TOtherKey, TOther> $values
         * @return Map<TKey|TOtherKey, TValue|TOther>
         */
        function merge() {}

        /**
         * @template TOtherKey
         * @template TOther
         * @param Map<TOtherKey, TOther> $map
         * @return Map<TKey|TOtherKey, TValue|TOther>
         */
        function union() {}

        /**
         * @template TOtherKey
         * @template TOther
         * @param Map<TOtherKey, TOther> $map
         * @return Map<TKey|TOtherKey, TValue|TOther>
         */
        function xor() {}

        /** @return array<TKey, TValue> */
        function toArray() {}

        /** @return \Traversable<TKey, TValue> */
        function getIterator() {}
    }

    /**
     * @template TKey
     * @template TValue
     */
    class Pair
    {
        /**
         * @param TKey $key
         * @param TValue $value
         */
        function __construct() {}

        /** @return Pair<TKey, TValue> */
        function copy() {}

        /** @return array{key: TKey, value: TValue} */
        function toArray() {}
    }
}
