<?php

/**
 * @return list<string>|false
 * @phpstan-impure
 */
function gzfile() {}

/**
 * @return resource|false
 * @phpstan-impure
 */
function gzopen() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function gzwrite() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function gzputs() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function gzrewind() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function gzclose() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function gzeof() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function gzgetc() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function gzpassthru() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function gzseek() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function gztell() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function gzread() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function gzgets() {}

/** @replaces-resource */
class InflateContext {}

/** @replaces-resource */
class DeflateContext {}
