<?php

/** @return non-falsy-string */
function hash() {}

/** @return non-falsy-string */
function hash_hmac() {}

/** @return non-falsy-string */
function hash_pbkdf2() {}

/**
 * @return non-falsy-string
 * @phpstan-impure
 */
function hash_final() {}

/**
 * @return non-falsy-string|false
 * @phpstan-impure
 */
function hash_file() {}

/**
 * @return non-falsy-string|false
 * @phpstan-impure
 */
function hash_hmac_file() {}

/** @return non-falsy-string */
function hash_hkdf() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function hash_update_stream() {}

/**
 * @param resource|null $stream_context
 * @phpstan-impure
 */
function hash_update_file() {}

/** @return non-empty-list<non-falsy-string> */
function hash_algos() {}

/** @return non-empty-list<non-falsy-string> */
function hash_hmac_algos() {}

/** @replaces-resource */
class HashContext {}
