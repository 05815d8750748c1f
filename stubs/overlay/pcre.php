<?php

/**
 * @param-out array<string> $matches
 * @return 0|1|false
 */
function preg_match() {}

/**
 * @param-out array<list<string>> $matches
 * @return int<0, max>|false
 */
function preg_match_all() {}

/** @param-out int<0, max> $count */
function preg_replace() {}

/** @param-out int<0, max> $count */
function preg_filter() {}

/** @param-out int<0, max> $count */
function preg_replace_callback_array() {}

/**
 * @param callable(array<string>): mixed $callback
 * @param-out int<0, max> $count
 */
function preg_replace_callback() {}

/** @return list<string>|false */
function preg_split() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>|false
 */
function preg_grep() {}

/** @phpstan-impure */
function preg_last_error() {}

/** @phpstan-impure */
function preg_last_error_msg() {}

/** @var non-falsy-string */
const PCRE_VERSION = UNKNOWN;
