<?php

// The wallet arguments need Oracle's LDAP library.
/** @var int */
const GSLC_SSL_NO_AUTH = UNKNOWN;

/** @from 7.0 */
function ldap_connect(?string $uri = null, int $port = 389, string $wallet = UNKNOWN, string $password = UNKNOWN, int $auth_mode = GSLC_SSL_NO_AUTH): LDAP\Connection|false {}

/** @since 8.3 */
function ldap_exop_sync(LDAP\Connection $ldap, string $request_oid, ?string $request_data = null, ?array $controls = null, &$response_data = null, &$response_oid = null): bool {}

/**
 * @deprecated 7.4
 * @removed 8.0
 */
function ldap_control_paged_result($link, int $pagesize, bool $iscritical = false, string $cookie = ''): bool {}

/**
 * @deprecated 7.4
 * @removed 8.0
 */
function ldap_control_paged_result_response($link, $result, &$cookie = null, &$estimated = null): bool {}

/**
 * @deprecated 7.0
 * @removed 8.0
 */
function ldap_sort($link, $result, string $sortfilter): bool {}
