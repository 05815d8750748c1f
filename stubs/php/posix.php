<?php
// The posix extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

const POSIX_F_OK = 0;
const POSIX_X_OK = 1;
const POSIX_W_OK = 2;
const POSIX_R_OK = 4;
const POSIX_S_IFREG = 32768;
const POSIX_S_IFCHR = 8192;
const POSIX_S_IFBLK = 24576;
const POSIX_S_IFIFO = 4096;
const POSIX_S_IFSOCK = 49152;

/** @var int */
const POSIX_RLIMIT_AS = UNKNOWN;

/** @var int */
const POSIX_RLIMIT_CORE = UNKNOWN;

/** @var int */
const POSIX_RLIMIT_CPU = UNKNOWN;

/** @var int */
const POSIX_RLIMIT_DATA = UNKNOWN;

/** @var int */
const POSIX_RLIMIT_FSIZE = UNKNOWN;

/** @var int */
const POSIX_RLIMIT_LOCKS = UNKNOWN;

/** @var int */
const POSIX_RLIMIT_MEMLOCK = UNKNOWN;

/** @var int */
const POSIX_RLIMIT_MSGQUEUE = UNKNOWN;

/** @var int */
const POSIX_RLIMIT_NICE = UNKNOWN;

/** @var int */
const POSIX_RLIMIT_NOFILE = UNKNOWN;

/** @var int */
const POSIX_RLIMIT_NPROC = UNKNOWN;

/** @var int */
const POSIX_RLIMIT_RSS = UNKNOWN;

/** @var int */
const POSIX_RLIMIT_RTPRIO = UNKNOWN;

/** @var int */
const POSIX_RLIMIT_RTTIME = UNKNOWN;

/** @var int */
const POSIX_RLIMIT_SIGPENDING = UNKNOWN;

/** @var int */
const POSIX_RLIMIT_STACK = UNKNOWN;

/** @var int */
const POSIX_RLIMIT_INFINITY = UNKNOWN;

function posix_kill(int $process_id, int $signal): bool {}
function posix_getpid(): int {}
function posix_getppid(): int {}
function posix_getuid(): int {}
function posix_setuid(int $user_id): bool {}
function posix_geteuid(): int {}
function posix_seteuid(int $user_id): bool {}
function posix_getgid(): int {}
function posix_setgid(int $group_id): bool {}
function posix_getegid(): int {}
function posix_setegid(int $group_id): bool {}
function posix_getgroups(): array|false {}
function posix_getlogin(): string|false {}
function posix_getpgrp(): int {}
function posix_setsid(): int {}
function posix_setpgid(int $process_id, int $process_group_id): bool {}
function posix_getpgid(int $process_id): int|false {}
function posix_getsid(int $process_id): int|false {}
function posix_uname(): array|false {}
function posix_times(): array|false {}
function posix_ctermid(): string|false {}
function posix_ttyname($file_descriptor): string|false {}
function posix_isatty($file_descriptor): bool {}
function posix_getcwd(): string|false {}
function posix_mkfifo(string $filename, int $permissions): bool {}
function posix_mknod(string $filename, int $flags, int $major = 0, int $minor = 0): bool {}
function posix_access(string $filename, int $flags = 0): bool {}
function posix_getgrnam(string $name): array|false {}
function posix_getgrgid(int $group_id): array|false {}
function posix_getpwnam(string $username): array|false {}
function posix_getpwuid(int $user_id): array|false {}
function posix_getrlimit(): array|false {}
function posix_setrlimit(int $resource, int $soft_limit, int $hard_limit): bool {}
function posix_get_last_error(): int {}
function posix_errno(): int {}
function posix_strerror(int $error_code): string {}
function posix_initgroups(string $username, int $group_id): bool {}
