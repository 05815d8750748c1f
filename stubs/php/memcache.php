<?php
// The memcache extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

const MEMCACHE_COMPRESSED = 2;
const MEMCACHE_USER1 = 65536;
const MEMCACHE_USER2 = 131072;
const MEMCACHE_USER3 = 262144;
const MEMCACHE_USER4 = 524288;

/** @var int */
const MEMCACHE_HAVE_SESSION = UNKNOWN;

function memcache_connect($host, $port = UNKNOWN, $timeout = UNKNOWN, $unused4 = UNKNOWN, $unused5 = UNKNOWN, $unused6 = UNKNOWN, $unused7 = UNKNOWN, $unugsed8 = UNKNOWN) {}
function memcache_pconnect($host, $port = UNKNOWN, $timeout = UNKNOWN, $unused4 = UNKNOWN, $unused5 = UNKNOWN, $unused6 = UNKNOWN, $unused7 = UNKNOWN, $unugsed8 = UNKNOWN) {}
function memcache_add_server(MemcachePool $memcache, $host, $port = UNKNOWN, $tcp_port = UNKNOWN, $persistent = UNKNOWN, $weight = UNKNOWN, $timeout = UNKNOWN, $retry_interval = UNKNOWN, $status = UNKNOWN, $failure_callback = UNKNOWN): bool {}
function memcache_set_server_params(MemcachePool $memcache, string $host, int $tcp_port = UNKNOWN, float $timeout = UNKNOWN, int $retry_interval = UNKNOWN, bool $status = UNKNOWN, $failure_callback = UNKNOWN): bool {}
function memcache_set_failure_callback(MemcachePool $memcache, ?callable $failure_callback): bool {}
function memcache_get_server_status(MemcachePool $memcache, string $host, int $tcp_port = UNKNOWN): int|bool {}
function memcache_get_version(MemcachePool $memcache): string|bool {}
function memcache_add(MemcachePool $memcache, array|string $key, mixed $value = UNKNOWN, int $flags = UNKNOWN, int $exptime = UNKNOWN, int $cas = UNKNOWN): bool {}
function memcache_set(MemcachePool $memcache, array|string $key, mixed $value = UNKNOWN, int $flags = UNKNOWN, int $exptime = UNKNOWN, int $cas = UNKNOWN): bool {}
function memcache_replace(MemcachePool $memcache, array|string $key, mixed $value = UNKNOWN, int $flags = UNKNOWN, int $exptime = UNKNOWN, int $cas = UNKNOWN): bool {}
function memcache_cas(MemcachePool $memcache, array|string $key, mixed $value = UNKNOWN, int $flags = UNKNOWN, int $exptime = UNKNOWN, int $cas = UNKNOWN): bool {}
function memcache_append(MemcachePool $memcache, array|string $key, mixed $value = UNKNOWN, int $flags = UNKNOWN, int $exptime = UNKNOWN, int $cas = UNKNOWN): bool {}
function memcache_prepend(MemcachePool $memcache, array|string $key, mixed $value = UNKNOWN, int $flags = UNKNOWN, int $exptime = UNKNOWN, int $cas = UNKNOWN): bool {}
function memcache_get(MemcachePool $memcache, $key, &$flags = UNKNOWN, &$cas = UNKNOWN): mixed {}
function memcache_delete(MemcachePool $memcache, $key, $exptime = UNKNOWN): array|bool {}
function memcache_debug($on_off): bool {}
function memcache_get_stats(MemcachePool $memcache, string $type = UNKNOWN, int $slabid = UNKNOWN, int $limit = UNKNOWN): array|bool {}
function memcache_get_extended_stats(MemcachePool $memcache, string $type = UNKNOWN, int $slabid = UNKNOWN, int $limit = UNKNOWN): array|bool {}
function memcache_set_compress_threshold(MemcachePool $memcache, int $threshold, float $min_savings = UNKNOWN): bool {}
function memcache_increment(MemcachePool $memcache, array|string $key, int $value = UNKNOWN, int $defval = UNKNOWN, int $exptime = UNKNOWN): array|int|bool {}
function memcache_decrement(MemcachePool $memcache, array|string $key, int $value = UNKNOWN, int $defval = UNKNOWN, int $exptime = UNKNOWN): array|int|bool {}
function memcache_close(MemcachePool $memcache): bool {}
function memcache_flush(MemcachePool $memcache, int $delay = UNKNOWN): bool {}
function memcache_set_sasl_auth_data(MemcachePool $memcache, string $username, string $password): bool {}

class MemcachePool
{
    public function connect($host, $tcp_port = UNKNOWN, $udp_port = UNKNOWN, $persistent = UNKNOWN, $weight = UNKNOWN, $timeout = UNKNOWN, $retry_interval = UNKNOWN) {}
    public function addserver($host, $tcp_port = UNKNOWN, $udp_port = UNKNOWN, $persistent = UNKNOWN, $weight = UNKNOWN, $timeout = UNKNOWN, $retry_interval = UNKNOWN, $status = UNKNOWN): bool {}
    public function setserverparams(string $host, int $tcp_port = UNKNOWN, float $timeout = UNKNOWN, int $retry_interval = UNKNOWN, bool $status = UNKNOWN, $failure_callback = UNKNOWN): bool {}
    public function setfailurecallback(?callable $failure_callback): bool {}
    public function getserverstatus(string $host, int $tcp_port = UNKNOWN): int|bool {}
    public function findserver(string $key): string|bool {}
    public function getversion(): string|bool {}
    public function add(array|string $key, mixed $value = UNKNOWN, int $flags = UNKNOWN, int $exptime = UNKNOWN, int $cas = UNKNOWN): bool {}
    public function set(array|string $key, mixed $value = UNKNOWN, int $flags = UNKNOWN, int $exptime = UNKNOWN, int $cas = UNKNOWN): bool {}
    public function replace(array|string $key, mixed $value = UNKNOWN, int $flags = UNKNOWN, int $exptime = UNKNOWN, int $cas = UNKNOWN): bool {}
    public function cas(array|string $key, mixed $value = UNKNOWN, int $flags = UNKNOWN, int $exptime = UNKNOWN, int $cas = UNKNOWN): bool {}
    public function append(array|string $key, mixed $value = UNKNOWN, int $flags = UNKNOWN, int $exptime = UNKNOWN, int $cas = UNKNOWN): bool {}
    public function prepend(array|string $key, mixed $value = UNKNOWN, int $flags = UNKNOWN, int $exptime = UNKNOWN, int $cas = UNKNOWN): bool {}
    public function get(array|string $key, mixed &$flags = UNKNOWN, mixed &$cas = UNKNOWN): mixed {}
    public function delete(array|string $key, int $exptime = UNKNOWN): array|bool {}
    public function getstats(string $type = UNKNOWN, int $slabid = UNKNOWN, int $limit = UNKNOWN): array|bool {}
    public function getextendedstats(string $type = UNKNOWN, int $slabid = UNKNOWN, int $limit = UNKNOWN): array|bool {}
    public function setcompressthreshold(int $threshold, float $min_savings = UNKNOWN): bool {}
    public function increment(array|string $key, int $value = UNKNOWN, int $defval = UNKNOWN, int $exptime = UNKNOWN): array|int|bool {}
    public function decrement(array|string $key, int $value = UNKNOWN, int $defval = UNKNOWN, int $exptime = UNKNOWN): array|int|bool {}
    public function close(): bool {}
    public function flush(int $delay = UNKNOWN): bool {}
    public function setSaslAuthData(string $username, string $password): bool {}
}

class Memcache extends MemcachePool
{
    public function connect($host, $port = UNKNOWN, $timeout = UNKNOWN, $unused4 = UNKNOWN, $unused5 = UNKNOWN, $unused6 = UNKNOWN, $unused7 = UNKNOWN, $unugsed8 = UNKNOWN) {}
    public function pconnect($host, $port = UNKNOWN, $timeout = UNKNOWN, $unused4 = UNKNOWN, $unused5 = UNKNOWN, $unused6 = UNKNOWN, $unused7 = UNKNOWN, $unugsed8 = UNKNOWN) {}
    public function addserver($host, $tcp_port = UNKNOWN, $persistent = UNKNOWN, $weight = UNKNOWN, $timeout = UNKNOWN, $retry_interval = UNKNOWN, $status = UNKNOWN, $failure_callback = UNKNOWN): bool {}
}
