<?php

// These need a newer libcurl than the WebAssembly builds have.
/**
 * @var int
 * @since 8.3
 */
const CURLINFO_CAINFO = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const CURLINFO_CAPATH = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const CURLOPT_MIME_OPTIONS = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const CURLMIMEOPT_FORMESCAPE = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const CURLOPT_WS_OPTIONS = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const CURLWS_RAW_MODE = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const CURLOPT_SSH_HOSTKEYFUNCTION = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const CURLOPT_PROTOCOLS_STR = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const CURLOPT_REDIR_PROTOCOLS_STR = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const CURLOPT_CA_CACHE_TIMEOUT = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const CURLOPT_QUICK_EXIT = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const CURL_HTTP_VERSION_3ONLY = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const CURLOPT_TCP_KEEPCNT = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const CURLOPT_PREREQFUNCTION = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const CURL_PREREQFUNC_OK = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const CURL_PREREQFUNC_ABORT = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const CURLINFO_POSTTRANSFER_TIME_T = UNKNOWN;

/**
 * @var int
 * @since 8.5
 */
const CURLINFO_USED_PROXY = UNKNOWN;

/**
 * @var int
 * @since 8.5
 */
const CURLINFO_HTTPAUTH_USED = UNKNOWN;

/**
 * @var int
 * @since 8.5
 */
const CURLINFO_PROXYAUTH_USED = UNKNOWN;

/**
 * @var int
 * @since 8.5
 */
const CURLINFO_CONN_ID = UNKNOWN;

/**
 * @var int
 * @since 8.5
 */
const CURLINFO_QUEUE_TIME_T = UNKNOWN;

/**
 * @var int
 * @since 8.5
 */
const CURLFOLLOW_ALL = UNKNOWN;

/**
 * @var int
 * @since 8.5
 */
const CURLFOLLOW_OBEYCODE = UNKNOWN;

/**
 * @var int
 * @since 8.5
 */
const CURLFOLLOW_FIRSTONLY = UNKNOWN;

/**
 * @var int
 * @since 8.5
 */
const CURLOPT_SSL_SIGNATURE_ALGORITHMS = UNKNOWN;
