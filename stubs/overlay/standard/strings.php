<?php

/** @return ($strict is false ? string : string|false) */
function base64_decode() {}

/** @return int */
function crc32() {}

/** @return non-empty-string */
function crypt() {}

/** @return non-falsy-string */
function md5() {}

/** @return non-falsy-string */
function sha1() {}

/**
 * @return non-falsy-string|false
 * @phpstan-impure
 */
function md5_file() {}

/**
 * @return non-falsy-string|false
 * @phpstan-impure
 */
function sha1_file() {}

/** @return array<string, string> */
function get_html_translation_table() {}

/** @return ($string is non-empty-string ? lowercase-string&non-falsy-string : lowercase-string) */
function bin2hex() {}

/** @return int<0, max> */
function strspn() {}

/** @return int<0, max> */
function strcspn() {}

/** @return int<0, max> */
function substr_count() {}

/** @return int<0, max> */
function levenshtein() {}

/** @return list<string> */
function explode() {}

/**
 * @return non-empty-string|false
 * @phpstan-impure
 */
function strtok() {}

/** @return lowercase-string */
function strtolower() {}

/** @return uppercase-string */
function strtoupper() {}

/** @return non-falsy-string */
function str_increment() {}

/** @return non-empty-string */
function str_decrement() {}

/** @return non-empty-string */
function chr() {}

/** @return int<0, max>|false */
function strpos() {}

/** @return int<0, max>|false */
function stripos() {}

/** @return int<0, max>|false */
function strrpos() {}

/** @return int<0, max>|false */
function strripos() {}

/** @return int<0, 255> */
function ord() {}

/**
 * @param-out float $percent
 * @return int<0, max>
 */
function similar_text() {}

/** @param-out int<0, max> $count */
function str_replace() {}

/** @param-out int<0, max> $count */
function str_ireplace() {}

/**
 * @param array|string|int|null $locales
 * @phpstan-impure
 */
function setlocale() {}

/** @param-out array<int|string, array<mixed>|string> $result */
function parse_str() {}

/** @return non-empty-list<string|null> */
function str_getcsv() {}

/** @return ($mode is 3|4 ? string : array<int, int>) */
function count_chars() {}

/** @return array{decimal_point: string, thousands_sep: string, int_curr_symbol: string, currency_symbol: string, mon_decimal_point: string, mon_thousands_sep: string, positive_sign: string, negative_sign: string, int_frac_digits: int, frac_digits: int, p_cs_precedes: int, p_sep_by_space: int, n_cs_precedes: int, n_sep_by_space: int, p_sign_posn: int, n_sign_posn: int, grouping: list<int>, mon_grouping: list<int>} */
function localeconv() {}

/** @phpstan-impure */
function str_shuffle() {}

/** @return ($format is 0 ? int<0, max> : ($format is 1 ? list<string> : array<int, string>)) */
function str_word_count() {}

/** @return list<string> */
function str_split() {}

/**
 * @return int<0, max>
 * @phpstan-impure
 */
function printf() {}

/**
 * @return int<0, max>
 * @phpstan-impure
 */
function vprintf() {}

/** @return numeric-string */
function decbin() {}

/** @return numeric-string */
function decoct() {}

/** @return lowercase-string&non-empty-string */
function dechex() {}

/** @return lowercase-string&non-empty-string */
function base_convert() {}

/** @return benevolent<array<mixed>|false> */
function unpack() {}

/** @return array{algo: int|string|null, algoName: string, options: array<string, int>} */
function password_get_info() {}

/**
 * @return non-falsy-string
 * @phpstan-impure
 */
function password_hash() {}

/**
 * @return non-falsy-string
 * @phpstan-impure
 */
function uniqid() {}

/** @return list<string> */
function password_algos() {}

/** @return string */
function hebrevc() {}

/** @return string */
function convert_cyr_string() {}

/** @return string */
function money_format() {}

/** @return int */
function ezmlm_hash() {}
