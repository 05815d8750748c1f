<?php

namespace {
    /**
     * @return array<string, string|null>|false
     * @phpstan-impure
     */
    function pg_fetch_assoc() {}

    /**
     * @return list<string|null>|false
     * @phpstan-impure
     */
    function pg_fetch_row() {}

    /**
     * @return array<string|null>|false
     * @phpstan-impure
     */
    function pg_fetch_array() {}

    /** @return list<array<string|null>> */
    function pg_fetch_all() {}

    /**
     * @template T of object = stdClass
     * @param class-string<T> $class
     * @return T|false
     * @phpstan-impure
     */
    function pg_fetch_object() {}

    /** @phpstan-impure */
    function pg_query() {}

    /** @phpstan-impure */
    function pg_query_params() {}

    /** @phpstan-impure */
    function pg_get_result() {}

    /** @phpstan-impure */
    function pg_last_error() {}

    /** @return resource|false */
    function pg_socket() {}
}

namespace PgSql {
    /** @replaces-resource */
    class Connection {}

    /** @replaces-resource */
    class Result {}

    /** @replaces-resource */
    class Lob {}
}
