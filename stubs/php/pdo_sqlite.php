<?php
// The pdo_sqlite extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

namespace Pdo {
    /** @since 8.4 */
    class Sqlite extends \PDO
    {
        const DETERMINISTIC = 2048;
        const OPEN_READONLY = 1;
        const OPEN_READWRITE = 2;
        const OPEN_CREATE = 4;
        const ATTR_OPEN_FLAGS = 1000;
        const ATTR_READONLY_STATEMENT = 1001;
        const ATTR_EXTENDED_RESULT_CODES = 1002;

        /** @since 8.5 */
        const ATTR_BUSY_STATEMENT = 1003;

        /** @since 8.5 */
        const ATTR_EXPLAIN_STATEMENT = 1004;

        /** @since 8.5 */
        const ATTR_TRANSACTION_MODE = 1005;

        /** @since 8.5 */
        const TRANSACTION_MODE_DEFERRED = 0;

        /** @since 8.5 */
        const TRANSACTION_MODE_IMMEDIATE = 1;

        /** @since 8.5 */
        const TRANSACTION_MODE_EXCLUSIVE = 2;

        /** @since 8.5 */
        const EXPLAIN_MODE_PREPARED = 0;

        /** @since 8.5 */
        const EXPLAIN_MODE_EXPLAIN = 1;

        /** @since 8.5 */
        const EXPLAIN_MODE_EXPLAIN_QUERY_PLAN = 2;

        /** @since 8.5 */
        const OK = 0;

        /** @since 8.5 */
        const DENY = 1;

        /** @since 8.5 */
        const IGNORE = 2;

        public function createAggregate(string $name, callable $step, callable $finalize, int $numArgs = -1): bool {}
        public function createCollation(string $name, callable $callback): bool {}
        public function createFunction(string $function_name, callable $callback, int $num_args = -1, int $flags = 0): bool {}
        public function loadExtension(string $name): void {}
        public function openBlob(string $table, string $column, int $rowid, ?string $dbname = "main", int $flags = \Pdo\Sqlite::OPEN_READONLY) {}

        /** @since 8.5 */
        public function setAuthorizer(?callable $callback): void {}
    }
}
