<?php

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
