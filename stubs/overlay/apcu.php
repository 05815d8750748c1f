<?php

/**
 * @param string|array<string, mixed> $key
 * @return ($key is array ? array<string, int> : bool)
 * @phpstan-impure
 */
function apcu_store() {}

/**
 * @param string|array<string, mixed> $key
 * @return ($key is array ? array<string, int> : bool)
 * @phpstan-impure
 */
function apcu_add() {}

/**
 * @param-out bool $success
 * @phpstan-impure
 */
function apcu_inc() {}

/**
 * @param-out bool $success
 * @phpstan-impure
 */
function apcu_dec() {}

/**
 * @param string|array<string> $key
 * @param-out bool $success
 * @phpstan-impure
 */
function apcu_fetch() {}

/**
 * @param string|array<string> $key
 * @return ($key is array ? array<string, true> : bool)
 * @phpstan-impure
 */
function apcu_exists() {}

/**
 * @param string|array<string>|APCUIterator $key
 * @return ($key is array ? list<string> : bool)
 * @phpstan-impure
 */
function apcu_delete() {}
