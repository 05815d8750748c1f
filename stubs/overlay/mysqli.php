<?php

/**
 * @return benevolent<mysqli_result|bool>
 * @phpstan-impure
 */
function mysqli_query() {}

/**
 * @return benevolent<mysqli_result|bool>
 * @phpstan-impure
 */
function mysqli_execute_query() {}

/**
 * @return benevolent<mysqli|false>
 * @phpstan-impure
 */
function mysqli_init() {}

/**
 * @return benevolent<mysqli_stmt|false>
 * @phpstan-impure
 */
function mysqli_prepare() {}

/** @return list<stdClass> */
function mysqli_fetch_fields() {}

/**
 * @return stdClass|false
 * @phpstan-impure
 */
function mysqli_fetch_field() {}

/**
 * @return list<array<float|int|string|null>>
 * @phpstan-impure
 */
function mysqli_fetch_all() {}

/**
 * @return array<float|int|string|null>|false|null
 * @phpstan-impure
 */
function mysqli_fetch_array() {}

/**
 * @return array<string, float|int|string|null>|false|null
 * @phpstan-impure
 */
function mysqli_fetch_assoc() {}

/**
 * @return list<float|int|string|null>|false|null
 * @phpstan-impure
 */
function mysqli_fetch_row() {}

/**
 * @template T of object = stdClass
 * @param class-string<T> $class
 * @return T|false|null
 * @phpstan-impure
 */
function mysqli_fetch_object() {}

/** @return benevolent<int<0, max>|numeric-string> */
function mysqli_num_rows() {}

/**
 * @return benevolent<int<-1, max>|numeric-string>
 * @phpstan-impure
 */
function mysqli_affected_rows() {}

/**
 * @return benevolent<int|string>
 * @phpstan-impure
 */
function mysqli_insert_id() {}

/** @phpstan-impure */
function mysqli_errno() {}

/** @phpstan-impure */
function mysqli_error() {}

/** @phpstan-impure */
function mysqli_more_results() {}

/** @phpstan-impure */
function mysqli_next_result() {}

/** @phpstan-impure */
function mysqli_stmt_fetch() {}

/** @phpstan-impure */
function mysqli_fetch_column() {}

/** @phpstan-impure */
function mysqli_real_connect() {}

/** @phpstan-impure */
function mysqli_ping() {}

class mysqli
{
    /** @var benevolent<int<-1, max>|numeric-string> */
    public $affected_rows;

    /** @var benevolent<int|string> */
    public $insert_id;

    /**
     * @return benevolent<mysqli_result|bool>
     * @phpstan-impure
     */
    function query() {}

    /**
     * @return benevolent<mysqli_result|bool>
     * @phpstan-impure
     */
    function execute_query() {}

    /**
     * @return benevolent<mysqli_stmt|false>
     * @phpstan-impure
     */
    function prepare() {}

    /** @phpstan-impure */
    function more_results() {}

    /** @phpstan-impure */
    function next_result() {}

    /** @phpstan-impure */
    function real_connect() {}

    /** @phpstan-impure */
    function ping() {}
}

/** @implements IteratorAggregate<int, array<string, float|int|string|null>> */
class mysqli_result
{
    /** @var benevolent<int<0, max>|numeric-string> */
    public $num_rows;

    /** @return list<stdClass> */
    function fetch_fields() {}

    /**
     * @return stdClass|false
     * @phpstan-impure
     */
    function fetch_field() {}

    /**
     * @return list<array<float|int|string|null>>
     * @phpstan-impure
     */
    function fetch_all() {}

    /**
     * @return array<float|int|string|null>|false|null
     * @phpstan-impure
     */
    function fetch_array() {}

    /**
     * @return array<string, float|int|string|null>|false|null
     * @phpstan-impure
     */
    function fetch_assoc() {}

    /**
     * @return list<float|int|string|null>|false|null
     * @phpstan-impure
     */
    function fetch_row() {}

    /**
     * @template T of object = stdClass
     * @param class-string<T> $class
     * @return T|false|null
     * @phpstan-impure
     */
    function fetch_object() {}

    /** @phpstan-impure */
    function fetch_column() {}

    /** @return Iterator<int, array<string, float|int|string|null>> */
    function getIterator() {}
}

class mysqli_stmt
{
    /** @var benevolent<int<0, max>|numeric-string> */
    public $num_rows;

    /** @var benevolent<int<-1, max>|numeric-string> */
    public $affected_rows;

    /** @phpstan-impure */
    function execute() {}

    /** @phpstan-impure */
    function fetch() {}

    /**
     * @return benevolent<mysqli_result|false>
     * @phpstan-impure
     */
    function get_result() {}
}
