<?php
// The core extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

const E_ERROR = 1;
const E_WARNING = 2;
const E_PARSE = 4;
const E_NOTICE = 8;
const E_CORE_ERROR = 16;
const E_CORE_WARNING = 32;
const E_COMPILE_ERROR = 64;
const E_COMPILE_WARNING = 128;
const E_USER_ERROR = 256;
const E_USER_WARNING = 512;
const E_USER_NOTICE = 1024;

/** @deprecated 8.4 the error level was removed */
const E_STRICT = 2048;

const E_RECOVERABLE_ERROR = 4096;
const E_DEPRECATED = 8192;
const E_USER_DEPRECATED = 16384;

/** @var int */
const E_ALL = UNKNOWN;

const DEBUG_BACKTRACE_PROVIDE_OBJECT = 1;
const DEBUG_BACKTRACE_IGNORE_ARGS = 2;

/** @var bool */
const ZEND_THREAD_SAFE = UNKNOWN;

/** @var bool */
const ZEND_DEBUG_BUILD = UNKNOWN;

/**
 * @var string
 * @since 8.5
 */
const ZEND_VM_KIND = UNKNOWN;

/** @var string */
const PHP_VERSION = UNKNOWN;

/** @var int */
const PHP_MAJOR_VERSION = UNKNOWN;

/** @var int */
const PHP_MINOR_VERSION = UNKNOWN;

/** @var int */
const PHP_RELEASE_VERSION = UNKNOWN;

/** @var string */
const PHP_EXTRA_VERSION = UNKNOWN;

/** @var int */
const PHP_VERSION_ID = UNKNOWN;

/**
 * @var string
 * @since 8.5
 */
const PHP_BUILD_DATE = UNKNOWN;

/** @var bool|int */
const PHP_ZTS = UNKNOWN;

/** @var bool|int */
const PHP_DEBUG = UNKNOWN;

/** @var string */
const PHP_OS = UNKNOWN;

/**
 * @var string
 * @since 7.2
 */
const PHP_OS_FAMILY = UNKNOWN;

/** @var string */
const DEFAULT_INCLUDE_PATH = UNKNOWN;

/** @var string */
const PEAR_INSTALL_DIR = UNKNOWN;

/** @var string */
const PEAR_EXTENSION_DIR = UNKNOWN;

/** @var string */
const PHP_EXTENSION_DIR = UNKNOWN;

/** @var string */
const PHP_PREFIX = UNKNOWN;

/** @var string */
const PHP_BINDIR = UNKNOWN;

/**
 * @var string
 * @since 8.4
 */
const PHP_SBINDIR = UNKNOWN;

/** @var string */
const PHP_MANDIR = UNKNOWN;

/** @var string */
const PHP_LIBDIR = UNKNOWN;

/** @var string */
const PHP_DATADIR = UNKNOWN;

/** @var string */
const PHP_SYSCONFDIR = UNKNOWN;

/** @var string */
const PHP_LOCALSTATEDIR = UNKNOWN;

/** @var string */
const PHP_CONFIG_FILE_PATH = UNKNOWN;

/** @var string */
const PHP_CONFIG_FILE_SCAN_DIR = UNKNOWN;

/** @var string */
const PHP_SHLIB_SUFFIX = UNKNOWN;

/** @var string */
const PHP_EOL = UNKNOWN;

/** @var int */
const PHP_MAXPATHLEN = UNKNOWN;

/** @var int */
const PHP_INT_MAX = UNKNOWN;

/** @var int */
const PHP_INT_MIN = UNKNOWN;

/** @var int */
const PHP_INT_SIZE = UNKNOWN;

/**
 * @var int
 * @since 7.1
 */
const PHP_FD_SETSIZE = UNKNOWN;

/**
 * @var int
 * @since 7.2
 */
const PHP_FLOAT_DIG = UNKNOWN;

/**
 * @var float
 * @since 7.2
 */
const PHP_FLOAT_EPSILON = UNKNOWN;

/**
 * @var float
 * @since 7.2
 */
const PHP_FLOAT_MAX = UNKNOWN;

/**
 * @var float
 * @since 7.2
 */
const PHP_FLOAT_MIN = UNKNOWN;

const PHP_OUTPUT_HANDLER_START = 1;
const PHP_OUTPUT_HANDLER_WRITE = 0;
const PHP_OUTPUT_HANDLER_FLUSH = 4;
const PHP_OUTPUT_HANDLER_CLEAN = 2;
const PHP_OUTPUT_HANDLER_FINAL = 8;
const PHP_OUTPUT_HANDLER_CONT = 0;
const PHP_OUTPUT_HANDLER_END = 8;
const PHP_OUTPUT_HANDLER_CLEANABLE = 16;
const PHP_OUTPUT_HANDLER_FLUSHABLE = 32;
const PHP_OUTPUT_HANDLER_REMOVABLE = 64;
const PHP_OUTPUT_HANDLER_STDFLAGS = 112;
const PHP_OUTPUT_HANDLER_STARTED = 4096;
const PHP_OUTPUT_HANDLER_DISABLED = 8192;

/** @since 8.4 */
const PHP_OUTPUT_HANDLER_PROCESSED = 16384;

const UPLOAD_ERR_OK = 0;
const UPLOAD_ERR_INI_SIZE = 1;
const UPLOAD_ERR_FORM_SIZE = 2;
const UPLOAD_ERR_PARTIAL = 3;
const UPLOAD_ERR_NO_FILE = 4;
const UPLOAD_ERR_NO_TMP_DIR = 6;
const UPLOAD_ERR_CANT_WRITE = 7;
const UPLOAD_ERR_EXTENSION = 8;

/** @var string */
const PHP_SAPI = UNKNOWN;

/** @var string */
const PHP_BINARY = UNKNOWN;

/** @var bool */
const PHP_CLI_PROCESS_TITLE = UNKNOWN;

/** @var resource */
const STDIN = UNKNOWN;

/** @var resource */
const STDOUT = UNKNOWN;

/** @var resource */
const STDERR = UNKNOWN;

/** @since 8.5 */
function clone_(object $object, array $withProperties = []): object {}

/** @since 8.4 */
function exit_(string|int $status = 0): never {}

/** @since 8.4 */
function die_(string|int $status = 0): never {}

function zend_version(): string {}
function func_num_args(): int {}
function func_get_arg(int $position): mixed {}
function func_get_args(): array {}
function strlen(string $string): int {}
function strcmp(string $string1, string $string2): int {}
function strncmp(string $string1, string $string2, int $length): int {}
function strcasecmp(string $string1, string $string2): int {}
function strncasecmp(string $string1, string $string2, int $length): int {}
function error_reporting(?int $error_level = null): int {}

/** @from 8.1 */
function define(string $constant_name, mixed $value, bool $case_insensitive = false): bool {}

/** @before 8.1 */
function define(string $constant_name, $value, bool $case_insensitive = false): bool {}

function defined(string $constant_name): bool {}
function get_class(object $object = UNKNOWN): string {}
function get_called_class(): string {}
function get_parent_class(object|string $object_or_class = UNKNOWN): string|false {}
function is_subclass_of(mixed $object_or_class, string $class, bool $allow_string = true): bool {}
function is_a(mixed $object_or_class, string $class, bool $allow_string = false): bool {}
function get_class_vars(string $class): array {}
function get_object_vars(object $object): array {}

/** @since 7.4 */
function get_mangled_object_vars(object $object): array {}

function get_class_methods(object|string $object_or_class): array {}
function method_exists($object_or_class, string $method): bool {}
function property_exists($object_or_class, string $property): bool {}
function class_exists(string $class, bool $autoload = true): bool {}
function interface_exists(string $interface, bool $autoload = true): bool {}
function trait_exists(string $trait, bool $autoload = true): bool {}

/** @since 8.1 */
function enum_exists(string $enum, bool $autoload = true): bool {}

function function_exists(string $function): bool {}
function class_alias(string $class, string $alias, bool $autoload = true): bool {}
function get_included_files(): array {}
function get_required_files(): array {}

/** @from 8.4 */
function trigger_error(string $message, int $error_level = E_USER_NOTICE): true {}

/** @before 8.4 */
function trigger_error(string $message, int $error_level = E_USER_NOTICE): bool {}

/** @from 8.4 */
function user_error(string $message, int $error_level = E_USER_NOTICE): true {}

/** @before 8.4 */
function user_error(string $message, int $error_level = E_USER_NOTICE): bool {}

function set_error_handler(?callable $callback, int $error_levels = E_ALL) {}

/** @from 8.2 */
function restore_error_handler(): true {}

/** @before 8.2 */
function restore_error_handler(): bool {}

/** @since 8.5 */
function get_error_handler(): ?callable {}

function set_exception_handler(?callable $callback) {}

/** @from 8.2 */
function restore_exception_handler(): true {}

/** @before 8.2 */
function restore_exception_handler(): bool {}

/** @since 8.5 */
function get_exception_handler(): ?callable {}

function get_declared_classes(): array {}
function get_declared_traits(): array {}
function get_declared_interfaces(): array {}
function get_defined_functions(bool $exclude_disabled = true): array {}
function get_defined_vars(): array {}
function get_resource_type($resource): string {}

/** @since 8.0 */
function get_resource_id($resource): int {}

function get_resources(?string $type = null): array {}
function get_loaded_extensions(bool $zend_extensions = false): array {}
function get_defined_constants(bool $categorize = false): array {}
function debug_backtrace(int $options = DEBUG_BACKTRACE_PROVIDE_OBJECT, int $limit = 0): array {}
function debug_print_backtrace(int $options = 0, int $limit = 0): void {}
function extension_loaded(string $extension): bool {}
function get_extension_funcs(string $extension): array|false {}
function gc_mem_caches(): int {}
function gc_collect_cycles(): int {}
function gc_enabled(): bool {}
function gc_enable(): void {}
function gc_disable(): void {}

/** @since 7.3 */
function gc_status(): array {}

/** @removed 8.0 */
function each(&$arr) {}

/**
 * @deprecated 7.2
 * @removed 8.0
 */
function create_function($args, $code) {}

interface Traversable {}

interface IteratorAggregate extends Traversable
{
    /** @tentative-return */
    public function getIterator(): Traversable;
}

interface Iterator extends Traversable
{
    /** @tentative-return */
    public function current(): mixed;

    /** @tentative-return */
    public function next(): void;

    /** @tentative-return */
    public function key(): mixed;

    /** @tentative-return */
    public function valid(): bool;

    /** @tentative-return */
    public function rewind(): void;
}

interface Serializable
{
    public function serialize();
    public function unserialize(string $data);
}

interface ArrayAccess
{
    /** @tentative-return */
    public function offsetExists(mixed $offset): bool;

    /** @tentative-return */
    public function offsetGet(mixed $offset): mixed;

    /** @tentative-return */
    public function offsetSet(mixed $offset, mixed $value): void;

    /** @tentative-return */
    public function offsetUnset(mixed $offset): void;
}

interface Countable
{
    /** @tentative-return */
    public function count(): int;
}

/** @since 8.0 */
interface Stringable
{
    public function __toString(): string;
}

/** @since 8.0 */
final class InternalIterator implements Iterator
{
    private function __construct() {}
    public function current(): mixed {}
    public function key(): mixed {}
    public function next(): void {}
    public function valid(): bool {}
    public function rewind(): void {}
}

interface Throwable extends Stringable
{
    public function getMessage(): string;
    public function getCode();
    public function getFile(): string;
    public function getLine(): int;
    public function getTrace(): array;
    public function getPrevious(): ?Throwable;
    public function getTraceAsString(): string;

    /** @before 8.0 */
    public function __toString();
}

class Exception implements Throwable
{
    protected $message;
    private string $string;
    protected $code;
    protected string $file;
    protected int $line;
    private array $trace;
    private ?Throwable $previous;

    /** @from 8.1 */
    private function __clone(): void {}

    /** @before 8.1 */
    final private function __clone(): void {}

    public function __construct(string $message = "", int $code = 0, ?Throwable $previous = null) {}

    /** @tentative-return */
    public function __wakeup(): void {}

    final public function getMessage(): string {}
    final public function getCode() {}
    final public function getFile(): string {}
    final public function getLine(): int {}
    final public function getTrace(): array {}
    final public function getPrevious(): ?Throwable {}
    final public function getTraceAsString(): string {}
    public function __toString(): string {}
}

class ErrorException extends Exception
{
    protected int $severity;
    public function __construct(string $message = "", int $code = 0, int $severity = E_ERROR, ?string $filename = null, ?int $line = null, ?Throwable $previous = null) {}
    final public function getSeverity(): int {}
}

class Error implements Throwable
{
    protected $message;
    private string $string;
    protected $code;
    protected string $file;
    protected int $line;
    private array $trace;
    private ?Throwable $previous;

    /** @from 8.1 */
    private function __clone(): void {}

    /** @before 8.1 */
    final private function __clone(): void {}

    public function __construct(string $message = "", int $code = 0, ?Throwable $previous = null) {}

    /** @tentative-return */
    public function __wakeup(): void {}

    final public function getMessage(): string {}
    final public function getCode() {}
    final public function getFile(): string {}
    final public function getLine(): int {}
    final public function getTrace(): array {}
    final public function getPrevious(): ?Throwable {}
    final public function getTraceAsString(): string {}
    public function __toString(): string {}
}

/** @since 7.3 */
class CompileError extends Error {}

class ParseError extends CompileError {}
class TypeError extends Error {}

/** @since 7.1 */
class ArgumentCountError extends TypeError {}

/** @since 8.0 */
class ValueError extends Error {}

class ArithmeticError extends Error {}
class DivisionByZeroError extends ArithmeticError {}

/** @since 8.0 */
class UnhandledMatchError extends Error {}

/** @since 8.4 */
class RequestParseBodyException extends Exception {}

final class Closure
{
    private function __construct() {}
    public static function bind(Closure $closure, ?object $newThis, object|string|null $newScope = "static"): ?Closure {}
    public function bindTo(?object $newThis, object|string|null $newScope = "static"): ?Closure {}
    public function call(object $newThis, mixed ...$args): mixed {}

    /** @since 7.1 */
    public static function fromCallable(callable $callback): Closure {}

    /** @since 8.5 */
    public static function getCurrent(): Closure {}

    public function __invoke() {}
}

final class Generator implements Iterator
{
    public function rewind(): void {}
    public function valid(): bool {}
    public function current(): mixed {}
    public function key(): mixed {}
    public function next(): void {}
    public function send(mixed $value): mixed {}
    public function throw(Throwable $exception): mixed {}
    public function getReturn(): mixed {}

    /** @since 8.4 */
    public function __debugInfo(): array {}

    /** @removed 7.4 */
    public function __wakeup() {}
}

class ClosedGeneratorException extends Exception {}

/** @since 7.4 */
final class WeakReference
{
    public function __construct() {}
    public static function create(object $object): WeakReference {}
    public function get(): ?object {}
}

/** @since 8.0 */
final class WeakMap implements ArrayAccess, Countable, IteratorAggregate
{
    public function offsetGet($object): mixed {}
    public function offsetSet($object, mixed $value): void {}
    public function offsetExists($object): bool {}
    public function offsetUnset($object): void {}
    public function count(): int {}
    public function getIterator(): Iterator {}
}

/** @since 8.0 */
#[Attribute]
final class Attribute
{
    const TARGET_CLASS = 1;
    const TARGET_FUNCTION = 2;
    const TARGET_METHOD = 4;
    const TARGET_PROPERTY = 8;
    const TARGET_CLASS_CONSTANT = 16;
    const TARGET_PARAMETER = 32;

    /** @since 8.5 */
    const TARGET_CONSTANT = 64;

    /** @var int */
    const TARGET_ALL = UNKNOWN;

    /** @var int */
    const IS_REPEATABLE = UNKNOWN;

    public int $flags;
    public function __construct(int $flags = Attribute::TARGET_ALL) {}
}

/** @since 8.1 */
#[Attribute]
final class ReturnTypeWillChange
{
    public function __construct() {}
}

/** @since 8.2 */
#[Attribute]
final class AllowDynamicProperties
{
    public function __construct() {}
}

/** @since 8.2 */
#[Attribute]
final class SensitiveParameter
{
    public function __construct() {}
}

/** @since 8.2 */
final class SensitiveParameterValue
{
    private readonly mixed $value;
    public function __construct(mixed $value) {}
    public function getValue(): mixed {}
    public function __debugInfo(): array {}
}

/** @since 8.3 */
#[Attribute]
final class Override
{
    public function __construct() {}
}

/** @since 8.4 */
#[Attribute]
final class Deprecated
{
    public readonly ?string $message;
    public readonly ?string $since;
    public function __construct(?string $message = null, ?string $since = null) {}
}

/** @since 8.5 */
#[Attribute]
final class NoDiscard
{
    public readonly ?string $message;
    public function __construct(?string $message = null) {}
}

/** @since 8.5 */
#[Attribute]
final class DelayedTargetValidation {}

/** @since 8.1 */
interface UnitEnum
{
    public static function cases(): array;
}

/** @since 8.1 */
interface BackedEnum extends UnitEnum
{
    public static function from(string|int $value): static;
    public static function tryFrom(string|int $value): ?static;
}

/** @since 8.1 */
final class Fiber
{
    public function __construct(callable $callback) {}
    public function start(mixed ...$args): mixed {}
    public function resume(mixed $value = null): mixed {}
    public function throw(Throwable $exception): mixed {}
    public function isStarted(): bool {}
    public function isSuspended(): bool {}
    public function isRunning(): bool {}
    public function isTerminated(): bool {}
    public function getReturn(): mixed {}
    public static function getCurrent(): ?Fiber {}
    public static function suspend(mixed $value = null): mixed {}
}

/** @since 8.1 */
final class FiberError extends Error
{
    public function __construct() {}
}

#[AllowDynamicProperties]
class stdClass {}
