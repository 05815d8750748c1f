<?php
// The mbstring extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

/**
 * @var string
 * @since 7.4
 */
const MB_ONIGURUMA_VERSION = UNKNOWN;

const MB_CASE_UPPER = 0;
const MB_CASE_LOWER = 1;
const MB_CASE_TITLE = 2;

/** @since 7.3 */
const MB_CASE_FOLD = 3;

/** @since 7.3 */
const MB_CASE_UPPER_SIMPLE = 4;

/** @since 7.3 */
const MB_CASE_LOWER_SIMPLE = 5;

/** @since 7.3 */
const MB_CASE_TITLE_SIMPLE = 6;

/** @since 7.3 */
const MB_CASE_FOLD_SIMPLE = 7;

/** @removed 8.0 */
const MB_OVERLOAD_MAIL = 1;

/** @removed 8.0 */
const MB_OVERLOAD_STRING = 2;

/** @removed 8.0 */
const MB_OVERLOAD_REGEX = 4;

function mb_language(?string $language = null): string|bool {}
function mb_internal_encoding(?string $encoding = null): string|bool {}
function mb_http_input(?string $type = null): array|string|false {}
function mb_http_output(?string $encoding = null): string|bool {}
function mb_detect_order(array|string|null $encoding = null): array|bool {}
function mb_substitute_character(string|int|null $substitute_character = null): string|int|bool {}
function mb_preferred_mime_name(string $encoding): string|false {}

/** @from 8.0 */
function mb_parse_str(string $string, &$result): bool {}

/** @before 8.0 */
function mb_parse_str(string $string, &$result = UNKNOWN): bool {}

function mb_output_handler(string $string, int $status): string {}

/** @since 7.4 */
function mb_str_split(string $string, int $length = 1, ?string $encoding = null): array {}

function mb_strlen(string $string, ?string $encoding = null): int {}
function mb_strpos(string $haystack, string $needle, int $offset = 0, ?string $encoding = null): int|false {}
function mb_strrpos(string $haystack, string $needle, int $offset = 0, ?string $encoding = null): int|false {}
function mb_stripos(string $haystack, string $needle, int $offset = 0, ?string $encoding = null): int|false {}
function mb_strripos(string $haystack, string $needle, int $offset = 0, ?string $encoding = null): int|false {}
function mb_strstr(string $haystack, string $needle, bool $before_needle = false, ?string $encoding = null): string|false {}
function mb_strrchr(string $haystack, string $needle, bool $before_needle = false, ?string $encoding = null): string|false {}
function mb_stristr(string $haystack, string $needle, bool $before_needle = false, ?string $encoding = null): string|false {}
function mb_strrichr(string $haystack, string $needle, bool $before_needle = false, ?string $encoding = null): string|false {}
function mb_substr_count(string $haystack, string $needle, ?string $encoding = null): int {}
function mb_substr(string $string, int $start, ?int $length = null, ?string $encoding = null): string {}
function mb_strcut(string $string, int $start, ?int $length = null, ?string $encoding = null): string {}
function mb_strwidth(string $string, ?string $encoding = null): int {}
function mb_strimwidth(string $string, int $start, int $width, string $trim_marker = "", ?string $encoding = null): string {}
function mb_convert_encoding(array|string $string, string $to_encoding, array|string|null $from_encoding = null): array|string|false {}
function mb_convert_case(string $string, int $mode, ?string $encoding = null): string {}
function mb_strtoupper(string $string, ?string $encoding = null): string {}
function mb_strtolower(string $string, ?string $encoding = null): string {}

/** @since 8.4 */
function mb_ucfirst(string $string, ?string $encoding = null): string {}

/** @since 8.4 */
function mb_lcfirst(string $string, ?string $encoding = null): string {}

/** @since 8.4 */
function mb_trim(string $string, ?string $characters = null, ?string $encoding = null): string {}

/** @since 8.4 */
function mb_ltrim(string $string, ?string $characters = null, ?string $encoding = null): string {}

/** @since 8.4 */
function mb_rtrim(string $string, ?string $characters = null, ?string $encoding = null): string {}

function mb_detect_encoding(string $string, array|string|null $encodings = null, bool $strict = false): string|false {}
function mb_list_encodings(): array {}
function mb_encoding_aliases(string $encoding): array {}
function mb_encode_mimeheader(string $string, ?string $charset = null, ?string $transfer_encoding = null, string $newline = "\r\n", int $indent = 0): string {}
function mb_decode_mimeheader(string $string): string {}
function mb_convert_kana(string $string, string $mode = "KV", ?string $encoding = null): string {}
function mb_convert_variables(string $to_encoding, array|string $from_encoding, mixed &$var, mixed &...$vars): string|false {}
function mb_encode_numericentity(string $string, array $map, ?string $encoding = null, bool $hex = false): string {}

/** @from 8.0 */
function mb_decode_numericentity(string $string, array $map, ?string $encoding = null): string {}

/** @before 8.0 */
function mb_decode_numericentity(string $string, array $map, ?string $encoding = null, $is_hex = UNKNOWN): string {}

function mb_send_mail(string $to, string $subject, string $message, array|string $additional_headers = [], ?string $additional_params = null): bool {}

/** @from 8.2 */
function mb_get_info(string $type = "all"): array|string|int|false|null {}

/** @before 8.2 */
function mb_get_info(string $type = "all"): array|string|int|false {}

function mb_check_encoding(array|string|null $value = null, ?string $encoding = null): bool {}

/** @since 7.2 */
function mb_scrub(string $string, ?string $encoding = null): string {}

/** @since 7.2 */
function mb_ord(string $string, ?string $encoding = null): int|false {}

/** @since 7.2 */
function mb_chr(int $codepoint, ?string $encoding = null): string|false {}

/** @since 8.3 */
function mb_str_pad(string $string, int $length, string $pad_string = " ", int $pad_type = STR_PAD_RIGHT, ?string $encoding = null): string {}

function mb_regex_encoding(?string $encoding = null): string|bool {}
function mb_ereg(string $pattern, string $string, &$matches = null): bool {}
function mb_eregi(string $pattern, string $string, &$matches = null): bool {}
function mb_ereg_replace(string $pattern, string $replacement, string $string, ?string $options = null): string|false|null {}
function mb_eregi_replace(string $pattern, string $replacement, string $string, ?string $options = null): string|false|null {}
function mb_ereg_replace_callback(string $pattern, callable $callback, string $string, ?string $options = null): string|false|null {}
function mb_split(string $pattern, string $string, int $limit = -1): array|false {}
function mb_ereg_match(string $pattern, string $string, ?string $options = null): bool {}
function mb_ereg_search(?string $pattern = null, ?string $options = null): bool {}
function mb_ereg_search_pos(?string $pattern = null, ?string $options = null): array|false {}
function mb_ereg_search_regs(?string $pattern = null, ?string $options = null): array|false {}
function mb_ereg_search_init(string $string, ?string $pattern = null, ?string $options = null): bool {}
function mb_ereg_search_getregs(): array|false {}
function mb_ereg_search_getpos(): int {}
function mb_ereg_search_setpos(int $offset): bool {}
function mb_regex_set_options(?string $options = null): string {}

/**
 * @deprecated 7.3
 * @removed 8.0
 */
function mbregex_encoding($encoding = UNKNOWN) {}

/**
 * @deprecated 7.3
 * @removed 8.0
 */
function mbereg($pattern, $string, &$registers = UNKNOWN) {}

/**
 * @deprecated 7.3
 * @removed 8.0
 */
function mberegi($pattern, $string, &$registers = UNKNOWN) {}

/**
 * @deprecated 7.3
 * @removed 8.0
 */
function mbereg_replace($pattern, $replacement, $string, $option = UNKNOWN) {}

/**
 * @deprecated 7.3
 * @removed 8.0
 */
function mberegi_replace($pattern, $replacement, $string, $option = UNKNOWN) {}

/**
 * @deprecated 7.3
 * @removed 8.0
 */
function mbsplit($pattern, $string, $limit = UNKNOWN) {}

/**
 * @deprecated 7.3
 * @removed 8.0
 */
function mbereg_match($pattern, $string, $option = UNKNOWN) {}

/**
 * @deprecated 7.3
 * @removed 8.0
 */
function mbereg_search($pattern = UNKNOWN, $option = UNKNOWN) {}

/**
 * @deprecated 7.3
 * @removed 8.0
 */
function mbereg_search_pos($pattern = UNKNOWN, $option = UNKNOWN) {}

/**
 * @deprecated 7.3
 * @removed 8.0
 */
function mbereg_search_regs($pattern = UNKNOWN, $option = UNKNOWN) {}

/**
 * @deprecated 7.3
 * @removed 8.0
 */
function mbereg_search_init($string, $pattern = UNKNOWN, $option = UNKNOWN) {}

/**
 * @deprecated 7.3
 * @removed 8.0
 */
function mbereg_search_getregs() {}

/**
 * @deprecated 7.3
 * @removed 8.0
 */
function mbereg_search_getpos() {}

/**
 * @deprecated 7.3
 * @removed 8.0
 */
function mbereg_search_setpos($position) {}
