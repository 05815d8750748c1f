<?php

// PHP 7 returned false where PHP 8 returns an empty value or throws, and took arguments that PHP 8 refuses.
/**
 * @return benevolent<string|false>
 * @before 8.0
 */
function substr(string $string, int $offset, ?int $length = null): string|false {}

/**
 * @return benevolent<list<string>|false>
 * @before 8.0
 */
function explode(string $separator, string $string, int $limit = PHP_INT_MAX): array|false {}

/**
 * @return benevolent<array<T>|false>
 * @before 8.0
 */
function array_combine(array $keys, array $values): array|false {}

/**
 * @return benevolent<non-falsy-string|false|null>
 * @before 8.0
 */
function password_hash(string $password, string|int|null $algo, array $options = []): string|false|null {}

/** @before 8.0 */
function implode(array|string $separator, array|string|null $array = null): string {}

/** @before 8.0 */
function join(array|string $separator, array|string|null $array = null): string {}

/** @before 8.0 */
function array_key_exists($key, array|object $array): bool {}

/** @before 8.0 */
function key_exists($key, array|object $array): bool {}

/** @before 8.0 */
function ob_implicit_flush(int|bool $enable = 1): void {}

/** @before 8.0 */
function assert(mixed $assertion, mixed $description = null): bool {}

/** @before 8.0 */
function vsprintf(string $format, mixed $values): string {}

/** @before 8.0 */
function vprintf(string $format, mixed $values): int {}
