<?php

/** @removed 7.0 */
const MYSQL_ASSOC = 1;

/** @removed 7.0 */
const MYSQL_NUM = 2;

/** @removed 7.0 */
const MYSQL_BOTH = 3;

/** @removed 7.0 */
const MYSQL_CLIENT_COMPRESS = 32;

/** @removed 7.0 */
const MYSQL_CLIENT_IGNORE_SPACE = 256;

/** @removed 7.0 */
const MYSQL_CLIENT_INTERACTIVE = 1024;

/** @removed 7.0 */
const MYSQL_CLIENT_SSL = 2048;

/** @removed 7.0 */
function mysql_affected_rows($link = null): int {}

/** @removed 7.0 */
function mysql_client_encoding($link = null): string {}

/** @removed 7.0 */
function mysql_close($link = null): bool {}

/**
 * @return resource|false
 * @removed 7.0
 */
function mysql_connect($server = UNKNOWN, $username = UNKNOWN, $password = UNKNOWN, $new_link = false, $client_flags = 0) {}

/** @removed 7.0 */
function mysql_create_db(string $database_name, $link = null): bool {}

/** @removed 7.0 */
function mysql_data_seek($result, int $row_number): bool {}

/** @removed 7.0 */
function mysql_db_name($result, int $row, $field = null): string|false {}

/**
 * @return benevolent<resource|bool>
 * @removed 7.0
 */
function mysql_db_query(string $database, string $query, $link = null) {}

/** @removed 7.0 */
function mysql_drop_db(string $database_name, $link = null): bool {}

/** @removed 7.0 */
function mysql_errno($link = null): int {}

/** @removed 7.0 */
function mysql_error($link = null): string {}

/** @removed 7.0 */
function mysql_escape_string(string $unescaped_string): string {}

/**
 * @phpstan-impure
 * @removed 7.0
 */
function mysql_fetch_array($result, int $result_type = MYSQL_BOTH): array|false {}

/**
 * @phpstan-impure
 * @removed 7.0
 */
function mysql_fetch_assoc($result): array|false {}

/**
 * @phpstan-impure
 * @removed 7.0
 */
function mysql_fetch_field($result, int $field_offset = 0): object|false {}

/** @removed 7.0 */
function mysql_fetch_lengths($result): array|false {}

/**
 * @phpstan-impure
 * @removed 7.0
 */
function mysql_fetch_object($result, string $class_name = 'stdClass', array $params = []): object|false {}

/**
 * @phpstan-impure
 * @removed 7.0
 */
function mysql_fetch_row($result): array|false {}

/** @removed 7.0 */
function mysql_field_flags($result, int $field_offset): string|false {}

/** @removed 7.0 */
function mysql_field_len($result, int $field_offset): int|false {}

/** @removed 7.0 */
function mysql_field_name($result, int $field_offset): string|false {}

/** @removed 7.0 */
function mysql_field_seek($result, int $field_offset): bool {}

/** @removed 7.0 */
function mysql_field_table($result, int $field_offset): string {}

/** @removed 7.0 */
function mysql_field_type($result, int $field_offset): string {}

/** @removed 7.0 */
function mysql_free_result($result): bool {}

/** @removed 7.0 */
function mysql_get_client_info(): string {}

/** @removed 7.0 */
function mysql_get_host_info($link = null): string|false {}

/** @removed 7.0 */
function mysql_get_proto_info($link = null): int|false {}

/** @removed 7.0 */
function mysql_get_server_info($link = null): string|false {}

/** @removed 7.0 */
function mysql_info($link = null): string|false {}

/** @removed 7.0 */
function mysql_insert_id($link = null): int {}

/**
 * @return resource|false
 * @removed 7.0
 */
function mysql_list_dbs($link = null) {}

/**
 * @return resource|false
 * @removed 7.0
 */
function mysql_list_fields(string $database_name, string $table_name, $link = null) {}

/**
 * @return resource|false
 * @removed 7.0
 */
function mysql_list_processes($link = null) {}

/**
 * @return resource|false
 * @removed 7.0
 */
function mysql_list_tables(string $database, $link = null) {}

/** @removed 7.0 */
function mysql_num_fields($result): int|false {}

/** @removed 7.0 */
function mysql_num_rows($result): int|false {}

/**
 * @return resource|false
 * @removed 7.0
 */
function mysql_pconnect($server = UNKNOWN, $username = UNKNOWN, $password = UNKNOWN, $client_flags = 0) {}

/** @removed 7.0 */
function mysql_ping($link = null): bool {}

/**
 * @return benevolent<resource|bool>
 * @phpstan-impure
 * @removed 7.0
 */
function mysql_query(string $query, $link = null) {}

/** @removed 7.0 */
function mysql_real_escape_string(string $unescaped_string, $link = null): string {}

/** @removed 7.0 */
function mysql_result($result, int $row, $field = 0): string|false {}

/** @removed 7.0 */
function mysql_select_db(string $database_name, $link = null): bool {}

/** @removed 7.0 */
function mysql_set_charset(string $charset, $link = null): bool {}

/** @removed 7.0 */
function mysql_stat($link = null): ?string {}

/** @removed 7.0 */
function mysql_tablename($result, int $i): string|false {}

/** @removed 7.0 */
function mysql_thread_id($link = null): int|false {}

/**
 * @return benevolent<resource|bool>
 * @phpstan-impure
 * @removed 7.0
 */
function mysql_unbuffered_query(string $query, $link = null) {}
