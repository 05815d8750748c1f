<?php

// What a server API adds to PHP. None of them is in the command-line build.
/** @return array<string, string> */
function getallheaders(): array {}

/** @phpstan-impure */
function fastcgi_finish_request(): bool {}

/**
 * @return array<string, mixed>|false
 * @phpstan-impure
 * @since 7.3
 */
function fpm_get_status(): array|false {}

function apache_child_terminate(): void {}

/** @return list<string> */
function apache_get_modules(): array {}

function apache_get_version(): string|false {}
function apache_getenv(string $variable, bool $walk_to_top = false): string|false {}
function apache_lookup_uri(string $filename): object|false {}

/** @phpstan-impure */
function apache_note(string $note_name, ?string $note_value = null): string|false {}

/** @return array<string, string> */
function apache_request_headers(): array {}

/**
 * @return array<string, string>
 * @phpstan-impure
 */
function apache_response_headers(): array {}

/** @phpstan-impure */
function apache_setenv(string $variable, string $value, bool $walk_to_top = false): bool {}

/** @phpstan-impure */
function virtual(string $uri): bool {}

/** @phpstan-impure */
function litespeed_finish_request(): bool {}

/** @return array<string, string> */
function litespeed_request_headers(): array {}

/**
 * @return array<string, string>|false
 * @phpstan-impure
 */
function litespeed_response_headers(): array|false {}

function phpdbg_break_file(string $file, int $line): void {}
function phpdbg_break_function(string $function): void {}
function phpdbg_break_method(string $class, string $method): void {}
function phpdbg_break_next(): void {}
function phpdbg_clear(): void {}
function phpdbg_color(int $element, string $color): void {}

/** @phpstan-impure */
function phpdbg_end_oplog(array $options = []): ?array {}

function phpdbg_exec(string $context): string|bool {}
function phpdbg_get_executable(array $options = []): array {}
function phpdbg_prompt(string $string): void {}
function phpdbg_start_oplog(): void {}
