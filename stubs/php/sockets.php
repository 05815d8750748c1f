<?php
// The sockets extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

const AF_UNIX = 1;
const AF_INET = 2;

/** @var int */
const AF_INET6 = UNKNOWN;

const SOCK_STREAM = 1;
const SOCK_DGRAM = 2;
const SOCK_RAW = 3;
const SOCK_SEQPACKET = 5;
const SOCK_RDM = 4;

/** @var int */
const MSG_OOB = UNKNOWN;

/** @var int */
const MSG_WAITALL = UNKNOWN;

/** @var int */
const MSG_CTRUNC = UNKNOWN;

/** @var int */
const MSG_TRUNC = UNKNOWN;

/** @var int */
const MSG_PEEK = UNKNOWN;

/** @var int */
const MSG_DONTROUTE = UNKNOWN;

/** @var int */
const MSG_EOR = UNKNOWN;

/** @var int */
const MSG_EOF = UNKNOWN;

/** @var int */
const MSG_CONFIRM = UNKNOWN;

/** @var int */
const MSG_ERRQUEUE = UNKNOWN;

/** @var int */
const MSG_NOSIGNAL = UNKNOWN;

/** @var int */
const MSG_DONTWAIT = UNKNOWN;

/** @var int */
const MSG_MORE = UNKNOWN;

/** @var int */
const MSG_WAITFORONE = UNKNOWN;

/** @var int */
const MSG_CMSG_CLOEXEC = UNKNOWN;

/** @var int */
const MSG_ZEROCOPY = UNKNOWN;

/** @var int */
const SO_DEBUG = UNKNOWN;

/** @var int */
const SO_REUSEADDR = UNKNOWN;

/** @var int */
const SO_REUSEPORT = UNKNOWN;

/** @var int */
const SO_KEEPALIVE = UNKNOWN;

/** @var int */
const SO_DONTROUTE = UNKNOWN;

/** @var int */
const SO_LINGER = UNKNOWN;

/** @var int */
const SO_BROADCAST = UNKNOWN;

/** @var int */
const SO_OOBINLINE = UNKNOWN;

/** @var int */
const SO_SNDBUF = UNKNOWN;

/** @var int */
const SO_RCVBUF = UNKNOWN;

/** @var int */
const SO_SNDLOWAT = UNKNOWN;

/** @var int */
const SO_RCVLOWAT = UNKNOWN;

/** @var int */
const SO_SNDTIMEO = UNKNOWN;

/** @var int */
const SO_RCVTIMEO = UNKNOWN;

/** @var int */
const SO_TYPE = UNKNOWN;

/** @var int */
const SO_ERROR = UNKNOWN;

/** @var int */
const SO_BINDTODEVICE = UNKNOWN;

/** @var int */
const SOL_SOCKET = UNKNOWN;

const SOMAXCONN = 4096;

/** @var int */
const SO_MARK = UNKNOWN;

/** @var int */
const SO_INCOMING_CPU = UNKNOWN;

/** @var int */
const SO_MEMINFO = UNKNOWN;

/** @var int */
const SO_BPF_EXTENSIONS = UNKNOWN;

const SKF_AD_OFF = -4096;
const SKF_AD_PROTOCOL = 0;
const SKF_AD_PKTTYPE = 4;
const SKF_AD_IFINDEX = 8;
const SKF_AD_NLATTR = 12;
const SKF_AD_NLATTR_NEST = 16;
const SKF_AD_MARK = 20;
const SKF_AD_QUEUE = 24;
const SKF_AD_HATYPE = 28;
const SKF_AD_RXHASH = 32;
const SKF_AD_CPU = 36;
const SKF_AD_ALU_XOR_X = 40;
const SKF_AD_VLAN_TAG = 44;
const SKF_AD_VLAN_TAG_PRESENT = 48;
const SKF_AD_PAY_OFFSET = 52;
const SKF_AD_RANDOM = 56;
const SKF_AD_VLAN_TPID = 60;
const SKF_AD_MAX = 64;
const TCP_CONGESTION = 13;

/** @var int */
const SO_ZEROCOPY = UNKNOWN;

const TCP_NODELAY = 1;
const TCP_NOTSENT_LOWAT = 25;
const TCP_DEFER_ACCEPT = 9;
const TCP_KEEPIDLE = 4;
const TCP_KEEPINTVL = 5;
const TCP_KEEPCNT = 6;
const PHP_NORMAL_READ = 1;
const PHP_BINARY_READ = 2;
const MCAST_JOIN_GROUP = 42;
const MCAST_LEAVE_GROUP = 45;
const MCAST_BLOCK_SOURCE = 43;
const MCAST_UNBLOCK_SOURCE = 44;
const MCAST_JOIN_SOURCE_GROUP = 46;
const MCAST_LEAVE_SOURCE_GROUP = 47;
const IP_MULTICAST_IF = 32;
const IP_MULTICAST_TTL = 33;
const IP_MULTICAST_LOOP = 34;
const IPV6_MULTICAST_IF = 17;
const IPV6_MULTICAST_HOPS = 18;
const IPV6_MULTICAST_LOOP = 19;
const IPV6_V6ONLY = 26;

/** @var int */
const SOCKET_EPERM = UNKNOWN;

/** @var int */
const SOCKET_ENOENT = UNKNOWN;

/** @var int */
const SOCKET_EINTR = UNKNOWN;

/** @var int */
const SOCKET_EIO = UNKNOWN;

/** @var int */
const SOCKET_ENXIO = UNKNOWN;

/** @var int */
const SOCKET_E2BIG = UNKNOWN;

/** @var int */
const SOCKET_EBADF = UNKNOWN;

/** @var int */
const SOCKET_EAGAIN = UNKNOWN;

/** @var int */
const SOCKET_ENOMEM = UNKNOWN;

/** @var int */
const SOCKET_EACCES = UNKNOWN;

/** @var int */
const SOCKET_EFAULT = UNKNOWN;

/** @var int */
const SOCKET_ENOTBLK = UNKNOWN;

/** @var int */
const SOCKET_EBUSY = UNKNOWN;

/** @var int */
const SOCKET_EEXIST = UNKNOWN;

/** @var int */
const SOCKET_EXDEV = UNKNOWN;

/** @var int */
const SOCKET_ENODEV = UNKNOWN;

/** @var int */
const SOCKET_ENOTDIR = UNKNOWN;

/** @var int */
const SOCKET_EISDIR = UNKNOWN;

/** @var int */
const SOCKET_EINVAL = UNKNOWN;

/** @var int */
const SOCKET_ENFILE = UNKNOWN;

/** @var int */
const SOCKET_EMFILE = UNKNOWN;

/** @var int */
const SOCKET_ENOTTY = UNKNOWN;

/** @var int */
const SOCKET_ENOSPC = UNKNOWN;

/** @var int */
const SOCKET_ESPIPE = UNKNOWN;

/** @var int */
const SOCKET_EROFS = UNKNOWN;

/** @var int */
const SOCKET_EMLINK = UNKNOWN;

/** @var int */
const SOCKET_EPIPE = UNKNOWN;

/** @var int */
const SOCKET_ENAMETOOLONG = UNKNOWN;

/** @var int */
const SOCKET_ENOLCK = UNKNOWN;

/** @var int */
const SOCKET_ENOSYS = UNKNOWN;

/** @var int */
const SOCKET_ENOTEMPTY = UNKNOWN;

/** @var int */
const SOCKET_ELOOP = UNKNOWN;

/** @var int */
const SOCKET_EWOULDBLOCK = UNKNOWN;

/** @var int */
const SOCKET_ENOMSG = UNKNOWN;

/** @var int */
const SOCKET_EIDRM = UNKNOWN;

/** @var int */
const SOCKET_ECHRNG = UNKNOWN;

/** @var int */
const SOCKET_EL2NSYNC = UNKNOWN;

/** @var int */
const SOCKET_EL3HLT = UNKNOWN;

/** @var int */
const SOCKET_EL3RST = UNKNOWN;

/** @var int */
const SOCKET_ELNRNG = UNKNOWN;

/** @var int */
const SOCKET_EUNATCH = UNKNOWN;

/** @var int */
const SOCKET_ENOCSI = UNKNOWN;

/** @var int */
const SOCKET_EL2HLT = UNKNOWN;

/** @var int */
const SOCKET_EBADE = UNKNOWN;

/** @var int */
const SOCKET_EBADR = UNKNOWN;

/** @var int */
const SOCKET_EXFULL = UNKNOWN;

/** @var int */
const SOCKET_ENOANO = UNKNOWN;

/** @var int */
const SOCKET_EBADRQC = UNKNOWN;

/** @var int */
const SOCKET_EBADSLT = UNKNOWN;

/** @var int */
const SOCKET_ENOSTR = UNKNOWN;

/** @var int */
const SOCKET_ENODATA = UNKNOWN;

/** @var int */
const SOCKET_ETIME = UNKNOWN;

/** @var int */
const SOCKET_ENOSR = UNKNOWN;

/** @var int */
const SOCKET_ENONET = UNKNOWN;

/** @var int */
const SOCKET_EREMOTE = UNKNOWN;

/** @var int */
const SOCKET_ENOLINK = UNKNOWN;

/** @var int */
const SOCKET_EADV = UNKNOWN;

/** @var int */
const SOCKET_ESRMNT = UNKNOWN;

/** @var int */
const SOCKET_ECOMM = UNKNOWN;

/** @var int */
const SOCKET_EPROTO = UNKNOWN;

/** @var int */
const SOCKET_EMULTIHOP = UNKNOWN;

/** @var int */
const SOCKET_EBADMSG = UNKNOWN;

/** @var int */
const SOCKET_ENOTUNIQ = UNKNOWN;

/** @var int */
const SOCKET_EBADFD = UNKNOWN;

/** @var int */
const SOCKET_EREMCHG = UNKNOWN;

/** @var int */
const SOCKET_ERESTART = UNKNOWN;

/** @var int */
const SOCKET_ESTRPIPE = UNKNOWN;

/** @var int */
const SOCKET_EUSERS = UNKNOWN;

/** @var int */
const SOCKET_ENOTSOCK = UNKNOWN;

/** @var int */
const SOCKET_EDESTADDRREQ = UNKNOWN;

/** @var int */
const SOCKET_EMSGSIZE = UNKNOWN;

/** @var int */
const SOCKET_EPROTOTYPE = UNKNOWN;

/** @var int */
const SOCKET_ENOPROTOOPT = UNKNOWN;

/** @var int */
const SOCKET_EPROTONOSUPPORT = UNKNOWN;

/** @var int */
const SOCKET_ESOCKTNOSUPPORT = UNKNOWN;

/** @var int */
const SOCKET_EOPNOTSUPP = UNKNOWN;

/** @var int */
const SOCKET_EPFNOSUPPORT = UNKNOWN;

/** @var int */
const SOCKET_EAFNOSUPPORT = UNKNOWN;

/** @var int */
const SOCKET_EADDRINUSE = UNKNOWN;

/** @var int */
const SOCKET_EADDRNOTAVAIL = UNKNOWN;

/** @var int */
const SOCKET_ENETDOWN = UNKNOWN;

/** @var int */
const SOCKET_ENETUNREACH = UNKNOWN;

/** @var int */
const SOCKET_ENETRESET = UNKNOWN;

/** @var int */
const SOCKET_ECONNABORTED = UNKNOWN;

/** @var int */
const SOCKET_ECONNRESET = UNKNOWN;

/** @var int */
const SOCKET_ENOBUFS = UNKNOWN;

/** @var int */
const SOCKET_EISCONN = UNKNOWN;

/** @var int */
const SOCKET_ENOTCONN = UNKNOWN;

/** @var int */
const SOCKET_ESHUTDOWN = UNKNOWN;

/** @var int */
const SOCKET_ETOOMANYREFS = UNKNOWN;

/** @var int */
const SOCKET_ETIMEDOUT = UNKNOWN;

/** @var int */
const SOCKET_ECONNREFUSED = UNKNOWN;

/** @var int */
const SOCKET_EHOSTDOWN = UNKNOWN;

/** @var int */
const SOCKET_EHOSTUNREACH = UNKNOWN;

/** @var int */
const SOCKET_EALREADY = UNKNOWN;

/** @var int */
const SOCKET_EINPROGRESS = UNKNOWN;

/** @var int */
const SOCKET_EISNAM = UNKNOWN;

/** @var int */
const SOCKET_EREMOTEIO = UNKNOWN;

/** @var int */
const SOCKET_EDQUOT = UNKNOWN;

/** @var int */
const SOCKET_ENOMEDIUM = UNKNOWN;

/** @var int */
const SOCKET_EMEDIUMTYPE = UNKNOWN;

const IPPROTO_IP = 0;
const IPPROTO_IPV6 = 41;
const SOL_TCP = 6;
const SOL_UDP = 17;
const IPV6_UNICAST_HOPS = 16;
const AI_PASSIVE = 1;
const AI_CANONNAME = 2;
const AI_NUMERICHOST = 4;
const AI_V4MAPPED = 8;
const AI_ALL = 16;
const AI_ADDRCONFIG = 32;
const AI_IDN = 64;
const AI_CANONIDN = 128;
const AI_NUMERICSERV = 1024;
const IPV6_RECVPKTINFO = 49;
const IPV6_PKTINFO = 50;
const IPV6_RECVHOPLIMIT = 51;
const IPV6_HOPLIMIT = 52;
const IPV6_RECVTCLASS = 66;
const IPV6_TCLASS = 67;
const SCM_RIGHTS = 1;
const SCM_CREDENTIALS = 2;

/** @var int */
const SO_PASSCRED = UNKNOWN;

function socket_select(?array &$read, ?array &$write, ?array &$except, ?int $seconds, int $microseconds = 0): int|false {}
function socket_create_listen(int $port, int $backlog = 128): Socket|false {}
function socket_accept(Socket $socket): Socket|false {}
function socket_set_nonblock(Socket $socket): bool {}
function socket_set_block(Socket $socket): bool {}
function socket_listen(Socket $socket, int $backlog = 0): bool {}
function socket_close(Socket $socket): void {}
function socket_write(Socket $socket, string $data, ?int $length = null): int|false {}
function socket_read(Socket $socket, int $length, int $mode = PHP_BINARY_READ): string|false {}
function socket_getsockname(Socket $socket, &$address, &$port = null): bool {}
function socket_getpeername(Socket $socket, &$address, &$port = null): bool {}
function socket_create(int $domain, int $type, int $protocol): Socket|false {}
function socket_connect(Socket $socket, string $address, ?int $port = null): bool {}
function socket_strerror(int $error_code): string {}
function socket_bind(Socket $socket, string $address, int $port = 0): bool {}
function socket_recv(Socket $socket, &$data, int $length, int $flags): int|false {}
function socket_send(Socket $socket, string $data, int $length, int $flags): int|false {}
function socket_recvfrom(Socket $socket, &$data, int $length, int $flags, &$address, &$port = null): int|false {}
function socket_sendto(Socket $socket, string $data, int $length, int $flags, string $address, ?int $port = null): int|false {}
function socket_get_option(Socket $socket, int $level, int $option): array|int|false {}
function socket_getopt(Socket $socket, int $level, int $option): array|int|false {}
function socket_set_option(Socket $socket, int $level, int $option, $value): bool {}
function socket_setopt(Socket $socket, int $level, int $option, $value): bool {}
function socket_create_pair(int $domain, int $type, int $protocol, &$pair): bool {}
function socket_shutdown(Socket $socket, int $mode = 2): bool {}
function socket_last_error(?Socket $socket = null): int {}
function socket_clear_error(?Socket $socket = null): void {}
function socket_import_stream($stream): Socket|false {}
function socket_export_stream(Socket $socket) {}
function socket_sendmsg(Socket $socket, array $message, int $flags = 0): int|false {}
function socket_recvmsg(Socket $socket, array &$message, int $flags = 0): int|false {}
function socket_cmsg_space(int $level, int $type, int $num = 0): ?int {}

/** @since 7.2 */
function socket_addrinfo_lookup(string $host, ?string $service = null, array $hints = []): array|false {}

/** @since 7.2 */
function socket_addrinfo_connect(AddressInfo $address): Socket|false {}

/** @since 7.2 */
function socket_addrinfo_bind(AddressInfo $address): Socket|false {}

/** @since 7.2 */
function socket_addrinfo_explain(AddressInfo $address): array {}

/** @since 8.0 */
final class Socket {}

/** @since 8.0 */
final class AddressInfo {}
