<?php

// Only on Windows.
/** @var int<4, max> */
const PHP_WINDOWS_VERSION_MAJOR = UNKNOWN;

/** @var int<0, max> */
const PHP_WINDOWS_VERSION_MINOR = UNKNOWN;

/** @var int<1, max> */
const PHP_WINDOWS_VERSION_BUILD = UNKNOWN;

/** @var int */
const PHP_WINDOWS_VERSION_PLATFORM = UNKNOWN;

/** @var int */
const PHP_WINDOWS_VERSION_SP_MAJOR = UNKNOWN;

/** @var int */
const PHP_WINDOWS_VERSION_SP_MINOR = UNKNOWN;

/** @var int */
const PHP_WINDOWS_VERSION_SUITEMASK = UNKNOWN;

/** @var int */
const PHP_WINDOWS_VERSION_PRODUCTTYPE = UNKNOWN;

const PHP_WINDOWS_NT_WORKSTATION = 1;
const PHP_WINDOWS_NT_DOMAIN_CONTROLLER = 2;
const PHP_WINDOWS_NT_SERVER = 3;

/** @since 7.4 */
const PHP_WINDOWS_EVENT_CTRL_C = 0;

/** @since 7.4 */
const PHP_WINDOWS_EVENT_CTRL_BREAK = 1;

/** @since 7.4 */
function sapi_windows_set_ctrl_handler(?callable $handler, bool $add = true): bool {}

/** @since 7.4 */
function sapi_windows_generate_ctrl_event(int $event, int $pid = 0): bool {}

/** @since 7.1 */
function sapi_windows_cp_conv(int|string $in_codepage, int|string $out_codepage, string $subject): ?string {}

/**
 * @phpstan-impure
 * @since 7.1
 */
function sapi_windows_cp_get(string $kind = ''): int {}

/**
 * @phpstan-impure
 * @since 7.1
 */
function sapi_windows_cp_is_utf8(): bool {}

/**
 * @phpstan-impure
 * @since 7.1
 */
function sapi_windows_cp_set(int $codepage): bool {}

/**
 * @param resource $stream
 * @phpstan-impure
 * @since 7.2
 */
function sapi_windows_vt100_support($stream, ?bool $enable = null): bool {}

function imagegrabscreen(): GdImage|false {}
function imagegrabwindow(int $handle, bool $client_area = false): GdImage|false {}

/** @phpstan-impure */
function com_create_guid(): string|false {}

class variant
{
    public function __construct(mixed $value = null, int $type = UNKNOWN, int $codepage = UNKNOWN) {}
    public function __call($name, $arguments) {}
    public function __get($name) {}
    public function __set($name, $value) {}
}

class com extends variant
{
    public function __construct(string $module_name, array|string|null $server_name = null, int $codepage = UNKNOWN, string $typelib = '') {}
}

class dotnet extends variant
{
    public function __construct(string $assembly_name, string $datatype_name, int $codepage = UNKNOWN) {}
}

final class com_exception extends Exception {}
