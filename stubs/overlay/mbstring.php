<?php

/**
 * @return ($language is null ? string : bool)
 * @phpstan-impure
 */
function mb_language() {}

/**
 * @return ($encoding is null ? string : bool)
 * @phpstan-impure
 */
function mb_internal_encoding() {}

/**
 * @return ($encoding is null ? string : bool)
 * @phpstan-impure
 */
function mb_http_output() {}

/**
 * @return ($encoding is null ? string : bool)
 * @phpstan-impure
 */
function mb_regex_encoding() {}

/**
 * @return ($encoding is null ? list<string> : bool)
 * @phpstan-impure
 */
function mb_detect_order() {}

/**
 * @return ($substitute_character is null ? 'entity'|'long'|'none'|int<0, 55295>|int<57344, 1114111> : bool)
 * @phpstan-impure
 */
function mb_substitute_character() {}

/** @param-out array<int|string, array<mixed>|string> $result */
function mb_parse_str() {}

/** @return list<string> */
function mb_str_split() {}

/** @return int<0, max> */
function mb_strlen() {}

/** @return int<0, max> */
function mb_strwidth() {}

/** @return int<0, max> */
function mb_substr_count() {}

/** @return int<0, max>|false */
function mb_strpos() {}

/** @return int<0, max>|false */
function mb_strrpos() {}

/** @return int<0, max>|false */
function mb_stripos() {}

/** @return int<0, max>|false */
function mb_strripos() {}

/** @return ($string is string ? benevolent<string|false> : benevolent<array<mixed>|false>) */
function mb_convert_encoding() {}

/** @return lowercase-string */
function mb_strtolower() {}

/** @return uppercase-string */
function mb_strtoupper() {}

/** @return list<non-falsy-string> */
function mb_list_encodings() {}

/** @return list<non-falsy-string> */
function mb_encoding_aliases() {}

/** @return benevolent<int<0, max>|false> */
function mb_ord() {}

/** @return benevolent<non-empty-string|false> */
function mb_chr() {}

/** @param-out array<string|false> $matches */
function mb_ereg() {}

/** @param-out array<string|false> $matches */
function mb_eregi() {}

/** @return list<string>|false */
function mb_split() {}
