<?php

/**
 * @param resource|string $file
 * @return resource|false
 * @phpstan-impure
 */
function bzopen() {}

/**
 * @param resource $bz
 * @phpstan-impure
 */
function bzread() {}

/**
 * @param resource $bz
 * @phpstan-impure
 */
function bzwrite() {}

/**
 * @param resource $bz
 * @phpstan-impure
 */
function bzflush() {}

/**
 * @param resource $bz
 * @phpstan-impure
 */
function bzclose() {}

/**
 * @param resource $bz
 * @phpstan-impure
 */
function bzerrno() {}

/**
 * @param resource $bz
 * @phpstan-impure
 */
function bzerrstr() {}

/**
 * @param resource $bz
 * @return array{errno: int, errstr: string}
 * @phpstan-impure
 */
function bzerror() {}
