<?php
// The sysvsem extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

function sem_get(int $key, int $max_acquire = 1, int $permissions = 0666, bool $auto_release = true): SysvSemaphore|false {}
function sem_acquire(SysvSemaphore $semaphore, bool $non_blocking = false): bool {}
function sem_release(SysvSemaphore $semaphore): bool {}
function sem_remove(SysvSemaphore $semaphore): bool {}

/** @since 8.0 */
final class SysvSemaphore {}
