<?php
// The fileinfo extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

const FILEINFO_NONE = 0;
const FILEINFO_SYMLINK = 2;
const FILEINFO_MIME = 1040;
const FILEINFO_MIME_TYPE = 16;
const FILEINFO_MIME_ENCODING = 1024;
const FILEINFO_DEVICES = 8;
const FILEINFO_CONTINUE = 32;
const FILEINFO_PRESERVE_ATIME = 128;
const FILEINFO_RAW = 256;

/** @since 8.2 */
const FILEINFO_APPLE = 2048;

/** @since 7.2 */
const FILEINFO_EXTENSION = 16777216;

function finfo_open(int $flags = FILEINFO_NONE, ?string $magic_database = null): finfo|false {}

/**
 * @deprecated 8.5 as finfo objects are freed automatically
 * @from 8.5
 */
function finfo_close(finfo $finfo): true {}

/**
 * @deprecated 8.5 as finfo objects are freed automatically
 * @from 8.1
 * @before 8.5
 */
function finfo_close(finfo $finfo): bool {}

/**
 * @deprecated 8.5 as finfo objects are freed automatically
 * @before 8.1
 */
function finfo_close($finfo): bool {}

/** @from 8.4 */
function finfo_set_flags(finfo $finfo, int $flags): true {}

/**
 * @from 8.1
 * @before 8.4
 */
function finfo_set_flags(finfo $finfo, int $flags): bool {}

/** @before 8.1 */
function finfo_set_flags($finfo, int $flags): bool {}

/** @from 8.1 */
function finfo_file(finfo $finfo, string $filename, int $flags = FILEINFO_NONE, $context = null): string|false {}

/** @before 8.1 */
function finfo_file($finfo, string $filename, int $flags = FILEINFO_NONE, $context = null): string|false {}

/** @from 8.1 */
function finfo_buffer(finfo $finfo, string $string, int $flags = FILEINFO_NONE, $context = null): string|false {}

/** @before 8.1 */
function finfo_buffer($finfo, string $string, int $flags = FILEINFO_NONE, $context = null): string|false {}

function mime_content_type($filename): string|false {}

class finfo
{
    public function __construct(int $flags = FILEINFO_NONE, ?string $magic_database = null) {}

    /** @tentative-return */
    public function file(string $filename, int $flags = FILEINFO_NONE, $context = null): string|false {}

    /** @tentative-return */
    public function buffer(string $string, int $flags = FILEINFO_NONE, $context = null): string|false {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function set_flags(int $flags): true {}

    /** @before 8.4 */
    public function set_flags(int $flags) {}
}
