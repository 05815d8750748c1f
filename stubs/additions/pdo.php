<?php

// A driver adds these methods to its connections only, so reflection does not list them.
class PDO
{
    /** @return bool */
    public function sqliteCreateAggregate(string $name, callable $step, callable $finalize, int $numArgs = -1) {}

    /** @return bool */
    public function sqliteCreateCollation(string $name, callable $callback) {}

    /** @return bool */
    public function sqliteCreateFunction(string $name, callable $callback, int $numArgs = -1, int $flags = 0) {}

    /** @return bool */
    public function pgsqlCopyFromArray(string $tableName, iterable $rows, string $separator = "\t", string $nullAs = '\\\\N', ?string $fields = null) {}

    /** @return bool */
    public function pgsqlCopyFromFile(string $tableName, string $filename, string $separator = "\t", string $nullAs = '\\\\N', ?string $fields = null) {}

    /** @return list<string>|false */
    public function pgsqlCopyToArray(string $tableName, string $separator = "\t", string $nullAs = '\\\\N', ?string $fields = null) {}

    /** @return bool */
    public function pgsqlCopyToFile(string $tableName, string $filename, string $separator = "\t", string $nullAs = '\\\\N', ?string $fields = null) {}

    /**
     * @return array|false
     * @phpstan-impure
     */
    public function pgsqlGetNotify(int $fetchMode = PDO::FETCH_DEFAULT, int $timeoutMilliseconds = 0) {}

    /** @return int */
    public function pgsqlGetPid() {}

    /** @return string|false */
    public function pgsqlLOBCreate() {}

    /** @return resource|false */
    public function pgsqlLOBOpen(string $oid, string $mode = 'rb') {}

    /** @return bool */
    public function pgsqlLOBUnlink(string $oid) {}

    // Only with libmysqlclient.
    /** @var int */
    const MYSQL_ATTR_MAX_BUFFER_SIZE = UNKNOWN;

    /** @var int */
    const MYSQL_ATTR_READ_DEFAULT_FILE = UNKNOWN;

    /** @var int */
    const MYSQL_ATTR_READ_DEFAULT_GROUP = UNKNOWN;
}

final class PDORow
{
    public function __get($name) {}
}
