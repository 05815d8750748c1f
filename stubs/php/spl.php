<?php
// The spl extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

function class_implements($object_or_class, bool $autoload = true): array|false {}
function class_parents($object_or_class, bool $autoload = true): array|false {}
function class_uses($object_or_class, bool $autoload = true): array|false {}
function spl_autoload(string $class, ?string $file_extensions = null): void {}
function spl_autoload_call(string $class): void {}
function spl_autoload_extensions(?string $file_extensions = null): string {}
function spl_autoload_functions(): array {}
function spl_autoload_register(?callable $callback = null, bool $throw = true, bool $prepend = false): bool {}
function spl_autoload_unregister(callable $callback): bool {}
function spl_classes(): array {}
function spl_object_hash(object $object): string {}

/** @since 7.2 */
function spl_object_id(object $object): int {}

function iterator_apply(Traversable $iterator, callable $callback, ?array $args = null): int {}

/** @from 8.2 */
function iterator_count(Traversable|array $iterator): int {}

/** @before 8.2 */
function iterator_count(Traversable $iterator): int {}

/** @from 8.2 */
function iterator_to_array(Traversable|array $iterator, bool $preserve_keys = true): array {}

/** @before 8.2 */
function iterator_to_array(Traversable $iterator, bool $preserve_keys = true): array {}

class LogicException extends Exception {}
class BadFunctionCallException extends LogicException {}
class BadMethodCallException extends BadFunctionCallException {}
class DomainException extends LogicException {}
class InvalidArgumentException extends LogicException {}
class LengthException extends LogicException {}
class OutOfRangeException extends LogicException {}
class RuntimeException extends Exception {}
class OutOfBoundsException extends RuntimeException {}
class OverflowException extends RuntimeException {}
class RangeException extends RuntimeException {}
class UnderflowException extends RuntimeException {}
class UnexpectedValueException extends RuntimeException {}

interface RecursiveIterator extends Iterator
{
    /** @tentative-return */
    public function hasChildren(): bool;

    /** @tentative-return */
    public function getChildren(): ?RecursiveIterator;
}

interface OuterIterator extends Iterator
{
    /** @tentative-return */
    public function getInnerIterator(): ?Iterator;
}

class RecursiveIteratorIterator implements OuterIterator
{
    const LEAVES_ONLY = 0;
    const SELF_FIRST = 1;
    const CHILD_FIRST = 2;
    const CATCH_GET_CHILD = 16;
    public function __construct(Traversable $iterator, int $mode = RecursiveIteratorIterator::LEAVES_ONLY, int $flags = 0) {}

    /** @tentative-return */
    public function rewind(): void {}

    /** @tentative-return */
    public function valid(): bool {}

    /** @tentative-return */
    public function key(): mixed {}

    /** @tentative-return */
    public function current(): mixed {}

    /** @tentative-return */
    public function next(): void {}

    /** @tentative-return */
    public function getDepth(): int {}

    /** @tentative-return */
    public function getSubIterator(?int $level = null): ?RecursiveIterator {}

    /** @tentative-return */
    public function getInnerIterator(): RecursiveIterator {}

    /** @tentative-return */
    public function beginIteration(): void {}

    /** @tentative-return */
    public function endIteration(): void {}

    /** @tentative-return */
    public function callHasChildren(): bool {}

    /** @tentative-return */
    public function callGetChildren(): ?RecursiveIterator {}

    /** @tentative-return */
    public function beginChildren(): void {}

    /** @tentative-return */
    public function endChildren(): void {}

    /** @tentative-return */
    public function nextElement(): void {}

    /** @tentative-return */
    public function setMaxDepth(int $maxDepth = -1): void {}

    /** @tentative-return */
    public function getMaxDepth(): int|false {}
}

class IteratorIterator implements OuterIterator
{
    public function __construct(Traversable $iterator, ?string $class = null) {}

    /** @tentative-return */
    public function getInnerIterator(): ?Iterator {}

    /** @tentative-return */
    public function rewind(): void {}

    /** @tentative-return */
    public function valid(): bool {}

    /** @tentative-return */
    public function key(): mixed {}

    /** @tentative-return */
    public function current(): mixed {}

    /** @tentative-return */
    public function next(): void {}
}

abstract class FilterIterator extends IteratorIterator
{
    /** @tentative-return */
    abstract public function accept(): bool;

    public function __construct(Iterator $iterator) {}

    /** @tentative-return */
    public function rewind(): void {}

    /** @tentative-return */
    public function next(): void {}
}

abstract class RecursiveFilterIterator extends FilterIterator implements RecursiveIterator
{
    public function __construct(RecursiveIterator $iterator) {}

    /** @tentative-return */
    public function hasChildren(): bool {}

    /** @tentative-return */
    public function getChildren(): ?RecursiveFilterIterator {}
}

class CallbackFilterIterator extends FilterIterator
{
    public function __construct(Iterator $iterator, callable $callback) {}

    /** @tentative-return */
    public function accept(): bool {}
}

class RecursiveCallbackFilterIterator extends CallbackFilterIterator implements RecursiveIterator
{
    public function __construct(RecursiveIterator $iterator, callable $callback) {}

    /** @tentative-return */
    public function hasChildren(): bool {}

    /** @tentative-return */
    public function getChildren(): RecursiveCallbackFilterIterator {}
}

class ParentIterator extends RecursiveFilterIterator
{
    public function __construct(RecursiveIterator $iterator) {}

    /** @tentative-return */
    public function accept(): bool {}
}

interface SeekableIterator extends Iterator
{
    /** @tentative-return */
    public function seek(int $offset): void;
}

class LimitIterator extends IteratorIterator
{
    public function __construct(Iterator $iterator, int $offset = 0, int $limit = -1) {}

    /** @tentative-return */
    public function rewind(): void {}

    /** @tentative-return */
    public function valid(): bool {}

    /** @tentative-return */
    public function next(): void {}

    /** @tentative-return */
    public function seek(int $offset): int {}

    /** @tentative-return */
    public function getPosition(): int {}
}

class CachingIterator extends IteratorIterator implements Stringable, ArrayAccess, Countable
{
    const CALL_TOSTRING = 1;
    const CATCH_GET_CHILD = 16;
    const TOSTRING_USE_KEY = 2;
    const TOSTRING_USE_CURRENT = 4;
    const TOSTRING_USE_INNER = 8;
    const FULL_CACHE = 256;
    public function __construct(Iterator $iterator, int $flags = CachingIterator::CALL_TOSTRING) {}

    /** @tentative-return */
    public function rewind(): void {}

    /** @tentative-return */
    public function valid(): bool {}

    /** @tentative-return */
    public function next(): void {}

    /** @tentative-return */
    public function hasNext(): bool {}

    public function __toString(): string {}

    /** @tentative-return */
    public function getFlags(): int {}

    /** @tentative-return */
    public function setFlags(int $flags): void {}

    /** @tentative-return */
    public function offsetGet($key): mixed {}

    /** @tentative-return */
    public function offsetSet($key, mixed $value): void {}

    /** @tentative-return */
    public function offsetUnset($key): void {}

    /** @tentative-return */
    public function offsetExists($key): bool {}

    /** @tentative-return */
    public function getCache(): array {}

    /** @tentative-return */
    public function count(): int {}
}

class RecursiveCachingIterator extends CachingIterator implements RecursiveIterator
{
    public function __construct(Iterator $iterator, int $flags = RecursiveCachingIterator::CALL_TOSTRING) {}

    /** @tentative-return */
    public function hasChildren(): bool {}

    /** @tentative-return */
    public function getChildren(): ?RecursiveCachingIterator {}
}

class NoRewindIterator extends IteratorIterator
{
    public function __construct(Iterator $iterator) {}

    /** @tentative-return */
    public function rewind(): void {}

    /** @tentative-return */
    public function valid(): bool {}

    /** @tentative-return */
    public function key(): mixed {}

    /** @tentative-return */
    public function current(): mixed {}

    /** @tentative-return */
    public function next(): void {}
}

class AppendIterator extends IteratorIterator
{
    public function __construct() {}

    /** @tentative-return */
    public function append(Iterator $iterator): void {}

    /** @tentative-return */
    public function rewind(): void {}

    /** @tentative-return */
    public function valid(): bool {}

    /** @tentative-return */
    public function current(): mixed {}

    /** @tentative-return */
    public function next(): void {}

    /** @tentative-return */
    public function getIteratorIndex(): ?int {}

    /** @tentative-return */
    public function getArrayIterator(): ArrayIterator {}
}

class InfiniteIterator extends IteratorIterator
{
    public function __construct(Iterator $iterator) {}

    /** @tentative-return */
    public function next(): void {}
}

class RegexIterator extends FilterIterator
{
    const USE_KEY = 1;
    const INVERT_MATCH = 2;
    const MATCH = 0;
    const GET_MATCH = 1;
    const ALL_MATCHES = 2;
    const SPLIT = 3;
    const REPLACE = 4;
    public ?string $replacement;
    public function __construct(Iterator $iterator, string $pattern, int $mode = RegexIterator::MATCH, int $flags = 0, int $pregFlags = 0) {}

    /** @tentative-return */
    public function accept(): bool {}

    /** @tentative-return */
    public function getMode(): int {}

    /** @tentative-return */
    public function setMode(int $mode): void {}

    /** @tentative-return */
    public function getFlags(): int {}

    /** @tentative-return */
    public function setFlags(int $flags): void {}

    /** @tentative-return */
    public function getRegex(): string {}

    /** @tentative-return */
    public function getPregFlags(): int {}

    /** @tentative-return */
    public function setPregFlags(int $pregFlags): void {}
}

class RecursiveRegexIterator extends RegexIterator implements RecursiveIterator
{
    public function __construct(RecursiveIterator $iterator, string $pattern, int $mode = RecursiveRegexIterator::MATCH, int $flags = 0, int $pregFlags = 0) {}

    /** @tentative-return */
    public function accept(): bool {}

    /** @tentative-return */
    public function hasChildren(): bool {}

    /** @tentative-return */
    public function getChildren(): RecursiveRegexIterator {}
}

class EmptyIterator implements Iterator
{
    /** @tentative-return */
    public function current(): never {}

    /** @tentative-return */
    public function next(): void {}

    /** @tentative-return */
    public function key(): never {}

    /**
     * @from 8.2
     * @tentative-return
     */
    public function valid(): false {}

    /**
     * @before 8.2
     * @tentative-return
     */
    public function valid(): bool {}

    /** @tentative-return */
    public function rewind(): void {}
}

class RecursiveTreeIterator extends RecursiveIteratorIterator
{
    const BYPASS_CURRENT = 4;
    const BYPASS_KEY = 8;
    const PREFIX_LEFT = 0;
    const PREFIX_MID_HAS_NEXT = 1;
    const PREFIX_MID_LAST = 2;
    const PREFIX_END_HAS_NEXT = 3;
    const PREFIX_END_LAST = 4;
    const PREFIX_RIGHT = 5;

    /** @from 8.5 */
    public function __construct(RecursiveIterator|IteratorAggregate $iterator, int $flags = RecursiveTreeIterator::BYPASS_KEY, int $cachingIteratorFlags = CachingIterator::CATCH_GET_CHILD, int $mode = RecursiveTreeIterator::SELF_FIRST) {}

    /** @before 8.5 */
    public function __construct($iterator, int $flags = RecursiveTreeIterator::BYPASS_KEY, int $cachingIteratorFlags = CachingIterator::CATCH_GET_CHILD, int $mode = RecursiveTreeIterator::SELF_FIRST) {}

    /** @tentative-return */
    public function key(): mixed {}

    /** @tentative-return */
    public function current(): mixed {}

    /** @tentative-return */
    public function getPrefix(): string {}

    /** @tentative-return */
    public function setPostfix(string $postfix): void {}

    /** @tentative-return */
    public function setPrefixPart(int $part, string $value): void {}

    /** @tentative-return */
    public function getEntry(): string {}

    /** @tentative-return */
    public function getPostfix(): string {}
}

class ArrayObject implements IteratorAggregate, ArrayAccess, Serializable, Countable
{
    const STD_PROP_LIST = 1;
    const ARRAY_AS_PROPS = 2;
    public function __construct(object|array $array = [], int $flags = 0, string $iteratorClass = ArrayIterator::class) {}

    /** @tentative-return */
    public function offsetExists(mixed $key): bool {}

    /** @tentative-return */
    public function offsetGet(mixed $key): mixed {}

    /** @tentative-return */
    public function offsetSet(mixed $key, mixed $value): void {}

    /** @tentative-return */
    public function offsetUnset(mixed $key): void {}

    /** @tentative-return */
    public function append(mixed $value): void {}

    /** @tentative-return */
    public function getArrayCopy(): array {}

    /** @tentative-return */
    public function count(): int {}

    /** @tentative-return */
    public function getFlags(): int {}

    /** @tentative-return */
    public function setFlags(int $flags): void {}

    /**
     * @from 8.3
     * @tentative-return
     */
    public function asort(int $flags = SORT_REGULAR): true {}

    /**
     * @before 8.3
     * @tentative-return
     */
    public function asort(int $flags = SORT_REGULAR): bool {}

    /**
     * @from 8.3
     * @tentative-return
     */
    public function ksort(int $flags = SORT_REGULAR): true {}

    /**
     * @before 8.3
     * @tentative-return
     */
    public function ksort(int $flags = SORT_REGULAR): bool {}

    /**
     * @from 8.3
     * @tentative-return
     */
    public function uasort(callable $callback): true {}

    /**
     * @before 8.3
     * @tentative-return
     */
    public function uasort(callable $callback): bool {}

    /**
     * @from 8.3
     * @tentative-return
     */
    public function uksort(callable $callback): true {}

    /**
     * @before 8.3
     * @tentative-return
     */
    public function uksort(callable $callback): bool {}

    /**
     * @from 8.3
     * @tentative-return
     */
    public function natsort(): true {}

    /**
     * @before 8.3
     * @tentative-return
     */
    public function natsort(): bool {}

    /**
     * @from 8.3
     * @tentative-return
     */
    public function natcasesort(): true {}

    /**
     * @before 8.3
     * @tentative-return
     */
    public function natcasesort(): bool {}

    /** @tentative-return */
    public function unserialize(string $data): void {}

    /** @tentative-return */
    public function serialize(): string {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function __serialize(): array {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function __unserialize(array $data): void {}

    /** @tentative-return */
    public function getIterator(): Iterator {}

    /** @tentative-return */
    public function exchangeArray(object|array $array): array {}

    /** @tentative-return */
    public function setIteratorClass(string $iteratorClass): void {}

    /** @tentative-return */
    public function getIteratorClass(): string {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function __debugInfo(): array {}
}

class ArrayIterator implements SeekableIterator, ArrayAccess, Serializable, Countable
{
    const STD_PROP_LIST = 1;
    const ARRAY_AS_PROPS = 2;
    public function __construct(object|array $array = [], int $flags = 0) {}

    /** @tentative-return */
    public function offsetExists(mixed $key): bool {}

    /** @tentative-return */
    public function offsetGet(mixed $key): mixed {}

    /** @tentative-return */
    public function offsetSet(mixed $key, mixed $value): void {}

    /** @tentative-return */
    public function offsetUnset(mixed $key): void {}

    /** @tentative-return */
    public function append(mixed $value): void {}

    /** @tentative-return */
    public function getArrayCopy(): array {}

    /** @tentative-return */
    public function count(): int {}

    /** @tentative-return */
    public function getFlags(): int {}

    /** @tentative-return */
    public function setFlags(int $flags): void {}

    /**
     * @from 8.3
     * @tentative-return
     */
    public function asort(int $flags = SORT_REGULAR): true {}

    /**
     * @before 8.3
     * @tentative-return
     */
    public function asort(int $flags = SORT_REGULAR): bool {}

    /**
     * @from 8.3
     * @tentative-return
     */
    public function ksort(int $flags = SORT_REGULAR): true {}

    /**
     * @before 8.3
     * @tentative-return
     */
    public function ksort(int $flags = SORT_REGULAR): bool {}

    /**
     * @from 8.3
     * @tentative-return
     */
    public function uasort(callable $callback): true {}

    /**
     * @before 8.3
     * @tentative-return
     */
    public function uasort(callable $callback): bool {}

    /**
     * @from 8.3
     * @tentative-return
     */
    public function uksort(callable $callback): true {}

    /**
     * @before 8.3
     * @tentative-return
     */
    public function uksort(callable $callback): bool {}

    /**
     * @from 8.3
     * @tentative-return
     */
    public function natsort(): true {}

    /**
     * @before 8.3
     * @tentative-return
     */
    public function natsort(): bool {}

    /**
     * @from 8.3
     * @tentative-return
     */
    public function natcasesort(): true {}

    /**
     * @before 8.3
     * @tentative-return
     */
    public function natcasesort(): bool {}

    /** @tentative-return */
    public function unserialize(string $data): void {}

    /** @tentative-return */
    public function serialize(): string {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function __serialize(): array {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function __unserialize(array $data): void {}

    /** @tentative-return */
    public function rewind(): void {}

    /** @tentative-return */
    public function current(): mixed {}

    /** @tentative-return */
    public function key(): string|int|null {}

    /** @tentative-return */
    public function next(): void {}

    /** @tentative-return */
    public function valid(): bool {}

    /** @tentative-return */
    public function seek(int $offset): void {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function __debugInfo(): array {}
}

class RecursiveArrayIterator extends ArrayIterator implements RecursiveIterator
{
    const CHILD_ARRAYS_ONLY = 4;

    /** @tentative-return */
    public function hasChildren(): bool {}

    /** @tentative-return */
    public function getChildren(): ?RecursiveArrayIterator {}
}

class SplFileInfo implements Stringable
{
    public function __construct(string $filename) {}

    /** @tentative-return */
    public function getPath(): string {}

    /** @tentative-return */
    public function getFilename(): string {}

    /** @tentative-return */
    public function getExtension(): string {}

    /** @tentative-return */
    public function getBasename(string $suffix = ""): string {}

    /** @tentative-return */
    public function getPathname(): string {}

    /** @tentative-return */
    public function getPerms(): int|false {}

    /** @tentative-return */
    public function getInode(): int|false {}

    /** @tentative-return */
    public function getSize(): int|false {}

    /** @tentative-return */
    public function getOwner(): int|false {}

    /** @tentative-return */
    public function getGroup(): int|false {}

    /** @tentative-return */
    public function getATime(): int|false {}

    /** @tentative-return */
    public function getMTime(): int|false {}

    /** @tentative-return */
    public function getCTime(): int|false {}

    /** @tentative-return */
    public function getType(): string|false {}

    /** @tentative-return */
    public function isWritable(): bool {}

    /** @tentative-return */
    public function isReadable(): bool {}

    /** @tentative-return */
    public function isExecutable(): bool {}

    /** @tentative-return */
    public function isFile(): bool {}

    /** @tentative-return */
    public function isDir(): bool {}

    /** @tentative-return */
    public function isLink(): bool {}

    /** @tentative-return */
    public function getLinkTarget(): string|false {}

    /** @tentative-return */
    public function getRealPath(): string|false {}

    /** @tentative-return */
    public function getFileInfo(?string $class = null): SplFileInfo {}

    /** @tentative-return */
    public function getPathInfo(?string $class = null): ?SplFileInfo {}

    /** @tentative-return */
    public function openFile(string $mode = "r", bool $useIncludePath = false, $context = null): SplFileObject {}

    /** @tentative-return */
    public function setFileClass(string $class = SplFileObject::class): void {}

    /** @tentative-return */
    public function setInfoClass(string $class = SplFileInfo::class): void {}

    public function __toString(): string {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function __debugInfo(): array {}

    /**
     * @deprecated 8.2
     * @tentative-return
     */
    final public function _bad_state_ex(): void {}
}

class DirectoryIterator extends SplFileInfo implements SeekableIterator
{
    public function __construct(string $directory) {}

    /** @tentative-return */
    public function getFilename(): string {}

    /** @tentative-return */
    public function getExtension(): string {}

    /** @tentative-return */
    public function getBasename(string $suffix = ""): string {}

    /** @tentative-return */
    public function isDot(): bool {}

    /** @tentative-return */
    public function rewind(): void {}

    /** @tentative-return */
    public function valid(): bool {}

    /** @tentative-return */
    public function key(): mixed {}

    /** @tentative-return */
    public function current(): mixed {}

    /** @tentative-return */
    public function next(): void {}

    /** @tentative-return */
    public function seek(int $offset): void {}

    public function __toString(): string {}
}

class FilesystemIterator extends DirectoryIterator
{
    const CURRENT_MODE_MASK = 240;
    const CURRENT_AS_PATHNAME = 32;
    const CURRENT_AS_FILEINFO = 0;
    const CURRENT_AS_SELF = 16;
    const KEY_MODE_MASK = 3840;
    const KEY_AS_PATHNAME = 0;

    /** @var int */
    const FOLLOW_SYMLINKS = UNKNOWN;

    const KEY_AS_FILENAME = 256;
    const NEW_CURRENT_AND_KEY = 256;

    /** @var int */
    const OTHER_MODE_MASK = UNKNOWN;

    const SKIP_DOTS = 4096;
    const UNIX_PATHS = 8192;
    public function __construct(string $directory, int $flags = FilesystemIterator::KEY_AS_PATHNAME | FilesystemIterator::CURRENT_AS_FILEINFO | FilesystemIterator::SKIP_DOTS) {}

    /** @tentative-return */
    public function rewind(): void {}

    /** @tentative-return */
    public function key(): string {}

    /** @tentative-return */
    public function current(): SplFileInfo|FilesystemIterator|string {}

    /** @tentative-return */
    public function getFlags(): int {}

    /**
     * @from 8.0
     * @tentative-return
     */
    public function setFlags(int $flags): void {}

    /**
     * @before 8.0
     * @tentative-return
     */
    public function setFlags(int $flags = UNKNOWN): void {}
}

class RecursiveDirectoryIterator extends FilesystemIterator implements RecursiveIterator
{
    public function __construct(string $directory, int $flags = FilesystemIterator::KEY_AS_PATHNAME | FilesystemIterator::CURRENT_AS_FILEINFO) {}

    /** @tentative-return */
    public function hasChildren(bool $allowLinks = false): bool {}

    /** @tentative-return */
    public function getChildren(): RecursiveDirectoryIterator {}

    /** @tentative-return */
    public function getSubPath(): string {}

    /** @tentative-return */
    public function getSubPathname(): string {}
}

class GlobIterator extends FilesystemIterator implements Countable
{
    public function __construct(string $pattern, int $flags = FilesystemIterator::KEY_AS_PATHNAME | FilesystemIterator::CURRENT_AS_FILEINFO) {}

    /** @tentative-return */
    public function count(): int {}
}

class SplFileObject extends SplFileInfo implements RecursiveIterator, SeekableIterator
{
    const DROP_NEW_LINE = 1;
    const READ_AHEAD = 2;
    const SKIP_EMPTY = 4;
    const READ_CSV = 8;
    public function __construct(string $filename, string $mode = "r", bool $useIncludePath = false, $context = null) {}

    /** @tentative-return */
    public function rewind(): void {}

    /** @tentative-return */
    public function eof(): bool {}

    /** @tentative-return */
    public function valid(): bool {}

    /** @tentative-return */
    public function fgets(): string {}

    /** @tentative-return */
    public function fread(int $length): string|false {}

    /** @tentative-return */
    public function fgetcsv(string $separator = ",", string $enclosure = "\"", string $escape = "\\"): array|false {}

    /**
     * @from 8.1
     * @tentative-return
     */
    public function fputcsv(array $fields, string $separator = ",", string $enclosure = "\"", string $escape = "\\", string $eol = "\n"): int|false {}

    /**
     * @before 8.1
     * @tentative-return
     */
    public function fputcsv(array $fields, string $separator = ",", string $enclosure = "\"", string $escape = "\\"): int|false {}

    /** @tentative-return */
    public function setCsvControl(string $separator = ",", string $enclosure = "\"", string $escape = "\\"): void {}

    /** @tentative-return */
    public function getCsvControl(): array {}

    /** @tentative-return */
    public function flock(int $operation, &$wouldBlock = null): bool {}

    /** @tentative-return */
    public function fflush(): bool {}

    /** @tentative-return */
    public function ftell(): int|false {}

    /** @tentative-return */
    public function fseek(int $offset, int $whence = SEEK_SET): int {}

    /** @tentative-return */
    public function fgetc(): string|false {}

    /** @tentative-return */
    public function fpassthru(): int {}

    /** @tentative-return */
    public function fscanf(string $format, mixed &...$vars): array|int|null {}

    /**
     * @from 8.5
     * @tentative-return
     */
    public function fwrite(string $data, ?int $length = null): int|false {}

    /**
     * @before 8.5
     * @tentative-return
     */
    public function fwrite(string $data, int $length = 0): int|false {}

    /** @tentative-return */
    public function fstat(): array {}

    /** @tentative-return */
    public function ftruncate(int $size): bool {}

    /** @tentative-return */
    public function current(): array|string|false {}

    /** @tentative-return */
    public function key(): int {}

    /** @tentative-return */
    public function next(): void {}

    /** @tentative-return */
    public function setFlags(int $flags): void {}

    /** @tentative-return */
    public function getFlags(): int {}

    /** @tentative-return */
    public function setMaxLineLen(int $maxLength): void {}

    /** @tentative-return */
    public function getMaxLineLen(): int {}

    /**
     * @from 8.2
     * @tentative-return
     */
    public function hasChildren(): false {}

    /**
     * @before 8.2
     * @tentative-return
     */
    public function hasChildren(): bool {}

    /**
     * @from 8.2
     * @tentative-return
     */
    public function getChildren(): null {}

    /**
     * @before 8.2
     * @tentative-return
     */
    public function getChildren(): ?RecursiveIterator {}

    /** @tentative-return */
    public function seek(int $line): void {}

    /** @tentative-return */
    public function getCurrentLine(): string {}

    public function __toString(): string {}

    /** @removed 8.0 */
    public function fgetss($allowable_tags = UNKNOWN) {}
}

class SplTempFileObject extends SplFileObject
{
    public function __construct(int $maxMemory = 2 * 1024 * 1024) {}
}

class SplDoublyLinkedList implements Iterator, Countable, ArrayAccess, Serializable
{
    const IT_MODE_LIFO = 2;
    const IT_MODE_FIFO = 0;
    const IT_MODE_DELETE = 1;
    const IT_MODE_KEEP = 0;

    /** @tentative-return */
    public function add(int $index, mixed $value): void {}

    /** @tentative-return */
    public function pop(): mixed {}

    /** @tentative-return */
    public function shift(): mixed {}

    /** @tentative-return */
    public function push(mixed $value): void {}

    /** @tentative-return */
    public function unshift(mixed $value): void {}

    /** @tentative-return */
    public function top(): mixed {}

    /** @tentative-return */
    public function bottom(): mixed {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function __debugInfo(): array {}

    /** @tentative-return */
    public function count(): int {}

    /** @tentative-return */
    public function isEmpty(): bool {}

    /** @tentative-return */
    public function setIteratorMode(int $mode): int {}

    /** @tentative-return */
    public function getIteratorMode(): int {}

    /** @tentative-return */
    public function offsetExists($index): bool {}

    /** @tentative-return */
    public function offsetGet($index): mixed {}

    /** @tentative-return */
    public function offsetSet($index, mixed $value): void {}

    /** @tentative-return */
    public function offsetUnset($index): void {}

    /** @tentative-return */
    public function rewind(): void {}

    /** @tentative-return */
    public function current(): mixed {}

    /** @tentative-return */
    public function key(): int {}

    /** @tentative-return */
    public function prev(): void {}

    /** @tentative-return */
    public function next(): void {}

    /** @tentative-return */
    public function valid(): bool {}

    /** @tentative-return */
    public function unserialize(string $data): void {}

    /** @tentative-return */
    public function serialize(): string {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function __serialize(): array {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function __unserialize(array $data): void {}
}

class SplQueue extends SplDoublyLinkedList
{
    /** @tentative-return */
    public function enqueue(mixed $value): void {}

    /** @tentative-return */
    public function dequeue(): mixed {}
}

class SplStack extends SplDoublyLinkedList {}

abstract class SplHeap implements Iterator, Countable
{
    /** @tentative-return */
    public function extract(): mixed {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function insert(mixed $value): true {}

    /**
     * @before 8.4
     * @tentative-return
     */
    public function insert(mixed $value): bool {}

    /** @tentative-return */
    public function top(): mixed {}

    /** @tentative-return */
    public function count(): int {}

    /** @tentative-return */
    public function isEmpty(): bool {}

    /** @tentative-return */
    public function rewind(): void {}

    /** @tentative-return */
    public function current(): mixed {}

    /** @tentative-return */
    public function key(): int {}

    /** @tentative-return */
    public function next(): void {}

    /** @tentative-return */
    public function valid(): bool {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function recoverFromCorruption(): true {}

    /**
     * @before 8.4
     * @tentative-return
     */
    public function recoverFromCorruption(): bool {}

    /** @tentative-return */
    abstract protected function compare(mixed $value1, mixed $value2): int;

    /** @tentative-return */
    public function isCorrupted(): bool {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function __debugInfo(): array {}

    /**
     * @since 8.5
     * @tentative-return
     */
    public function __serialize(): array {}

    /**
     * @since 8.5
     * @tentative-return
     */
    public function __unserialize(array $data): void {}
}

class SplMinHeap extends SplHeap
{
    /** @tentative-return */
    protected function compare(mixed $value1, mixed $value2): int {}
}

class SplMaxHeap extends SplHeap
{
    /** @tentative-return */
    protected function compare(mixed $value1, mixed $value2): int {}
}

class SplPriorityQueue implements Iterator, Countable
{
    const EXTR_BOTH = 3;
    const EXTR_PRIORITY = 2;
    const EXTR_DATA = 1;

    /** @tentative-return */
    public function compare(mixed $priority1, mixed $priority2): int {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function insert(mixed $value, mixed $priority): true {}

    /** @before 8.4 */
    public function insert(mixed $value, mixed $priority) {}

    /** @tentative-return */
    public function setExtractFlags(int $flags): int {}

    /** @tentative-return */
    public function top(): mixed {}

    /** @tentative-return */
    public function extract(): mixed {}

    /** @tentative-return */
    public function count(): int {}

    /** @tentative-return */
    public function isEmpty(): bool {}

    /** @tentative-return */
    public function rewind(): void {}

    /** @tentative-return */
    public function current(): mixed {}

    /** @tentative-return */
    public function key(): int {}

    /** @tentative-return */
    public function next(): void {}

    /** @tentative-return */
    public function valid(): bool {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function recoverFromCorruption(): true {}

    /** @before 8.4 */
    public function recoverFromCorruption() {}

    /** @tentative-return */
    public function isCorrupted(): bool {}

    /** @tentative-return */
    public function getExtractFlags(): int {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function __debugInfo(): array {}

    /**
     * @since 8.5
     * @tentative-return
     */
    public function __serialize(): array {}

    /**
     * @since 8.5
     * @tentative-return
     */
    public function __unserialize(array $data): void {}
}

class SplFixedArray implements IteratorAggregate, ArrayAccess, Countable, JsonSerializable
{
    public function __construct(int $size = 0) {}

    /**
     * @deprecated 8.4 this method is obsolete, as serialization hooks are provided by __unserialize() and __serialize()
     * @tentative-return
     */
    public function __wakeup(): void {}

    /** @since 8.2 */
    public function __serialize(): array {}

    /** @since 8.2 */
    public function __unserialize(array $data): void {}

    /** @tentative-return */
    public function count(): int {}

    /** @tentative-return */
    public function toArray(): array {}

    /** @tentative-return */
    public static function fromArray(array $array, bool $preserveKeys = true): SplFixedArray {}

    /** @tentative-return */
    public function getSize(): int {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function setSize(int $size): true {}

    /** @before 8.4 */
    public function setSize(int $size) {}

    /** @tentative-return */
    public function offsetExists($index): bool {}

    /** @tentative-return */
    public function offsetGet($index): mixed {}

    /** @tentative-return */
    public function offsetSet($index, mixed $value): void {}

    /** @tentative-return */
    public function offsetUnset($index): void {}

    /** @since 8.0 */
    public function getIterator(): Iterator {}

    /** @since 8.1 */
    public function jsonSerialize(): array {}
}

interface SplObserver
{
    /** @tentative-return */
    public function update(SplSubject $subject): void;
}

interface SplSubject
{
    /** @tentative-return */
    public function attach(SplObserver $observer): void;

    /** @tentative-return */
    public function detach(SplObserver $observer): void;

    /** @tentative-return */
    public function notify(): void;
}

class SplObjectStorage implements Countable, SeekableIterator, Serializable, ArrayAccess
{
    /**
     * @deprecated 8.5 use method SplObjectStorage::offsetSet() instead
     * @tentative-return
     */
    public function attach(object $object, mixed $info = null): void {}

    /**
     * @deprecated 8.5 use method SplObjectStorage::offsetUnset() instead
     * @tentative-return
     */
    public function detach(object $object): void {}

    /**
     * @deprecated 8.5 use method SplObjectStorage::offsetExists() instead
     * @tentative-return
     */
    public function contains(object $object): bool {}

    /** @tentative-return */
    public function addAll(SplObjectStorage $storage): int {}

    /** @tentative-return */
    public function removeAll(SplObjectStorage $storage): int {}

    /** @tentative-return */
    public function removeAllExcept(SplObjectStorage $storage): int {}

    /** @tentative-return */
    public function getInfo(): mixed {}

    /** @tentative-return */
    public function setInfo(mixed $info): void {}

    /** @tentative-return */
    public function count(int $mode = COUNT_NORMAL): int {}

    /** @tentative-return */
    public function rewind(): void {}

    /** @tentative-return */
    public function valid(): bool {}

    /** @tentative-return */
    public function key(): int {}

    /** @tentative-return */
    public function current(): object {}

    /** @tentative-return */
    public function next(): void {}

    /** @since 8.4 */
    public function seek(int $offset): void {}

    /** @tentative-return */
    public function unserialize(string $data): void {}

    /** @tentative-return */
    public function serialize(): string {}

    /** @tentative-return */
    public function offsetExists($object): bool {}

    /** @tentative-return */
    public function offsetGet($object): mixed {}

    /** @tentative-return */
    public function offsetSet($object, mixed $info = null): void {}

    /** @tentative-return */
    public function offsetUnset($object): void {}

    /** @tentative-return */
    public function getHash(object $object): string {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function __serialize(): array {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function __unserialize(array $data): void {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function __debugInfo(): array {}
}

class MultipleIterator implements Iterator
{
    const MIT_NEED_ANY = 0;
    const MIT_NEED_ALL = 1;
    const MIT_KEYS_NUMERIC = 0;
    const MIT_KEYS_ASSOC = 2;
    public function __construct(int $flags = MultipleIterator::MIT_NEED_ALL | MultipleIterator::MIT_KEYS_NUMERIC) {}

    /** @tentative-return */
    public function getFlags(): int {}

    /** @tentative-return */
    public function setFlags(int $flags): void {}

    /** @tentative-return */
    public function attachIterator(Iterator $iterator, string|int|null $info = null): void {}

    /** @tentative-return */
    public function detachIterator(Iterator $iterator): void {}

    /** @tentative-return */
    public function containsIterator(Iterator $iterator): bool {}

    /** @tentative-return */
    public function countIterators(): int {}

    /** @tentative-return */
    public function rewind(): void {}

    /** @tentative-return */
    public function valid(): bool {}

    /** @tentative-return */
    public function key(): array {}

    /** @tentative-return */
    public function current(): array {}

    /** @tentative-return */
    public function next(): void {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function __debugInfo(): array {}
}
