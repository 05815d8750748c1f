<?php

// Only in builds that name their provider.
/**
 * @var string
 * @since 8.5
 */
const PHP_BUILD_PROVIDER = UNKNOWN;

// Only in a file that has __halt_compiler().
/** @var int<1, max> */
const __COMPILER_HALT_OFFSET__ = UNKNOWN;

// Only in thread-safe builds.
function zend_thread_id(): int {}

/** @before 8.0 */
function get_class(?object $object = UNKNOWN): string|false {}

/**
 * @return benevolent<list<non-falsy-string>|null>
 * @before 8.0
 */
function get_class_methods(object|string $object_or_class): ?array {}

/** @before 8.0 */
function get_parent_class($object_or_class = UNKNOWN): string|false {}

final class Closure
{
    /** @from 7.0 */
    public function __invoke(mixed ...$args): mixed {}
}
