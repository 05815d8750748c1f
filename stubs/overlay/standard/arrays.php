<?php

/** @return int<0, max> */
function array_push() {}

/** @return int<0, max> */
function array_unshift() {}

/** @return int<0, max> */
function count() {}

/** @return int<0, max> */
function sizeof() {}

/**
 * @template T
 * @param array<T> $array
 * @param-out list<T> $array
 */
function sort() {}

/**
 * @template T
 * @param array<T> $array
 * @param-out list<T> $array
 */
function rsort() {}

/**
 * @template T
 * @param array<T> $array
 * @param-out list<T> $array
 */
function shuffle() {}

/**
 * @template T
 * @param array<T> $array
 * @param callable(T, T): (bool|float|int) $callback
 * @param-out list<T> $array
 */
function usort() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param-out array<TKey, TValue> $array
 */
function asort() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param-out array<TKey, TValue> $array
 */
function arsort() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param-out array<TKey, TValue> $array
 */
function ksort() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param-out array<TKey, TValue> $array
 */
function krsort() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param-out array<TKey, TValue> $array
 */
function natsort() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param-out array<TKey, TValue> $array
 */
function natcasesort() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param callable(TValue, TValue): (bool|float|int) $callback
 * @param-out array<TKey, TValue> $array
 */
function uasort() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param callable(TKey, TKey): (bool|float|int) $callback
 * @param-out array<TKey, TValue> $array
 */
function uksort() {}

/** @phpstan-impure */
function prev() {}

/** @phpstan-impure */
function next() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue>|object $array
 * @param callable(TValue, TKey, mixed): mixed $callback
 */
function array_walk() {}

/**
 * @template TKey of array-key
 * @param array<TKey, mixed> $haystack
 * @return TKey|false
 */
function array_search() {}

/**
 * @param array|string $var_name
 * @param array|string ...$var_names
 * @return array<string, mixed>
 */
function compact() {}

/**
 * @template T
 * @param T $value
 * @return array<int, T>
 */
function array_fill() {}

/**
 * @template T
 * @param T $value
 * @return array<T>
 */
function array_fill_keys() {}

/**
 * @template T
 * @param array<T> $array
 * @return T|null
 * @phpstan-impure
 */
function array_pop() {}

/**
 * @template T
 * @param array<T> $array
 * @return T|null
 * @phpstan-impure
 */
function array_shift() {}

/**
 * @template T
 * @param array<T> $array
 * @return ($array is non-empty-array ? T : T|null)
 */
function array_first() {}

/**
 * @template T
 * @param array<T> $array
 * @return ($array is non-empty-array ? T : T|null)
 */
function array_last() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_splice() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_slice() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_reverse() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_unique() {}

/**
 * @template TKey of array-key
 * @param array<TKey, mixed> $array
 * @return list<TKey>
 */
function array_keys() {}

/**
 * @template TKey of array-key
 * @param array<TKey, mixed> $array
 * @return ($array is non-empty-array ? TKey : TKey|null)
 */
function array_key_first() {}

/**
 * @template TKey of array-key
 * @param array<TKey, mixed> $array
 * @return ($array is non-empty-array ? TKey : TKey|null)
 */
function array_key_last() {}

/**
 * @template T
 * @param array<T> $array
 * @return list<T>
 */
function array_values() {}

/** @return array<int<1, max>> */
function array_count_values() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_intersect() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_intersect_key() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_intersect_ukey() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_uintersect() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_intersect_assoc() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_uintersect_assoc() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_intersect_uassoc() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_uintersect_uassoc() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_diff() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_diff_key() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_diff_ukey() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_udiff() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_diff_assoc() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_diff_uassoc() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_udiff_assoc() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_udiff_uassoc() {}

/** @param array $array */
function array_multisort() {}

/** @phpstan-impure */
function array_rand() {}

/**
 * @template T
 * @template TCarry
 * @param array<T> $array
 * @param callable(TCarry, T): TCarry $callback
 * @param TCarry $initial
 * @return TCarry
 */
function array_reduce() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_filter() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param callable(TValue, TKey): mixed $callback
 * @return TValue|null
 */
function array_find() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param callable(TValue, TKey): mixed $callback
 * @return TKey|null
 */
function array_find_key() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param callable(TValue, TKey): mixed $callback
 */
function array_any() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param callable(TValue, TKey): mixed $callback
 */
function array_all() {}

/** @return list<non-empty-array<mixed>> */
function array_chunk() {}

/**
 * @template T
 * @param array<T> $values
 * @return array<T>
 */
function array_combine() {}

/** @param string|int|float|bool|resource|null $key */
function array_key_exists() {}

/** @param string|int|float|bool|resource|null $key */
function key_exists() {}

/** @return list<float|int|string> */
function range() {}
