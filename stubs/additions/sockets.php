<?php

/**
 * @var int
 * @since 8.3
 */
const SO_ATTACH_REUSEPORT_CBPF = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const SO_DETACH_BPF = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const SO_DETACH_FILTER = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const TCP_QUICKACK = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const TCP_REPAIR = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const IP_MTU_DISCOVER = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const IP_BIND_ADDRESS_NO_PORT = UNKNOWN;

/**
 * @var int
 * @since 8.3
 */
const SOL_UDPLITE = UNKNOWN;

/**
 * @phpstan-impure
 * @since 8.3
 */
function socket_atmark(Socket $socket): bool {}

/**
 * @var int
 * @since 8.4
 */
const SOCK_CLOEXEC = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const SOCK_NONBLOCK = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const SOCK_DCCP = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const SO_BINDTOIFINDEX = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const TCP_SYNCNT = UNKNOWN;

/**
 * @var int
 * @since 8.5
 */
const AF_PACKET = UNKNOWN;

/**
 * @var int
 * @since 8.5
 */
const IPPROTO_ICMP = UNKNOWN;

/**
 * @var int
 * @since 8.5
 */
const IPPROTO_ICMPV6 = UNKNOWN;

/**
 * @var int
 * @since 8.5
 */
const SO_BUSY_POLL = UNKNOWN;

/**
 * @var int
 * @since 8.5
 */
const UDP_SEGMENT = UNKNOWN;

/**
 * @var int
 * @since 8.5
 */
const SHUT_RD = UNKNOWN;

/**
 * @var int
 * @since 8.5
 */
const SHUT_WR = UNKNOWN;

/**
 * @var int
 * @since 8.5
 */
const SHUT_RDWR = UNKNOWN;
