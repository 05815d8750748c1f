<?php

/** @phpstan-impure */
function socket_read() {}

/** @phpstan-impure */
function socket_write() {}

/** @phpstan-impure */
function socket_accept() {}

/** @phpstan-impure */
function socket_connect() {}

/** @phpstan-impure */
function socket_select() {}

/** @phpstan-impure */
function socket_last_error() {}

/**
 * @param-out string|null $data
 * @phpstan-impure
 */
function socket_recv() {}

/**
 * @param-out string $data
 * @param-out string $address
 * @param-out int $port
 * @phpstan-impure
 */
function socket_recvfrom() {}

/**
 * @param-out string $address
 * @param-out int $port
 */
function socket_getsockname() {}

/**
 * @param-out string $address
 * @param-out int $port
 */
function socket_getpeername() {}

/**
 * @param-out array{Socket, Socket} $pair
 * @phpstan-impure
 */
function socket_create_pair() {}

/** @param resource $stream */
function socket_import_stream() {}

/** @return resource|false */
function socket_export_stream() {}

/** @replaces-resource */
class Socket {}

/** @replaces-resource */
class AddressInfo {}
