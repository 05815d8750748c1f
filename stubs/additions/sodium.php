<?php

/** @since 8.4 */
const SODIUM_CRYPTO_AEAD_AEGIS128L_KEYBYTES = 16;

/** @since 8.4 */
const SODIUM_CRYPTO_AEAD_AEGIS128L_NSECBYTES = 0;

/** @since 8.4 */
const SODIUM_CRYPTO_AEAD_AEGIS128L_NPUBBYTES = 16;

/** @since 8.4 */
const SODIUM_CRYPTO_AEAD_AEGIS128L_ABYTES = 32;

/** @since 8.4 */
const SODIUM_CRYPTO_AEAD_AEGIS256_KEYBYTES = 32;

/** @since 8.4 */
const SODIUM_CRYPTO_AEAD_AEGIS256_NSECBYTES = 0;

/** @since 8.4 */
const SODIUM_CRYPTO_AEAD_AEGIS256_NPUBBYTES = 32;

/** @since 8.4 */
const SODIUM_CRYPTO_AEAD_AEGIS256_ABYTES = 32;

/** @since 8.4 */
function sodium_crypto_aead_aegis128l_decrypt(string $ciphertext, string $additional_data, string $nonce, string $key): string|false {}

/** @since 8.4 */
function sodium_crypto_aead_aegis128l_encrypt(string $message, string $additional_data, string $nonce, string $key): string {}

/** @since 8.4 */
function sodium_crypto_aead_aegis128l_keygen(): string {}

/** @since 8.4 */
function sodium_crypto_aead_aegis256_decrypt(string $ciphertext, string $additional_data, string $nonce, string $key): string|false {}

/** @since 8.4 */
function sodium_crypto_aead_aegis256_encrypt(string $message, string $additional_data, string $nonce, string $key): string {}

/** @since 8.4 */
function sodium_crypto_aead_aegis256_keygen(): string {}
