<?php
// The readline extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

/** @var string */
const READLINE_LIB = UNKNOWN;

function readline(?string $prompt = null): string|false {}
function readline_info(?string $var_name = null, $value = null): mixed {}
function readline_add_history(string $prompt): bool {}
function readline_clear_history(): bool {}
function readline_list_history(): array {}
function readline_read_history(?string $filename = null): bool {}
function readline_write_history(?string $filename = null): bool {}
function readline_completion_function(callable $callback): bool {}
function readline_callback_handler_install(string $prompt, callable $callback): bool {}
function readline_callback_read_char(): void {}
function readline_callback_handler_remove(): bool {}
function readline_redisplay(): void {}
function readline_on_new_line(): void {}
