<?php

/** @var non-falsy-string */
const PHP_VERSION = UNKNOWN;

/** @var non-falsy-string */
const PHP_OS = UNKNOWN;

/** @var non-falsy-string */
const PHP_SAPI = UNKNOWN;

/** @var 'dll'|'so' */
const PHP_SHLIB_SUFFIX = UNKNOWN;

/** @var non-falsy-string */
const PHP_EXTENSION_DIR = UNKNOWN;

/** @var non-falsy-string */
const PHP_PREFIX = UNKNOWN;

/** @var non-falsy-string */
const PHP_BINDIR = UNKNOWN;

/** @var non-falsy-string */
const PHP_MANDIR = UNKNOWN;

/** @var non-falsy-string */
const PHP_LIBDIR = UNKNOWN;

/** @var non-falsy-string */
const PHP_DATADIR = UNKNOWN;

/** @var non-falsy-string */
const PHP_SYSCONFDIR = UNKNOWN;

/** @var non-falsy-string */
const PHP_LOCALSTATEDIR = UNKNOWN;

/** @var non-falsy-string */
const PHP_CONFIG_FILE_PATH = UNKNOWN;

/** @var non-falsy-string */
const PHP_BINARY = UNKNOWN;

/** @var int<5, max> */
const PHP_MAJOR_VERSION = UNKNOWN;

/** @var int<0, max> */
const PHP_MINOR_VERSION = UNKNOWN;

/** @var int<0, max> */
const PHP_RELEASE_VERSION = UNKNOWN;

/** @var int<50207, max> */
const PHP_VERSION_ID = UNKNOWN;

/** @var 'BSD'|'Darwin'|'Linux'|'Solaris'|'Unknown'|'Windows' */
const PHP_OS_FAMILY = UNKNOWN;

/** @var "\n"|"\r\n" */
const PHP_EOL = UNKNOWN;

/** @var int<2147483647, max> */
const PHP_INT_MAX = UNKNOWN;

/** @var int<min, -2147483648> */
const PHP_INT_MIN = UNKNOWN;

/** @var 4|8 */
const PHP_INT_SIZE = UNKNOWN;

/** @var int<1, max> */
const PHP_MAXPATHLEN = UNKNOWN;

/** @var int<1, max> */
const PHP_FD_SETSIZE = UNKNOWN;

/** @var int<1, max> */
const PHP_FLOAT_DIG = UNKNOWN;
