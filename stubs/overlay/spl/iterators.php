<?php

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @extends Iterator<TKey, TValue>
 */
interface RecursiveIterator
{
    /** @return RecursiveIterator<TKey, TValue>|null */
    function getChildren();
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @extends Iterator<TKey, TValue>
 */
interface OuterIterator {}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @extends Iterator<TKey, TValue>
 */
interface SeekableIterator {}

/**
 * @template T of Traversable = Traversable
 * @implements OuterIterator<mixed, mixed>
 * @mixin T
 */
class RecursiveIteratorIterator
{
    /** @param T $iterator */
    function __construct() {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template TIterator of Traversable<TKey, TValue> = Traversable<TKey, TValue>
 * @implements OuterIterator<TKey, TValue>
 * @mixin TIterator
 */
class IteratorIterator
{
    /** @return Iterator<TKey, TValue> */
    function getInnerIterator() {}

    /** @param TIterator $iterator */
    function __construct() {}

    /** @return TKey */
    function key() {}

    /** @return TValue */
    function current() {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template TIterator of Iterator<TKey, TValue> = Iterator<TKey, TValue>
 * @extends IteratorIterator<TKey, TValue, TIterator>
 */
class FilterIterator
{
    /** @param TIterator $iterator */
    function __construct() {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template TIterator of Iterator<TKey, TValue> = Iterator<TKey, TValue>
 * @extends IteratorIterator<TKey, TValue, TIterator>
 */
class LimitIterator
{
    /** @param TIterator $iterator */
    function __construct() {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template TIterator of Iterator<TKey, TValue> = Iterator<TKey, TValue>
 * @extends IteratorIterator<TKey, TValue, TIterator>
 */
class InfiniteIterator
{
    /** @param TIterator $iterator */
    function __construct() {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template TIterator of Iterator<TKey, TValue> = Iterator<TKey, TValue>
 * @extends IteratorIterator<TKey, TValue, TIterator>
 */
class NoRewindIterator
{
    /** @param TIterator $iterator */
    function __construct() {}

    /** @return TKey */
    function key() {}

    /** @return TValue */
    function current() {}
}

/**
 * @template TKey
 * @template TValue
 * @template TIterator of Iterator<TKey, TValue> = Iterator<TKey, TValue>
 * @extends IteratorIterator<TKey, TValue, TIterator>
 * @implements ArrayAccess<TKey, TValue>
 */
class CachingIterator
{
    /** @param TIterator $iterator */
    function __construct() {}

    /** @return array<TKey, TValue> */
    function getCache() {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template TIterator of Iterator<TKey, TValue> = Iterator<TKey, TValue>
 * @extends FilterIterator<TKey, TValue, TIterator>
 */
class CallbackFilterIterator
{
    /**
     * @param TIterator $iterator
     * @param callable(TValue, TKey, TIterator): mixed $callback
     */
    function __construct() {}
}

/**
 * @template TKey
 * @template TValue
 * @template TIterator of Iterator<TKey, TValue> = Iterator<TKey, TValue>
 * @extends IteratorIterator<TKey, TValue, TIterator>
 */
class AppendIterator
{
    /** @param TIterator $iterator */
    function append() {}

    /** @return TValue */
    function current() {}
}

/** @implements Iterator<never, never> */
class EmptyIterator {}

// No arguments for its interface, which subclasses could not change: foreach goes by key() and current().
class DirectoryIterator
{
    /** @throws UnexpectedValueException */
    function __construct() {}

    /** @return DirectoryIterator */
    function current() {}
}

class FilesystemIterator
{
    /** @throws UnexpectedValueException */
    function __construct() {}

    /** @return benevolent<SplFileInfo|string> */
    function current() {}
}

class SplFileInfo
{
    /**
     * @return benevolent<int|false>
     * @throws RuntimeException
     */
    function getPerms() {}

    /**
     * @return benevolent<int|false>
     * @throws RuntimeException
     */
    function getInode() {}

    /**
     * @return benevolent<int|false>
     * @throws RuntimeException
     */
    function getSize() {}

    /**
     * @return benevolent<int|false>
     * @throws RuntimeException
     */
    function getOwner() {}

    /**
     * @return benevolent<int|false>
     * @throws RuntimeException
     */
    function getGroup() {}

    /**
     * @return benevolent<int|false>
     * @throws RuntimeException
     */
    function getATime() {}

    /**
     * @return benevolent<int|false>
     * @throws RuntimeException
     */
    function getMTime() {}

    /**
     * @return benevolent<int|false>
     * @throws RuntimeException
     */
    function getCTime() {}

    /**
     * @return benevolent<string|false>
     * @throws RuntimeException
     */
    function getType() {}

    /**
     * @return benevolent<string|false>
     * @throws RuntimeException
     */
    function getLinkTarget() {}

    /** @return benevolent<string|false> */
    function getRealPath() {}

    /**
     * @param resource|null $context
     * @throws RuntimeException
     */
    function openFile() {}
}

/**
 * @implements RecursiveIterator<int, benevolent<array<string|null>|string|false>>
 * @implements SeekableIterator<int, benevolent<array<string|null>|string|false>>
 */
class SplFileObject
{
    /**
     * @param resource|null $context
     * @throws RuntimeException
     */
    function __construct() {}

    /**
     * @return non-empty-list<string|null>|false
     * @phpstan-impure
     */
    function fgetcsv() {}

    /** @return array{string, string, string} */
    function getCsvControl() {}

    /**
     * @param-out 0|1 $wouldBlock
     * @phpstan-impure
     */
    function flock() {}

    /** @phpstan-impure */
    function fgets() {}

    /** @phpstan-impure */
    function fread() {}

    /** @phpstan-impure */
    function fgetc() {}

    /** @phpstan-impure */
    function fseek() {}

    /** @phpstan-impure */
    function fwrite() {}

    /** @phpstan-impure */
    function fputcsv() {}

    /** @phpstan-impure */
    function fscanf() {}

    /** @phpstan-impure */
    function ftruncate() {}

    /** @return benevolent<array<string|null>|string|false> */
    function current() {}
}
