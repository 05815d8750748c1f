<?php

/**
 * @var int
 * @since 8.3
 */
const PGSQL_ERRORS_SQLSTATE = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const PGSQL_SHOW_CONTEXT_NEVER = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const PGSQL_SHOW_CONTEXT_ERRORS = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const PGSQL_SHOW_CONTEXT_ALWAYS = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const PGSQL_TRACE_SUPPRESS_TIMESTAMPS = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const PGSQL_TRACE_REGRESS_MODE = UNKNOWN;

/** @since 8.3 */
function pg_set_error_context_visibility(PgSql\Connection $connection, int $visibility): int {}

/**
 * @var int
 * @since 8.4
 */
const PGSQL_TUPLES_CHUNK = UNKNOWN;

/** @since 8.4 */
function pg_change_password(PgSql\Connection $connection, string $user, string $password): bool {}

/** @since 8.4 */
function pg_jit(?PgSql\Connection $connection = null): array {}

/** @since 8.4 */
function pg_put_copy_data(PgSql\Connection $connection, string $cmd): int {}

/** @since 8.4 */
function pg_put_copy_end(PgSql\Connection $connection, ?string $error = null): int {}

/** @since 8.4 */
function pg_result_memory_size(PgSql\Result $result): int {}

/** @since 8.4 */
function pg_set_chunked_rows_size(PgSql\Connection $connection, int $size): bool {}

/** @since 8.4 */
function pg_socket_poll($socket, int $read, int $write, int $timeout = -1): int {}

/** @since 8.5 */
function pg_close_stmt(PgSql\Connection $connection, string $statement_name): PgSql\Result|false {}

/** @since 8.5 */
function pg_service(?PgSql\Connection $connection = null): string {}

/** @from 8.3 */
function pg_trace(string $filename, string $mode = 'w', ?PgSql\Connection $connection = null, int $trace_mode = 0): bool {}

/** @from 8.4 */
function pg_select(PgSql\Connection $connection, string $table_name, array $conditions = [], int $flags = PGSQL_DML_EXEC, int $mode = PGSQL_ASSOC): array|string|false {}
