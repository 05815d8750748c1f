<?php

namespace {
    /**
     * @return list<string>|false
     * @phpstan-impure
     */
    function ftp_nlist() {}

    /**
     * @return list<string>|false
     * @phpstan-impure
     */
    function ftp_rawlist() {}

    /**
     * @param resource $stream
     * @phpstan-impure
     */
    function ftp_fget() {}

    /**
     * @param resource $stream
     * @phpstan-impure
     */
    function ftp_fput() {}

    /**
     * @param resource $stream
     * @phpstan-impure
     */
    function ftp_nb_fget() {}

    /**
     * @param resource $stream
     * @phpstan-impure
     */
    function ftp_nb_fput() {}
}

namespace FTP {
    /** @replaces-resource */
    class Connection {}
}
