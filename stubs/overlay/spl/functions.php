<?php

/**
 * @param object|string $object_or_class
 * @return benevolent<array<class-string, class-string>|false>
 */
function class_implements() {}

/**
 * @param object|string $object_or_class
 * @return benevolent<array<class-string, class-string>|false>
 */
function class_parents() {}

/**
 * @param object|string $object_or_class
 * @return benevolent<array<class-string, class-string>|false>
 */
function class_uses() {}

/**
 * @return list<callable>
 * @phpstan-impure
 */
function spl_autoload_functions() {}

/**
 * @param (callable(string): mixed)|null $callback
 * @phpstan-impure
 */
function spl_autoload_register() {}

/** @return array<class-string, class-string> */
function spl_classes() {}

/** @return non-falsy-string */
function spl_object_hash() {}

/**
 * @return int<0, max>
 * @phpstan-impure
 */
function iterator_count() {}

/**
 * @template TKey
 * @template TValue
 * @param iterable<TKey, TValue> $iterator
 * @return ($preserve_keys is false ? list<TValue> : array<TKey, TValue>)
 * @phpstan-impure
 */
function iterator_to_array() {}
