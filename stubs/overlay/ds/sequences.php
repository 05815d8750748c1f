<?php

namespace Ds {
    /**
     * @template-covariant TKey
     * @template-covariant TValue
     * @extends \IteratorAggregate<TKey, TValue>
     */
    interface Collection
    {
        /** @return Collection<TKey, TValue> */
        function copy();

        /** @return array<TKey, TValue> */
        function toArray();
    }

    /**
     * @template TValue
     * @extends Collection<int, TValue>
     * @extends \ArrayAccess<int, TValue>
     */
    interface Sequence
    {
        /** @param TValue ...$values */
        function contains();

        /** @param TValue ...$values */
        function push();

        /** @param TValue ...$values */
        function unshift();

        /**
         * @param (callable(TValue): mixed)|null $callback
         * @return Sequence<TValue>
         */
        function filter();

        /**
         * @param TValue $value
         * @return int|false
         */
        function find();

        /** @return TValue */
        function first();

        /** @return TValue */
        function last();

        /** @return TValue */
        function get();

        /**
         * @return TValue
         * @phpstan-impure
         */
        function pop();

        /**
         * @return TValue
         * @phpstan-impure
         */
        function shift();

        /**
         * @return TValue
         * @phpstan-impure
         */
        function remove();

        /** @param TValue ...$values */
        function insert();

        /**
         * @template TMapped
         * @param callable(TValue): TMapped $callback
         * @return Sequence<TMapped>
         */
        function map();

        /**
         * @template TOther
         * @param iterable<TOther> $values
         * @return Sequence<TValue|TOther>
         */
        function merge();

        /** @param TValue $value */
        function set();

        /** @return Sequence<TValue> */
        function slice();
    }

    /**
     * @template TValue
     * @implements Sequence<TValue>
     */
    class Vector
    {
        /** @param iterable<TValue> $values */
        function __construct() {}

        /** @param TValue ...$values */
        function contains() {}

        /** @param TValue ...$values */
        function push() {}

        /** @param TValue ...$values */
        function unshift() {}

        /**
         * @param (callable(TValue): mixed)|null $callback
         * @return Vector<TValue>
         */
        function filter() {}

        /**
         * @param TValue $value
         * @return int|false
         */
        function find() {}

        /** @return TValue */
        function first() {}

        /** @return TValue */
        function last() {}

        /** @return TValue */
        function get() {}

        /**
         * @return TValue
         * @phpstan-impure
         */
        function pop() {}

        /**
         * @return TValue
         * @phpstan-impure
         */
        function shift() {}

        /**
         * @return TValue
         * @phpstan-impure
         */
        function remove() {}

        /** @param TValue ...$values */
        function insert() {}

        /**
         * @template TMapped
         * @param callable(TValue): TMapped $callback
         * @return Vector<TMapped>
         */
        function map() {}

        /**
         * @template TOther
         * @param iterable<TOther> $values
         * @return Vector<TValue|TOther>
         */
        function merge() {}

        /** @param TValue $value */
        function set() {}

        /** @return Vector<TValue> */
        function slice() {}

        /** @return Vector<TValue> */
        function copy() {}

        /** @return list<TValue> */
        function toArray() {}

        /** @return \Traversable<int, TValue> */
        function getIterator() {}

        /** @return TValue */
        function offsetGet() {}

        /** @return Vector<TValue> */
        function reversed() {}

        /** @return Vector<TValue> */
        function sorted() {}
    }

    /**
     * @template TValue
     * @implements Sequence<TValue>
     */
    class Deque
    {
        /** @param iterable<TValue> $values */
        function __construct() {}

        /** @param TValue ...$values */
        function contains() {}

        /** @param TValue ...$values */
        function push() {}

        /** @param TValue ...$values */
        function unshift() {}

        /**
         * @param (callable(TValue): mixed)|null $callback
         * @return Deque<TValue>
         */
        function filter() {}

        /**
         * @param TValue $value
         * @return int|false
         */
        function find() {}

        /** @return TValue */
        function first() {}

        /** @return TValue */
        function last() {}

        /** @return TValue */
        function get() {}

        /**
         * @return TValue
         * @phpstan-impure
         */
        function pop() {}

        /**
         * @return TValue
         * @phpstan-impure
         */
        function shift() {}

        /**
         * @return TValue
         * @phpstan-impure
         */
        function remove() {}

        /** @param TValue ...$values */
        function insert() {}

        /**
         * @template TMapped
         * @param callable(TValue): TMapped $callback
         * @return Deque<TMapped>
         */
        function map() {}

        /**
         * @template TOther
         * @param iterable<TOther> $values
         * @return Deque<TValue|TOther>
         */
        function merge() {}

        /** @param TValue $value */
        function set() {}

        /** @return Deque<TValue> */
        function slice() {}

        /** @return Deque<TValue> */
        function copy() {}

        /** @return list<TValue> */
        function toArray() {}

        /** @return \Traversable<int, TValue> */
        function getIterator() {}

        /** @return TValue */
        function offsetGet() {}

        /** @return Deque<TValue> */
        function reversed() {}

        /** @return Deque<TValue> */
        function sorted() {}
    }
}
