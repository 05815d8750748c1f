<?php

// Only on macOS and the BSDs.
/** @var int */
const SIGINFO = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const P_ALL = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const P_PID = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const P_PGID = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const P_PIDFD = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const WEXITED = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const WSTOPPED = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const WNOWAIT = UNKNOWN;

/**
 * @phpstan-impure
 * @since 8.4
 */
function pcntl_getcpu(): int {}

/** @since 8.4 */
function pcntl_getcpuaffinity(?int $process_id = null): array|false {}

/** @since 8.4 */
function pcntl_setcpuaffinity(?int $process_id = null, array $cpu_ids = []): bool {}

/** @since 8.4 */
function pcntl_setns(?int $process_id = null, int $nstype = CLONE_NEWNET): bool {}

/**
 * @phpstan-impure
 * @since 8.4
 */
function pcntl_waitid(int $idtype = P_ALL, ?int $id = null, &$info = [], int $flags = WEXITED, &$resource_usage = []): bool {}
