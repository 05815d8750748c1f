<?php

// These need a newer OpenSSL than the WebAssembly builds have.
/**
 * @var int
 * @since 8.4
 */
const OPENSSL_KEYTYPE_X25519 = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const OPENSSL_KEYTYPE_ED25519 = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const OPENSSL_KEYTYPE_X448 = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const OPENSSL_KEYTYPE_ED448 = UNKNOWN;
