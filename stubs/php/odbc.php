<?php
// The odbc extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

/** @var string */
const ODBC_TYPE = UNKNOWN;

const ODBC_BINMODE_PASSTHRU = 0;
const ODBC_BINMODE_RETURN = 1;
const ODBC_BINMODE_CONVERT = 2;
const SQL_ODBC_CURSORS = 110;
const SQL_CUR_USE_DRIVER = 2;
const SQL_CUR_USE_IF_NEEDED = 0;
const SQL_CUR_USE_ODBC = 1;
const SQL_CONCURRENCY = 7;
const SQL_CONCUR_READ_ONLY = 1;
const SQL_CONCUR_LOCK = 2;
const SQL_CONCUR_ROWVER = 3;
const SQL_CONCUR_VALUES = 4;
const SQL_CURSOR_TYPE = 6;
const SQL_CURSOR_FORWARD_ONLY = 0;
const SQL_CURSOR_KEYSET_DRIVEN = 1;
const SQL_CURSOR_DYNAMIC = 2;
const SQL_CURSOR_STATIC = 3;
const SQL_KEYSET_SIZE = 8;
const SQL_FETCH_FIRST = 2;
const SQL_FETCH_NEXT = 1;
const SQL_CHAR = 1;
const SQL_VARCHAR = 12;
const SQL_LONGVARCHAR = -1;
const SQL_DECIMAL = 3;
const SQL_NUMERIC = 2;
const SQL_BIT = -7;
const SQL_TINYINT = -6;
const SQL_SMALLINT = 5;
const SQL_INTEGER = 4;
const SQL_BIGINT = -5;
const SQL_REAL = 7;
const SQL_FLOAT = 6;
const SQL_DOUBLE = 8;
const SQL_BINARY = -2;
const SQL_VARBINARY = -3;
const SQL_LONGVARBINARY = -4;
const SQL_DATE = 9;
const SQL_TIME = 10;
const SQL_TIMESTAMP = 11;
const SQL_TYPE_DATE = 91;
const SQL_TYPE_TIME = 92;
const SQL_TYPE_TIMESTAMP = 93;
const SQL_WCHAR = -8;
const SQL_WVARCHAR = -9;
const SQL_WLONGVARCHAR = -10;
const SQL_BEST_ROWID = 1;
const SQL_ROWVER = 2;
const SQL_SCOPE_CURROW = 0;
const SQL_SCOPE_TRANSACTION = 1;
const SQL_SCOPE_SESSION = 2;
const SQL_NO_NULLS = 0;
const SQL_NULLABLE = 1;
const SQL_INDEX_UNIQUE = 0;
const SQL_INDEX_ALL = 1;
const SQL_ENSURE = 1;
const SQL_QUICK = 0;
function odbc_close_all(): void {}
function odbc_binmode($statement, int $mode): bool {}
function odbc_longreadlen($statement, int $length): bool {}
function odbc_prepare($odbc, string $query) {}
function odbc_execute($statement, array $params = []): bool {}
function odbc_cursor($statement): string|false {}
function odbc_data_source($odbc, int $fetch_type): array|false|null {}
function odbc_exec($odbc, string $query) {}
function odbc_do($odbc, string $query) {}
function odbc_fetch_object($statement, int $row = -1): stdClass|false {}
function odbc_fetch_array($statement, int $row = -1): array|false {}
function odbc_fetch_into($statement, &$array, int $row = 0): int|false {}
function odbc_fetch_row($statement, ?int $row = null): bool {}
function odbc_result($statement, string|int $field): string|bool|null {}

/** @deprecated 8.1 */
function odbc_result_all($statement, string $format = ""): int|false {}

function odbc_free_result($statement): bool {}
function odbc_connect(string $dsn, string $user, string $password, int $cursor_option = SQL_CUR_USE_DRIVER) {}
function odbc_pconnect(string $dsn, string $user, string $password, int $cursor_option = SQL_CUR_USE_DRIVER) {}
function odbc_close($odbc): void {}
function odbc_num_rows($statement): int {}
function odbc_next_result($statement): bool {}
function odbc_num_fields($statement): int {}
function odbc_field_name($statement, int $field): string|false {}
function odbc_field_type($statement, int $field): string|false {}
function odbc_field_len($statement, int $field): int|false {}
function odbc_field_precision($statement, int $field): int|false {}
function odbc_field_scale($statement, int $field): int|false {}
function odbc_field_num($statement, string $field): int|false {}
function odbc_autocommit($odbc, bool $enable = false): int|bool {}
function odbc_commit($odbc): bool {}
function odbc_rollback($odbc): bool {}
function odbc_error($odbc = null): string {}
function odbc_errormsg($odbc = null): string {}
function odbc_setoption($odbc, int $which, int $option, int $value): bool {}
function odbc_tables($odbc, ?string $catalog = null, ?string $schema = null, ?string $table = null, ?string $types = null) {}
function odbc_columns($odbc, ?string $catalog = null, ?string $schema = null, ?string $table = null, ?string $column = null) {}
function odbc_gettypeinfo($odbc, int $data_type = 0) {}
function odbc_primarykeys($odbc, ?string $catalog, string $schema, string $table) {}
function odbc_procedurecolumns($odbc, ?string $catalog = null, ?string $schema = null, ?string $procedure = null, ?string $column = null) {}
function odbc_procedures($odbc, ?string $catalog = null, ?string $schema = null, ?string $procedure = null) {}
function odbc_foreignkeys($odbc, ?string $pk_catalog, string $pk_schema, string $pk_table, string $fk_catalog, string $fk_schema, string $fk_table) {}
function odbc_specialcolumns($odbc, int $type, ?string $catalog, string $schema, string $table, int $scope, int $nullable) {}
function odbc_statistics($odbc, ?string $catalog, string $schema, string $table, int $unique, int $accuracy) {}
function odbc_tableprivileges($odbc, ?string $catalog, string $schema, string $table) {}
function odbc_columnprivileges($odbc, ?string $catalog, string $schema, string $table, string $column) {}

/** @since 8.2 */
function odbc_connection_string_is_quoted(string $str): bool {}

/** @since 8.2 */
function odbc_connection_string_should_quote(string $str): bool {}

/** @since 8.2 */
function odbc_connection_string_quote(string $str): string {}
