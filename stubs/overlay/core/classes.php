<?php

/**
 * @template-covariant TKey
 * @template-covariant TValue
 */
interface Traversable {}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @extends Traversable<TKey, TValue>
 */
interface IteratorAggregate
{
    /** @return Traversable<TKey, TValue> */
    function getIterator();
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @extends Traversable<TKey, TValue>
 */
interface Iterator
{
    /** @return TValue */
    function current();

    /** @return TKey */
    function key();
}

interface Serializable
{
    /** @return string|null */
    function serialize();
}

/**
 * @template TKey
 * @template TValue
 */
interface ArrayAccess
{
    /** @param TKey $offset */
    function offsetExists();

    /** @param TKey $offset */
    function offsetUnset();

    /**
     * @param TKey $offset
     * @return TValue|null
     */
    function offsetGet();

    /**
     * @param TKey|null $offset
     * @param TValue $value
     */
    function offsetSet();
}

interface Countable
{
    /** @return int<0, max> */
    function count();
}

interface Throwable
{
    /** @return benevolent<int|string> */
    function getCode();

    /** @return list<array{function: string, line?: int, file?: string, class?: class-string, type?: '->'|'::', args?: list<mixed>, object?: object}> */
    function getTrace();
}

class Exception
{
    /** @var string */
    public $message;

    /** @return benevolent<int|string> */
    function getCode() {}

    /** @return list<array{function: string, line?: int, file?: string, class?: class-string, type?: '->'|'::', args?: list<mixed>, object?: object}> */
    function getTrace() {}
}

class Error
{
    /** @var string */
    public $message;

    /** @return benevolent<int|string> */
    function getCode() {}

    /** @return list<array{function: string, line?: int, file?: string, class?: class-string, type?: '->'|'::', args?: list<mixed>, object?: object}> */
    function getTrace() {}
}

class Closure
{
    /**
     * @template T of Closure
     * @param T $closure
     * @return benevolent<T|null>
     */
    function bind() {}

    /** @return benevolent<static|null> */
    function bindTo() {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template TSend = mixed
 * @template-covariant TReturn = mixed
 * @implements Iterator<TKey, TValue>
 */
class Generator
{
    /** @return TValue */
    function current() {}

    /** @return TKey */
    function key() {}

    /**
     * @param TSend $value
     * @return TValue|null
     * @phpstan-impure
     */
    function send() {}

    /**
     * @return TValue|null
     * @phpstan-impure
     */
    function throw() {}

    /** @return TReturn */
    function getReturn() {}
}

/** @template-covariant T of object */
class WeakReference
{
    /**
     * @template TObject of object
     * @param TObject $object
     * @return WeakReference<TObject>
     */
    function create() {}

    /**
     * @return T|null
     * @phpstan-impure
     */
    function get() {}
}

/**
 * @template TKey of object
 * @template TValue
 * @implements ArrayAccess<TKey, TValue>
 * @implements IteratorAggregate<TKey, TValue>
 */
class WeakMap
{
    /**
     * @param TKey $object
     * @return TValue
     */
    function offsetGet() {}

    /**
     * @param TKey $object
     * @param TValue $value
     */
    function offsetSet() {}

    /** @param TKey $object */
    function offsetExists() {}

    /** @param TKey $object */
    function offsetUnset() {}

    /** @return int<0, max> */
    function count() {}

    /** @return Iterator<TKey, TValue> */
    function getIterator() {}
}

/** @template-covariant T */
class SensitiveParameterValue
{
    /** @param T $value */
    function __construct() {}

    /** @return T */
    function getValue() {}
}

/** @property-read non-falsy-string $name */
interface UnitEnum
{
    /** @return list<static> */
    function cases();
}

/** @property-read int|string $value */
interface BackedEnum
{
    /** @throws ValueError */
    function from();
}

class Fiber
{
    /** @phpstan-impure */
    function start() {}

    /** @phpstan-impure */
    function resume() {}

    /** @phpstan-impure */
    function throw() {}

    /** @phpstan-impure */
    function suspend() {}

    /** @phpstan-impure */
    function isStarted() {}

    /** @phpstan-impure */
    function isSuspended() {}

    /** @phpstan-impure */
    function isRunning() {}

    /** @phpstan-impure */
    function isTerminated() {}

    /** @phpstan-impure */
    function getCurrent() {}
}
