<?php
// The pdo_mysql extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

namespace Pdo {
    /** @since 8.4 */
    class Mysql extends \PDO
    {
        const ATTR_USE_BUFFERED_QUERY = 1000;
        const ATTR_LOCAL_INFILE = 1001;
        const ATTR_INIT_COMMAND = 1002;
        const ATTR_COMPRESS = 1003;

        /** @var int */
        const ATTR_DIRECT_QUERY = UNKNOWN;

        /** @var int */
        const ATTR_FOUND_ROWS = UNKNOWN;

        /** @var int */
        const ATTR_IGNORE_SPACE = UNKNOWN;

        /** @var int */
        const ATTR_SSL_KEY = UNKNOWN;

        /** @var int */
        const ATTR_SSL_CERT = UNKNOWN;

        /** @var int */
        const ATTR_SSL_CA = UNKNOWN;

        /** @var int */
        const ATTR_SSL_CAPATH = UNKNOWN;

        /** @var int */
        const ATTR_SSL_CIPHER = UNKNOWN;

        /** @var int */
        const ATTR_SERVER_PUBLIC_KEY = UNKNOWN;

        /** @var int */
        const ATTR_MULTI_STATEMENTS = UNKNOWN;

        /** @var int */
        const ATTR_SSL_VERIFY_SERVER_CERT = UNKNOWN;

        /** @var int */
        const ATTR_LOCAL_INFILE_DIRECTORY = UNKNOWN;

        public function getWarningCount(): int {}
    }
}
