<?php

/** @param-out string $output */
function openssl_x509_export() {}

/** @param-out string $output */
function openssl_csr_export() {}

/** @param-out string $output */
function openssl_pkey_export() {}

/** @param-out string $output */
function openssl_pkcs12_export() {}

/** @param-out string $output */
function openssl_open() {}

/** @param-out array{cert?: string, pkey?: string, extracerts?: list<string>} $certificates */
function openssl_pkcs12_read() {}

/** @param-out string $encrypted_data */
function openssl_private_encrypt() {}

/** @param-out string $encrypted_data */
function openssl_public_encrypt() {}

/** @param-out string $decrypted_data */
function openssl_private_decrypt() {}

/** @param-out string $decrypted_data */
function openssl_public_decrypt() {}

/** @param-out string $signature */
function openssl_sign() {}

/** @return -1|0|1|false */
function openssl_verify() {}

/**
 * @param-out string $sealed_data
 * @param-out list<string> $encrypted_keys
 * @param-out string $iv
 */
function openssl_seal() {}

/** @return list<non-falsy-string> */
function openssl_get_md_methods() {}

/** @return list<non-falsy-string> */
function openssl_get_cipher_methods() {}

/** @param-out string|null $tag */
function openssl_encrypt() {}

/**
 * @param-out bool $strong_result
 * @phpstan-impure
 */
function openssl_random_pseudo_bytes() {}

/** @phpstan-impure */
function openssl_error_string() {}

/** @return array<string, string> */
function openssl_get_cert_locations() {}

/** @replaces-resource */
class OpenSSLCertificate {}

/** @replaces-resource */
class OpenSSLCertificateSigningRequest {}

/** @replaces-resource */
class OpenSSLAsymmetricKey {}

/** @var int<1, max> */
const OPENSSL_VERSION_NUMBER = UNKNOWN;
