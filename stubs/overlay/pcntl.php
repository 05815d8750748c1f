<?php

/** @phpstan-impure */
function pcntl_fork() {}

/** @phpstan-impure */
function pcntl_signal_dispatch() {}

/** @phpstan-impure */
function pcntl_alarm() {}

/**
 * @param-out int $status
 * @param-out array<string, int> $resource_usage
 * @phpstan-impure
 */
function pcntl_waitpid() {}

/**
 * @param-out int $status
 * @param-out array<string, int> $resource_usage
 * @phpstan-impure
 */
function pcntl_wait() {}

/**
 * @param callable|int $handler
 * @phpstan-impure
 */
function pcntl_signal() {}

/**
 * @return callable|int
 * @phpstan-impure
 */
function pcntl_signal_get_handler() {}

/**
 * @param-out list<int> $old_signals
 * @phpstan-impure
 */
function pcntl_sigprocmask() {}

/**
 * @param-out array<string, int> $info
 * @phpstan-impure
 */
function pcntl_sigwaitinfo() {}

/**
 * @param-out array<string, int> $info
 * @phpstan-impure
 */
function pcntl_sigtimedwait() {}
