<?php
// The sqlite3 extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

const SQLITE3_ASSOC = 1;
const SQLITE3_NUM = 2;
const SQLITE3_BOTH = 3;
const SQLITE3_INTEGER = 1;
const SQLITE3_FLOAT = 2;
const SQLITE3_TEXT = 3;
const SQLITE3_BLOB = 4;
const SQLITE3_NULL = 5;
const SQLITE3_OPEN_READONLY = 1;
const SQLITE3_OPEN_READWRITE = 2;
const SQLITE3_OPEN_CREATE = 4;
const SQLITE3_DETERMINISTIC = 2048;

/** @since 8.3 */
class SQLite3Exception extends Exception {}

class SQLite3
{
    /** @since 8.0 */
    const OK = 0;

    /** @since 8.0 */
    const DENY = 1;

    /** @since 8.0 */
    const IGNORE = 2;

    /** @since 8.0 */
    const CREATE_INDEX = 1;

    /** @since 8.0 */
    const CREATE_TABLE = 2;

    /** @since 8.0 */
    const CREATE_TEMP_INDEX = 3;

    /** @since 8.0 */
    const CREATE_TEMP_TABLE = 4;

    /** @since 8.0 */
    const CREATE_TEMP_TRIGGER = 5;

    /** @since 8.0 */
    const CREATE_TEMP_VIEW = 6;

    /** @since 8.0 */
    const CREATE_TRIGGER = 7;

    /** @since 8.0 */
    const CREATE_VIEW = 8;

    /** @since 8.0 */
    const DELETE = 9;

    /** @since 8.0 */
    const DROP_INDEX = 10;

    /** @since 8.0 */
    const DROP_TABLE = 11;

    /** @since 8.0 */
    const DROP_TEMP_INDEX = 12;

    /** @since 8.0 */
    const DROP_TEMP_TABLE = 13;

    /** @since 8.0 */
    const DROP_TEMP_TRIGGER = 14;

    /** @since 8.0 */
    const DROP_TEMP_VIEW = 15;

    /** @since 8.0 */
    const DROP_TRIGGER = 16;

    /** @since 8.0 */
    const DROP_VIEW = 17;

    /** @since 8.0 */
    const INSERT = 18;

    /** @since 8.0 */
    const PRAGMA = 19;

    /** @since 8.0 */
    const READ = 20;

    /** @since 8.0 */
    const SELECT = 21;

    /** @since 8.0 */
    const TRANSACTION = 22;

    /** @since 8.0 */
    const UPDATE = 23;

    /** @since 8.0 */
    const ATTACH = 24;

    /** @since 8.0 */
    const DETACH = 25;

    /** @since 8.0 */
    const ALTER_TABLE = 26;

    /** @since 8.0 */
    const REINDEX = 27;

    /** @since 8.0 */
    const ANALYZE = 28;

    /** @since 8.0 */
    const CREATE_VTABLE = 29;

    /** @since 8.0 */
    const DROP_VTABLE = 30;

    /** @since 8.0 */
    const FUNCTION = 31;

    /** @since 8.0 */
    const SAVEPOINT = 32;

    /** @since 8.0 */
    const COPY = 0;

    /** @since 8.0 */
    const RECURSIVE = 33;

    public function __construct(string $filename, int $flags = SQLITE3_OPEN_READWRITE | SQLITE3_OPEN_CREATE, string $encryptionKey = "") {}

    /** @tentative-return */
    public function open(string $filename, int $flags = SQLITE3_OPEN_READWRITE | SQLITE3_OPEN_CREATE, string $encryptionKey = ""): void {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function close(): bool {}

    /** @before 8.4 */
    public function close() {}

    /** @tentative-return */
    public static function version(): array {}

    /** @tentative-return */
    public function lastInsertRowID(): int {}

    /** @tentative-return */
    public function lastErrorCode(): int {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function lastExtendedErrorCode(): int {}

    /** @tentative-return */
    public function lastErrorMsg(): string {}

    /** @tentative-return */
    public function changes(): int {}

    /** @tentative-return */
    public function busyTimeout(int $milliseconds): bool {}

    /** @tentative-return */
    public function loadExtension(string $name): bool {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function backup(SQLite3 $destination, string $sourceDatabase = "main", string $destinationDatabase = "main"): bool {}

    /** @tentative-return */
    public static function escapeString(string $string): string {}

    /** @tentative-return */
    public function prepare(string $query): SQLite3Stmt|false {}

    /** @tentative-return */
    public function exec(string $query): bool {}

    /** @tentative-return */
    public function query(string $query): SQLite3Result|false {}

    /** @tentative-return */
    public function querySingle(string $query, bool $entireRow = false): mixed {}

    /** @tentative-return */
    public function createFunction(string $name, callable $callback, int $argCount = -1, int $flags = 0): bool {}

    /** @tentative-return */
    public function createAggregate(string $name, callable $stepCallback, callable $finalCallback, int $argCount = -1): bool {}

    /** @tentative-return */
    public function createCollation(string $name, callable $callback): bool {}

    public function openBlob(string $table, string $column, int $rowid, string $database = "main", int $flags = SQLITE3_OPEN_READONLY) {}

    /** @tentative-return */
    public function enableExceptions(bool $enable = false): bool {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function enableExtendedResultCodes(bool $enable = true): bool {}

    /**
     * @since 8.0
     * @tentative-return
     */
    public function setAuthorizer(?callable $callback): bool {}
}

class SQLite3Stmt
{
    /** @since 8.5 */
    const EXPLAIN_MODE_PREPARED = 0;

    /** @since 8.5 */
    const EXPLAIN_MODE_EXPLAIN = 1;

    /** @since 8.5 */
    const EXPLAIN_MODE_EXPLAIN_QUERY_PLAN = 2;

    private function __construct(SQLite3 $sqlite3, string $query) {}

    /** @tentative-return */
    public function bindParam(string|int $param, mixed &$var, int $type = SQLITE3_TEXT): bool {}

    /** @tentative-return */
    public function bindValue(string|int $param, mixed $value, int $type = SQLITE3_TEXT): bool {}

    /** @tentative-return */
    public function clear(): bool {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function close(): true {}

    /**
     * @before 8.4
     * @tentative-return
     */
    public function close(): bool {}

    /** @tentative-return */
    public function execute(): SQLite3Result|false {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function getSQL(bool $expand = false): string|false {}

    /** @tentative-return */
    public function paramCount(): int {}

    /** @tentative-return */
    public function readOnly(): bool {}

    /** @tentative-return */
    public function reset(): bool {}

    /** @since 8.5 */
    public function busy(): bool {}

    /** @since 8.5 */
    public function explain(): int {}

    /** @since 8.5 */
    public function setExplain(int $mode): bool {}
}

class SQLite3Result
{
    private function __construct() {}

    /** @tentative-return */
    public function numColumns(): int {}

    /** @tentative-return */
    public function columnName(int $column): string|false {}

    /** @tentative-return */
    public function columnType(int $column): int|false {}

    /** @tentative-return */
    public function fetchArray(int $mode = SQLITE3_BOTH): array|false {}

    /** @since 8.5 */
    public function fetchAll(int $mode = SQLITE3_BOTH): array|false {}

    /** @tentative-return */
    public function reset(): bool {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function finalize(): true {}

    /** @before 8.4 */
    public function finalize() {}
}
