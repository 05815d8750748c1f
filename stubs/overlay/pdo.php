<?php

/** @return list<string> */
function pdo_drivers() {}

class PDO
{
    /** @throws PDOException */
    function __construct() {}

    /**
     * @throws PDOException
     * @phpstan-impure
     */
    function beginTransaction() {}

    /**
     * @throws PDOException
     * @phpstan-impure
     */
    function commit() {}

    /**
     * @throws PDOException
     * @phpstan-impure
     */
    function rollBack() {}

    /**
     * @throws PDOException
     * @phpstan-impure
     */
    function exec() {}

    /** @phpstan-impure */
    function errorCode() {}

    /** @phpstan-impure */
    function inTransaction() {}

    /**
     * @return array{string, int|null, string|null}
     * @phpstan-impure
     */
    function errorInfo() {}

    /** @return list<string> */
    function getAvailableDrivers() {}

    /**
     * @return benevolent<string|false>
     * @phpstan-impure
     */
    function lastInsertId() {}

    /**
     * @return benevolent<PDOStatement|false>
     * @throws PDOException
     * @phpstan-impure
     */
    function prepare() {}

    /**
     * @return benevolent<PDOStatement|false>
     * @throws PDOException
     * @phpstan-impure
     */
    function query() {}

    /** @return benevolent<string|false> */
    function quote() {}
}

/** @implements IteratorAggregate<int, mixed> */
class PDOStatement
{
    /**
     * @return int<0, max>
     * @phpstan-impure
     */
    function columnCount() {}

    /**
     * @return int<0, max>
     * @phpstan-impure
     */
    function rowCount() {}

    /**
     * @return array{string, int|null, string|null}
     * @phpstan-impure
     */
    function errorInfo() {}

    /**
     * @throws PDOException
     * @phpstan-impure
     */
    function execute() {}

    /** @phpstan-impure */
    function fetch() {}

    /** @phpstan-impure */
    function fetchAll() {}

    /** @phpstan-impure */
    function fetchColumn() {}

    /** @phpstan-impure */
    function nextRowset() {}

    /** @phpstan-impure */
    function errorCode() {}

    /**
     * @template T of object = stdClass
     * @param class-string<T>|null $class
     * @return T|false
     * @phpstan-impure
     */
    function fetchObject() {}
}
