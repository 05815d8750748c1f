<?php

/** @phpstan-impure */
function curl_exec() {}

/** @phpstan-impure */
function curl_errno() {}

/** @phpstan-impure */
function curl_error() {}

/** @phpstan-impure */
function curl_getinfo() {}

/** @phpstan-impure */
function curl_multi_select() {}

/** @phpstan-impure */
function curl_multi_getcontent() {}

/** @phpstan-impure */
function curl_setopt() {}

/** @phpstan-impure */
function curl_setopt_array() {}

/**
 * @return benevolent<CurlHandle|false>
 * @phpstan-impure
 */
function curl_init() {}

/**
 * @param-out int $still_running
 * @phpstan-impure
 */
function curl_multi_exec() {}

/**
 * @param-out int $queued_messages
 * @return array{msg: int, result: int, handle: CurlHandle}|false
 * @phpstan-impure
 */
function curl_multi_info_read() {}

/** @return list<CurlHandle> */
function curl_multi_get_handles() {}

/** @return benevolent<array<string, mixed>|false> */
function curl_version() {}

/** @replaces-resource */
class CurlHandle {}

/** @replaces-resource */
class CurlMultiHandle {}

/** @replaces-resource */
class CurlShareHandle {}
