<?php
// The pdo extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

function pdo_drivers(): array {}

class PDOException extends RuntimeException
{
    protected $code;
    public ?array $errorInfo;
}

class PDO
{
    const PARAM_NULL = 0;
    const PARAM_BOOL = 5;
    const PARAM_INT = 1;
    const PARAM_STR = 2;
    const PARAM_LOB = 3;
    const PARAM_STMT = 4;
    const PARAM_INPUT_OUTPUT = 2147483648;

    /** @since 7.2 */
    const PARAM_STR_NATL = 1073741824;

    /** @since 7.2 */
    const PARAM_STR_CHAR = 536870912;

    const PARAM_EVT_ALLOC = 0;
    const PARAM_EVT_FREE = 1;
    const PARAM_EVT_EXEC_PRE = 2;
    const PARAM_EVT_EXEC_POST = 3;
    const PARAM_EVT_FETCH_PRE = 4;
    const PARAM_EVT_FETCH_POST = 5;
    const PARAM_EVT_NORMALIZE = 6;

    /** @since 8.0 */
    const FETCH_DEFAULT = 0;

    const FETCH_LAZY = 1;
    const FETCH_ASSOC = 2;
    const FETCH_NUM = 3;
    const FETCH_BOTH = 4;
    const FETCH_OBJ = 5;
    const FETCH_BOUND = 6;
    const FETCH_COLUMN = 7;
    const FETCH_CLASS = 8;
    const FETCH_INTO = 9;
    const FETCH_FUNC = 10;

    /** @var int */
    const FETCH_GROUP = UNKNOWN;

    /** @var int */
    const FETCH_UNIQUE = UNKNOWN;

    const FETCH_KEY_PAIR = 12;

    /** @var int */
    const FETCH_CLASSTYPE = UNKNOWN;

    /** @var int */
    const FETCH_SERIALIZE = UNKNOWN;

    /** @var int */
    const FETCH_PROPS_LATE = UNKNOWN;

    const FETCH_NAMED = 11;
    const ATTR_AUTOCOMMIT = 0;
    const ATTR_PREFETCH = 1;
    const ATTR_TIMEOUT = 2;
    const ATTR_ERRMODE = 3;
    const ATTR_SERVER_VERSION = 4;
    const ATTR_CLIENT_VERSION = 5;
    const ATTR_SERVER_INFO = 6;
    const ATTR_CONNECTION_STATUS = 7;
    const ATTR_CASE = 8;
    const ATTR_CURSOR_NAME = 9;
    const ATTR_CURSOR = 10;
    const ATTR_ORACLE_NULLS = 11;
    const ATTR_PERSISTENT = 12;
    const ATTR_STATEMENT_CLASS = 13;
    const ATTR_FETCH_TABLE_NAMES = 14;
    const ATTR_FETCH_CATALOG_NAMES = 15;
    const ATTR_DRIVER_NAME = 16;
    const ATTR_STRINGIFY_FETCHES = 17;
    const ATTR_MAX_COLUMN_LEN = 18;
    const ATTR_EMULATE_PREPARES = 20;
    const ATTR_DEFAULT_FETCH_MODE = 19;

    /** @since 7.2 */
    const ATTR_DEFAULT_STR_PARAM = 21;

    const ERRMODE_SILENT = 0;
    const ERRMODE_WARNING = 1;
    const ERRMODE_EXCEPTION = 2;
    const CASE_NATURAL = 0;
    const CASE_LOWER = 2;
    const CASE_UPPER = 1;
    const NULL_NATURAL = 0;
    const NULL_EMPTY_STRING = 1;
    const NULL_TO_STRING = 2;
    const ERR_NONE = '00000';
    const FETCH_ORI_NEXT = 0;
    const FETCH_ORI_PRIOR = 1;
    const FETCH_ORI_FIRST = 2;
    const FETCH_ORI_LAST = 3;
    const FETCH_ORI_ABS = 4;
    const FETCH_ORI_REL = 5;
    const CURSOR_FWDONLY = 0;
    const CURSOR_SCROLL = 1;

    /** @deprecated 8.5 use Pdo\Mysql::ATTR_USE_BUFFERED_QUERY instead */
    const MYSQL_ATTR_USE_BUFFERED_QUERY = 1000;

    /** @deprecated 8.5 use Pdo\Mysql::ATTR_LOCAL_INFILE instead */
    const MYSQL_ATTR_LOCAL_INFILE = 1001;

    /** @deprecated 8.5 use Pdo\Mysql::ATTR_INIT_COMMAND instead */
    const MYSQL_ATTR_INIT_COMMAND = 1002;

    /** @deprecated 8.5 use Pdo\Mysql::ATTR_COMPRESS instead */
    const MYSQL_ATTR_COMPRESS = 1003;

    /**
     * @var int
     * @deprecated 8.5 use Pdo\Mysql::ATTR_DIRECT_QUERY instead
     */
    const MYSQL_ATTR_DIRECT_QUERY = UNKNOWN;

    /**
     * @var int
     * @deprecated 8.5 use Pdo\Mysql::ATTR_FOUND_ROWS instead
     */
    const MYSQL_ATTR_FOUND_ROWS = UNKNOWN;

    /**
     * @var int
     * @deprecated 8.5 use Pdo\Mysql::ATTR_IGNORE_SPACE instead
     */
    const MYSQL_ATTR_IGNORE_SPACE = UNKNOWN;

    /**
     * @var int
     * @deprecated 8.5 use Pdo\Mysql::ATTR_SSL_KEY instead
     */
    const MYSQL_ATTR_SSL_KEY = UNKNOWN;

    /**
     * @var int
     * @deprecated 8.5 use Pdo\Mysql::ATTR_SSL_CERT instead
     */
    const MYSQL_ATTR_SSL_CERT = UNKNOWN;

    /**
     * @var int
     * @deprecated 8.5 use Pdo\Mysql::ATTR_SSL_CA instead
     */
    const MYSQL_ATTR_SSL_CA = UNKNOWN;

    /**
     * @var int
     * @deprecated 8.5 use Pdo\Mysql::ATTR_SSL_CAPATH instead
     */
    const MYSQL_ATTR_SSL_CAPATH = UNKNOWN;

    /**
     * @var int
     * @deprecated 8.5 use Pdo\Mysql::ATTR_SSL_CIPHER instead
     */
    const MYSQL_ATTR_SSL_CIPHER = UNKNOWN;

    /**
     * @var int
     * @deprecated 8.5 use Pdo\Mysql::ATTR_SERVER_PUBLIC_KEY instead
     */
    const MYSQL_ATTR_SERVER_PUBLIC_KEY = UNKNOWN;

    /**
     * @var int
     * @deprecated 8.5 use Pdo\Mysql::ATTR_MULTI_STATEMENTS instead
     */
    const MYSQL_ATTR_MULTI_STATEMENTS = UNKNOWN;

    /**
     * @var int
     * @deprecated 8.5 use Pdo\Mysql::ATTR_SSL_VERIFY_SERVER_CERT instead
     */
    const MYSQL_ATTR_SSL_VERIFY_SERVER_CERT = UNKNOWN;

    /**
     * @var int
     * @since 8.1
     * @deprecated 8.5 use Pdo\Mysql::ATTR_LOCAL_INFILE_DIRECTORY instead
     */
    const MYSQL_ATTR_LOCAL_INFILE_DIRECTORY = UNKNOWN;

    /** @deprecated 8.5 use Pdo\Sqlite::DETERMINISTIC instead */
    const SQLITE_DETERMINISTIC = 2048;

    /**
     * @since 7.3
     * @deprecated 8.5 use Pdo\Sqlite::ATTR_OPEN_FLAGS instead
     */
    const SQLITE_ATTR_OPEN_FLAGS = 1000;

    /**
     * @since 7.3
     * @deprecated 8.5 use Pdo\Sqlite::OPEN_READONLY instead
     */
    const SQLITE_OPEN_READONLY = 1;

    /**
     * @since 7.3
     * @deprecated 8.5 use Pdo\Sqlite::OPEN_READWRITE instead
     */
    const SQLITE_OPEN_READWRITE = 2;

    /**
     * @since 7.3
     * @deprecated 8.5 use Pdo\Sqlite::OPEN_CREATE instead
     */
    const SQLITE_OPEN_CREATE = 4;

    /**
     * @since 7.4
     * @deprecated 8.5 use Pdo\Sqlite::ATTR_READONLY_STATEMENT instead
     */
    const SQLITE_ATTR_READONLY_STATEMENT = 1001;

    /**
     * @since 7.4
     * @deprecated 8.5 use Pdo\Sqlite::ATTR_EXTENDED_RESULT_CODES instead
     */
    const SQLITE_ATTR_EXTENDED_RESULT_CODES = 1002;

    const ODBC_ATTR_USE_CURSOR_LIBRARY = 1000;
    const ODBC_ATTR_ASSUME_UTF8 = 1001;
    const ODBC_SQL_USE_IF_NEEDED = 0;
    const ODBC_SQL_USE_DRIVER = 2;
    const ODBC_SQL_USE_ODBC = 1;
    const PGSQL_ATTR_DISABLE_PREPARES = 1000;
    const PGSQL_TRANSACTION_IDLE = 0;
    const PGSQL_TRANSACTION_ACTIVE = 1;
    const PGSQL_TRANSACTION_INTRANS = 2;
    const PGSQL_TRANSACTION_INERROR = 3;
    const PGSQL_TRANSACTION_UNKNOWN = 4;
    public function __construct(string $dsn, ?string $username = null, ?string $password = null, ?array $options = null) {}

    /** @since 8.4 */
    public static function connect(string $dsn, ?string $username = null, ?string $password = null, ?array $options = null): static {}

    /** @tentative-return */
    public function beginTransaction(): bool {}

    /** @tentative-return */
    public function commit(): bool {}

    /** @tentative-return */
    public function errorCode(): ?string {}

    /** @tentative-return */
    public function errorInfo(): array {}

    /** @tentative-return */
    public function exec(string $statement): int|false {}

    /** @tentative-return */
    public function getAttribute(int $attribute): mixed {}

    /** @tentative-return */
    public static function getAvailableDrivers(): array {}

    /** @tentative-return */
    public function inTransaction(): bool {}

    /** @tentative-return */
    public function lastInsertId(?string $name = null): string|false {}

    /** @tentative-return */
    public function prepare(string $query, array $options = []): PDOStatement|false {}

    /** @tentative-return */
    public function query(string $query, ?int $fetchMode = null, mixed ...$fetchModeArgs): PDOStatement|false {}

    /** @tentative-return */
    public function quote(string $string, int $type = PDO::PARAM_STR): string|false {}

    /** @tentative-return */
    public function rollBack(): bool {}

    /** @tentative-return */
    public function setAttribute(int $attribute, mixed $value): bool {}

    /** @removed 7.4 */
    final public function __wakeup() {}

    /** @removed 7.4 */
    final public function __sleep() {}
}

class PDOStatement implements IteratorAggregate
{
    public string $queryString;

    /** @tentative-return */
    public function bindColumn(string|int $column, mixed &$var, int $type = PDO::PARAM_STR, int $maxLength = 0, mixed $driverOptions = null): bool {}

    /** @tentative-return */
    public function bindParam(string|int $param, mixed &$var, int $type = PDO::PARAM_STR, int $maxLength = 0, mixed $driverOptions = null): bool {}

    /** @tentative-return */
    public function bindValue(string|int $param, mixed $value, int $type = PDO::PARAM_STR): bool {}

    /** @tentative-return */
    public function closeCursor(): bool {}

    /** @tentative-return */
    public function columnCount(): int {}

    /** @tentative-return */
    public function debugDumpParams(): ?bool {}

    /** @tentative-return */
    public function errorCode(): ?string {}

    /** @tentative-return */
    public function errorInfo(): array {}

    /** @tentative-return */
    public function execute(?array $params = null): bool {}

    /** @tentative-return */
    public function fetch(int $mode = PDO::FETCH_DEFAULT, int $cursorOrientation = PDO::FETCH_ORI_NEXT, int $cursorOffset = 0): mixed {}

    /** @tentative-return */
    public function fetchAll(int $mode = PDO::FETCH_DEFAULT, mixed ...$args): array {}

    /** @tentative-return */
    public function fetchColumn(int $column = 0): mixed {}

    /** @tentative-return */
    public function fetchObject(?string $class = "stdClass", array $constructorArgs = []): object|false {}

    /** @tentative-return */
    public function getAttribute(int $name): mixed {}

    /** @tentative-return */
    public function getColumnMeta(int $column): array|false {}

    /** @tentative-return */
    public function nextRowset(): bool {}

    /** @tentative-return */
    public function rowCount(): int {}

    /** @tentative-return */
    public function setAttribute(int $attribute, mixed $value): bool {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function setFetchMode(int $mode, mixed ...$args): true {}

    /** @before 8.4 */
    public function setFetchMode(int $mode, mixed ...$args) {}

    /** @since 8.0 */
    public function getIterator(): Iterator {}

    /** @removed 7.4 */
    final public function __wakeup() {}

    /** @removed 7.4 */
    final public function __sleep() {}
}

final class PDORow
{
    public string $queryString;
}
