<?php

namespace Pdo {
    /** @since 8.4 */
    class Pgsql extends \PDO
    {
        /** @var int */
        const ATTR_DISABLE_PREPARES = UNKNOWN;

        /** @var int */
        const ATTR_RESULT_MEMORY_SIZE = UNKNOWN;

        const TRANSACTION_IDLE = 0;
        const TRANSACTION_ACTIVE = 1;
        const TRANSACTION_INTRANS = 2;
        const TRANSACTION_INERROR = 3;
        const TRANSACTION_UNKNOWN = 4;
        public function copyFromArray(string $tableName, iterable $rows, string $separator = "\t", string $nullAs = '\\\\N', ?string $fields = null): bool {}
        public function copyFromFile(string $tableName, string $filename, string $separator = "\t", string $nullAs = '\\\\N', ?string $fields = null): bool {}
        public function copyToArray(string $tableName, string $separator = "\t", string $nullAs = '\\\\N', ?string $fields = null): array|false {}
        public function copyToFile(string $tableName, string $filename, string $separator = "\t", string $nullAs = '\\\\N', ?string $fields = null): bool {}
        public function escapeIdentifier(string $input): string {}
        public function getNotify(int $fetchMode = \PDO::FETCH_DEFAULT, int $timeoutMilliseconds = 0): array|false {}
        public function getPid(): int {}
        public function lobCreate(): string|false {}

        /** @return resource|false */
        public function lobOpen(string $oid, string $mode = 'rb') {}

        public function lobUnlink(string $oid): bool {}
        public function setNoticeCallback(?callable $callback): void {}
    }
}
