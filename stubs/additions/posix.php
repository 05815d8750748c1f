<?php

/**
 * @var int
 * @since 8.3
 */
const POSIX_SC_ARG_MAX = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const POSIX_SC_PAGESIZE = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const POSIX_SC_NPROCESSORS_CONF = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const POSIX_SC_NPROCESSORS_ONLN = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const POSIX_PC_LINK_MAX = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const POSIX_PC_MAX_CANON = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const POSIX_PC_MAX_INPUT = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const POSIX_PC_NAME_MAX = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const POSIX_PC_PATH_MAX = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const POSIX_PC_PIPE_BUF = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const POSIX_PC_CHOWN_RESTRICTED = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const POSIX_PC_NO_TRUNC = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const POSIX_PC_ALLOC_SIZE_MIN = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const POSIX_PC_SYMLINK_MAX = UNKNOWN;

/** @since 8.3 */
function posix_sysconf(int $conf_id): int {}

/** @since 8.3 */
function posix_pathconf(string $path, int $name): int|false {}

/**
 * @param resource|int $file_descriptor
 * @since 8.3
 */
function posix_fpathconf($file_descriptor, int $name): int|false {}

/** @since 8.3 */
function posix_eaccess(string $filename, int $flags = 0): bool {}

/**
 * @var int
 * @since 8.4
 */
const POSIX_SC_CHILD_MAX = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const POSIX_SC_CLK_TCK = UNKNOWN;

/**
 * @var int
 * @since 8.5
 */
const POSIX_SC_OPEN_MAX = UNKNOWN;

/** @from 8.3 */
function posix_getrlimit(?int $resource = null): array|false {}
