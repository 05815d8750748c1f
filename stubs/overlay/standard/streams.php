<?php

/**
 * @param-out int $error_code
 * @param-out string $error_message
 * @return resource|false
 * @phpstan-impure
 */
function fsockopen() {}

/**
 * @param-out int $error_code
 * @param-out string $error_message
 * @return resource|false
 * @phpstan-impure
 */
function pfsockopen() {}

/**
 * @param-out int $error_code
 * @param-out string $error_message
 * @param resource|null $context
 * @return resource|false
 * @phpstan-impure
 */
function stream_socket_client() {}

/**
 * @param-out int $error_code
 * @param-out string $error_message
 * @param resource|null $context
 * @return resource|false
 * @phpstan-impure
 */
function stream_socket_server() {}

/**
 * @param resource $socket
 * @param-out string $peer_name
 * @return resource|false
 * @phpstan-impure
 */
function stream_socket_accept() {}

/**
 * @param resource $socket
 * @phpstan-impure
 */
function stream_socket_get_name() {}

/**
 * @param resource $socket
 * @phpstan-impure
 */
function stream_socket_sendto() {}

/**
 * @param resource $socket
 * @param-out string $address
 * @phpstan-impure
 */
function stream_socket_recvfrom() {}

/**
 * @param resource $stream
 * @return 0|bool
 * @phpstan-impure
 */
function stream_socket_enable_crypto() {}

/**
 * @return array{resource, resource}|false
 * @phpstan-impure
 */
function stream_socket_pair() {}

/**
 * @return int<0, max>|false
 * @phpstan-impure
 */
function stream_select() {}

/**
 * @return resource
 * @phpstan-impure
 */
function stream_context_create() {}

/**
 * @return resource
 * @phpstan-impure
 */
function stream_context_get_default() {}

/**
 * @return resource
 * @phpstan-impure
 */
function stream_context_set_default() {}

/** @param resource $context */
function stream_context_set_params() {}

/** @param resource $context */
function stream_context_set_option() {}

/** @param resource $context */
function stream_context_set_options() {}

/**
 * @param resource $context
 * @return array{notification?: callable, options: array<string, array<string, mixed>>}
 */
function stream_context_get_params() {}

/**
 * @param resource $stream_or_context
 * @return array<string, array<string, mixed>>
 */
function stream_context_get_options() {}

/**
 * @param resource $stream
 * @return resource|false
 * @phpstan-impure
 */
function stream_filter_prepend() {}

/**
 * @param resource $stream
 * @return resource|false
 * @phpstan-impure
 */
function stream_filter_append() {}

/** @param resource $stream_filter */
function stream_filter_remove() {}

/**
 * @param resource $from
 * @param resource $to
 * @return int<0, max>|false
 * @phpstan-impure
 */
function stream_copy_to_stream() {}

/**
 * @param resource $stream
 * @return benevolent<string|false>
 * @phpstan-impure
 */
function stream_get_contents() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function stream_socket_shutdown() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function stream_get_line() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function stream_set_write_buffer() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function set_file_buffer() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function stream_set_read_buffer() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function stream_set_blocking() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function socket_set_blocking() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function stream_set_chunk_size() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function stream_set_timeout() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function socket_set_timeout() {}

/** @param resource $stream */
function stream_supports_lock() {}

/** @param resource $stream */
function stream_isatty() {}

/** @param resource $stream */
function stream_bucket_new() {}

/** @param resource|string $stream */
function stream_is_local() {}

/**
 * @param resource $stream
 * @return array{timed_out: bool, blocked: bool, eof: bool, unread_bytes: int, stream_type: string, wrapper_type: string, wrapper_data: mixed, mode: string, seekable: bool, uri?: string, mediatype?: string, base64?: bool, crypto?: array<string, mixed>}
 * @phpstan-impure
 */
function stream_get_meta_data() {}

/**
 * @param resource $stream
 * @return array{timed_out: bool, blocked: bool, eof: bool, unread_bytes: int, stream_type: string, wrapper_type: string, wrapper_data: mixed, mode: string, seekable: bool, uri?: string, mediatype?: string, base64?: bool, crypto?: array<string, mixed>}
 * @phpstan-impure
 */
function socket_get_status() {}

/** @return list<string> */
function stream_get_wrappers() {}

/** @return list<string> */
function stream_get_transports() {}

/** @return list<string> */
function stream_get_filters() {}

/**
 * @param resource $brigade
 * @phpstan-impure
 */
function stream_bucket_make_writeable() {}

/**
 * @param resource $brigade
 * @phpstan-impure
 */
function stream_bucket_prepend() {}

/**
 * @param resource $brigade
 * @phpstan-impure
 */
function stream_bucket_append() {}

class php_user_filter
{
    /** @var resource|null */
    public $stream;

    /**
     * @param resource $in
     * @param resource $out
     * @param int $consumed
     */
    function filter() {}
}
