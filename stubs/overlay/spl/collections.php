<?php

/**
 * @template TKey of array-key
 * @template TValue
 * @implements IteratorAggregate<TKey, TValue>
 * @implements ArrayAccess<TKey, TValue>
 */
class ArrayObject
{
    /** @param array<TKey, TValue>|object $array */
    function __construct() {}

    /** @param TKey $key */
    function offsetExists() {}

    /** @param TKey $key */
    function offsetUnset() {}

    /**
     * @param TKey $key
     * @return TValue|null
     */
    function offsetGet() {}

    /**
     * @param TKey|null $key
     * @param TValue $value
     */
    function offsetSet() {}

    /** @param TValue $value */
    function append() {}

    /** @return array<TKey, TValue> */
    function getArrayCopy() {}

    /** @return int<0, max> */
    function count() {}

    /** @param callable(TValue, TValue): (bool|float|int) $callback */
    function uasort() {}

    /** @param callable(TKey, TKey): (bool|float|int) $callback */
    function uksort() {}

    /** @return ArrayIterator<TKey, TValue> */
    function getIterator() {}

    /**
     * @param array<TKey, TValue>|object $array
     * @return array<TKey, TValue>
     */
    function exchangeArray() {}
}

/**
 * @template TKey of array-key
 * @template TValue
 * @implements SeekableIterator<TKey, TValue>
 * @implements ArrayAccess<TKey, TValue>
 */
class ArrayIterator
{
    /** @param array<TKey, TValue>|object $array */
    function __construct() {}

    /** @param TKey $key */
    function offsetExists() {}

    /** @param TKey $key */
    function offsetUnset() {}

    /**
     * @param TKey $key
     * @return TValue|null
     */
    function offsetGet() {}

    /**
     * @param TKey|null $key
     * @param TValue $value
     */
    function offsetSet() {}

    /** @param TValue $value */
    function append() {}

    /** @return array<TKey, TValue> */
    function getArrayCopy() {}

    /** @return int<0, max> */
    function count() {}

    /** @param callable(TValue, TValue): (bool|float|int) $callback */
    function uasort() {}

    /** @param callable(TKey, TKey): (bool|float|int) $callback */
    function uksort() {}

    /** @return TValue */
    function current() {}

    /** @return TKey */
    function key() {}
}

/**
 * @template TKey of array-key
 * @template TValue
 * @extends ArrayIterator<TKey, TValue>
 * @implements RecursiveIterator<TKey, TValue>
 */
class RecursiveArrayIterator {}

/**
 * @template TValue
 * @implements Iterator<int, TValue>
 * @implements ArrayAccess<int, TValue>
 */
class SplDoublyLinkedList
{
    /** @param TValue $value */
    function add() {}

    /** @param TValue $value */
    function push() {}

    /** @param TValue $value */
    function unshift() {}

    /**
     * @return TValue
     * @throws RuntimeException
     * @phpstan-impure
     */
    function pop() {}

    /**
     * @return TValue
     * @throws RuntimeException
     * @phpstan-impure
     */
    function shift() {}

    /**
     * @return TValue
     * @throws RuntimeException
     */
    function top() {}

    /**
     * @return TValue
     * @throws RuntimeException
     */
    function bottom() {}

    /** @return int<0, max> */
    function count() {}

    /** @param int $index */
    function offsetExists() {}

    /** @param int $index */
    function offsetUnset() {}

    /**
     * @param int $index
     * @return TValue
     */
    function offsetGet() {}

    /**
     * @param int|null $index
     * @param TValue $value
     */
    function offsetSet() {}

    /** @return TValue */
    function current() {}
}

/**
 * @template TValue
 * @extends SplDoublyLinkedList<TValue>
 */
class SplQueue
{
    /** @param TValue $value */
    function enqueue() {}

    /**
     * @return TValue
     * @throws RuntimeException
     * @phpstan-impure
     */
    function dequeue() {}
}

/**
 * @template TValue
 * @extends SplDoublyLinkedList<TValue>
 */
class SplStack {}

/**
 * @template TValue
 * @implements Iterator<int, TValue>
 */
class SplHeap
{
    /**
     * @return TValue
     * @throws RuntimeException
     * @phpstan-impure
     */
    function extract() {}

    /**
     * @param TValue $value
     * @phpstan-impure
     */
    function insert() {}

    /**
     * @return TValue
     * @throws RuntimeException
     */
    function top() {}

    /** @return int<0, max> */
    function count() {}

    /** @return TValue */
    function current() {}

    /**
     * @param TValue $value1
     * @param TValue $value2
     */
    function compare() {}
}

/**
 * @template TValue
 * @extends SplHeap<TValue>
 */
class SplMinHeap
{
    /**
     * @param TValue $value1
     * @param TValue $value2
     */
    function compare() {}
}

/**
 * @template TValue
 * @extends SplHeap<TValue>
 */
class SplMaxHeap
{
    /**
     * @param TValue $value1
     * @param TValue $value2
     */
    function compare() {}
}

/**
 * @template TPriority
 * @template TValue
 * @implements Iterator<int, TValue>
 */
class SplPriorityQueue
{
    /**
     * @param TPriority $priority1
     * @param TPriority $priority2
     */
    function compare() {}

    /**
     * @param TValue $value
     * @param TPriority $priority
     * @phpstan-impure
     */
    function insert() {}

    /** @return benevolent<TValue|TPriority|array{data: TValue, priority: TPriority}> */
    function top() {}

    /** @return benevolent<TValue|TPriority|array{data: TValue, priority: TPriority}> */
    function current() {}

    /**
     * @return benevolent<TValue|TPriority|array{data: TValue, priority: TPriority}>
     * @phpstan-impure
     */
    function extract() {}

    /** @return int<0, max> */
    function count() {}
}

/**
 * @template TValue
 * @implements IteratorAggregate<int, TValue|null>
 * @implements ArrayAccess<int, TValue|null>
 */
class SplFixedArray
{
    /** @return int<0, max> */
    function count() {}

    /** @return int<0, max> */
    function getSize() {}

    /** @return list<TValue|null> */
    function toArray() {}

    /** @return list<TValue|null> */
    function jsonSerialize() {}

    /**
     * @template T
     * @param array<int, T> $array
     * @return SplFixedArray<T>
     */
    function fromArray() {}

    /** @param int $index */
    function offsetExists() {}

    /** @param int $index */
    function offsetUnset() {}

    /**
     * @param int $index
     * @return TValue|null
     */
    function offsetGet() {}

    /**
     * @param int $index
     * @param TValue|null $value
     */
    function offsetSet() {}

    /** @return Iterator<int, TValue|null> */
    function getIterator() {}
}

/**
 * @template TObject of object
 * @template TData
 * @implements SeekableIterator<int, TObject>
 * @implements ArrayAccess<TObject, TData>
 */
class SplObjectStorage
{
    /**
     * @param TObject $object
     * @param TData $info
     */
    function attach() {}

    /**
     * @param TObject $object
     * @param TData $info
     */
    function offsetSet() {}

    /** @param TObject $object */
    function detach() {}

    /** @param TObject $object */
    function contains() {}

    /** @param TObject $object */
    function offsetExists() {}

    /** @param TObject $object */
    function offsetUnset() {}

    /** @param TObject $object */
    function getHash() {}

    /** @return TData */
    function getInfo() {}

    /** @param TData $info */
    function setInfo() {}

    /** @return int<0, max> */
    function count() {}

    /** @return TObject */
    function current() {}

    /**
     * @param TObject $object
     * @return TData
     * @throws UnexpectedValueException
     */
    function offsetGet() {}
}
