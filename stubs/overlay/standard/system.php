<?php

/**
 * @param callable|null $callback
 * @phpstan-impure
 */
function ob_start() {}

/** @phpstan-impure */
function ob_flush() {}

/** @phpstan-impure */
function ob_clean() {}

/** @phpstan-impure */
function ob_end_flush() {}

/** @phpstan-impure */
function ob_end_clean() {}

/** @phpstan-impure */
function ob_get_status() {}

/**
 * @return benevolent<string|false>
 * @phpstan-impure
 */
function ob_get_flush() {}

/**
 * @return benevolent<string|false>
 * @phpstan-impure
 */
function ob_get_clean() {}

/**
 * @return benevolent<string|false>
 * @phpstan-impure
 */
function ob_get_contents() {}

/**
 * @return int<0, max>
 * @phpstan-impure
 */
function ob_get_level() {}

/**
 * @return int<0, max>|false
 * @phpstan-impure
 */
function ob_get_length() {}

/**
 * @return list<string>
 * @phpstan-impure
 */
function ob_list_handlers() {}

/**
 * @return list<string>
 * @phpstan-impure
 */
function headers_list() {}

/**
 * @return ($name is null ? array<string, string> : string|false)
 * @phpstan-impure
 */
function getenv() {}

/**
 * @param-out int $rest_index
 * @return benevolent<array<string, string|false|list<mixed>>|false>
 */
function getopt() {}

/** @phpstan-impure */
function putenv() {}

/** @phpstan-impure */
function sleep() {}

/** @phpstan-impure */
function error_log() {}

/** @phpstan-impure */
function ini_set() {}

/** @phpstan-impure */
function ini_alter() {}

/** @phpstan-impure */
function set_include_path() {}

/** @phpstan-impure */
function ignore_user_abort() {}

/** @phpstan-impure */
function connection_status() {}

/** @phpstan-impure */
function mail() {}

/** @phpstan-impure */
function setcookie() {}

/** @phpstan-impure */
function setrawcookie() {}

/** @phpstan-impure */
function http_response_code() {}

/** @phpstan-impure */
function call_user_func() {}

/** @phpstan-impure */
function call_user_func_array() {}

/** @phpstan-impure */
function forward_static_call() {}

/** @phpstan-impure */
function forward_static_call_array() {}

/** @phpstan-impure */
function shell_exec() {}

/** @phpstan-impure */
function extract() {}

/**
 * @return 0|1
 * @phpstan-impure
 */
function connection_aborted() {}

/**
 * @return array{type: int, message: string, file: string, line: int}|null
 * @phpstan-impure
 */
function error_get_last() {}

/**
 * @return ($return is true ? string : bool)
 * @phpstan-impure
 */
function highlight_file() {}

/**
 * @return ($return is true ? string : bool)
 * @phpstan-impure
 */
function show_source() {}

/** @return ($return is true ? string : true) */
function highlight_string() {}

/** @return ($return is true ? string : true) */
function print_r() {}

/** @return ($return is true ? string : null) */
function var_export() {}

/**
 * @return array{float, float, float}|false
 * @phpstan-impure
 */
function sys_getloadavg() {}

/**
 * @return list<string>|false
 * @phpstan-impure
 */
function gethostbynamel() {}

/**
 * @return ($as_number is true ? benevolent<float|int> : benevolent<array{int, int}|false>)
 * @phpstan-impure
 */
function hrtime() {}

/**
 * @return ($as_float is true ? float : non-falsy-string)
 * @phpstan-impure
 */
function microtime() {}

/**
 * @return ($as_float is true ? float : array{sec: int, usec: int, minuteswest: int, dsttime: int})
 * @phpstan-impure
 */
function gettimeofday() {}

/**
 * @return benevolent<array<string, int>|false>
 * @phpstan-impure
 */
function getrusage() {}

/**
 * @return benevolent<int|false>
 * @phpstan-impure
 */
function getmypid() {}

/**
 * @param-out string $filename
 * @param-out int $line
 * @phpstan-impure
 */
function headers_sent() {}

/**
 * @param-out list<string> $output
 * @param-out int $result_code
 * @phpstan-impure
 */
function exec() {}

/**
 * @param-out int $result_code
 * @phpstan-impure
 */
function system() {}

/**
 * @param-out int $result_code
 * @phpstan-impure
 */
function passthru() {}

/** @return non-falsy-string */
function escapeshellarg() {}

/**
 * @param-out array<int, resource> $pipes
 * @return resource|false
 * @phpstan-impure
 */
function proc_open() {}

/**
 * @param resource $process
 * @phpstan-impure
 */
function proc_close() {}

/**
 * @param resource $process
 * @phpstan-impure
 */
function proc_terminate() {}

/**
 * @param resource $process
 * @return array{command: string, pid: int, cached?: bool, running: bool, signaled: bool, stopped: bool, exitcode: int, termsig: int, stopsig: int}
 * @phpstan-impure
 */
function proc_get_status() {}

/** @return ($extension is null ? non-falsy-string : string|false) */
function phpversion() {}

/** @return benevolent<non-falsy-string|false> */
function php_sapi_name() {}

/** @param-out string $callable_name */
function is_callable() {}

/**
 * @return bool
 * @phpstan-assert-if-true float $var
 */
function is_real() {}

/** @return non-falsy-string */
function get_debug_type() {}

/** @return non-falsy-string */
function serialize() {}

/**
 * @param resource|null $context
 * @return ($associative is false ? list<string>|false : array<string|list<string>>|false)
 * @phpstan-impure
 */
function get_headers() {}

/**
 * @return list<string>|null
 * @phpstan-impure
 */
function http_get_last_response_headers() {}

/**
 * @return array{array<mixed>, array<mixed>}
 * @throws RequestParseBodyException
 */
function request_parse_body() {}

/**
 * @return int<1, max>
 * @phpstan-impure
 */
function memory_get_usage() {}

/**
 * @return int<1, max>
 * @phpstan-impure
 */
function memory_get_peak_usage() {}

/** @return ($operator is null ? -1|0|1 : bool) */
function version_compare() {}

/**
 * @param-out list<array<string, mixed>> $authoritative_name_servers
 * @param-out list<array<string, mixed>> $additional_records
 * @return list<array<string, mixed>>|false
 * @phpstan-impure
 */
function dns_get_record() {}

/**
 * @param-out list<string> $hosts
 * @param-out list<int> $weights
 * @phpstan-impure
 */
function dns_get_mx() {}

/**
 * @param-out list<string> $hosts
 * @param-out list<int> $weights
 * @phpstan-impure
 */
function getmxrr() {}

/** @throws ArithmeticError */
function intdiv() {}

/** @return bool */
function dl() {}

/** @return bool */
function get_magic_quotes_gpc() {}

/** @return bool */
function get_magic_quotes_runtime() {}
