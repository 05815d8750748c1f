<?php
// The redis extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

class Redis
{
    const REDIS_NOT_FOUND = 0;
    const REDIS_STRING = 1;
    const REDIS_SET = 2;
    const REDIS_LIST = 3;
    const REDIS_ZSET = 4;
    const REDIS_HASH = 5;
    const REDIS_STREAM = 6;
    const REDIS_VECTORSET = 7;
    const ATOMIC = 0;
    const MULTI = 1;
    const PIPELINE = 2;
    const OPT_SERIALIZER = 1;
    const OPT_PREFIX = 2;
    const OPT_READ_TIMEOUT = 3;
    const OPT_TCP_KEEPALIVE = 6;
    const OPT_COMPRESSION = 7;
    const OPT_REPLY_LITERAL = 8;
    const OPT_COMPRESSION_LEVEL = 9;
    const OPT_NULL_MULTIBULK_AS_NULL = 10;
    const OPT_PACK_IGNORE_NUMBERS = 15;
    const SERIALIZER_NONE = 0;
    const SERIALIZER_PHP = 1;
    const SERIALIZER_JSON = 4;
    const COMPRESSION_NONE = 0;
    const OPT_SCAN = 4;
    const SCAN_RETRY = 1;
    const SCAN_NORETRY = 0;
    const SCAN_PREFIX = 2;
    const SCAN_NOPREFIX = 3;
    const BEFORE = 'before';
    const AFTER = 'after';
    const LEFT = 'left';
    const RIGHT = 'right';
    const OPT_MAX_RETRIES = 11;
    const OPT_BACKOFF_ALGORITHM = 12;
    const BACKOFF_ALGORITHM_DEFAULT = 0;
    const BACKOFF_ALGORITHM_CONSTANT = 6;
    const BACKOFF_ALGORITHM_UNIFORM = 5;
    const BACKOFF_ALGORITHM_EXPONENTIAL = 4;
    const BACKOFF_ALGORITHM_FULL_JITTER = 2;
    const BACKOFF_ALGORITHM_EQUAL_JITTER = 3;
    const BACKOFF_ALGORITHM_DECORRELATED_JITTER = 1;
    const OPT_BACKOFF_BASE = 13;
    const OPT_BACKOFF_CAP = 14;
    const SERIALIZER_IGBINARY = 2;
    const COMPRESSION_LZF = 1;
    const COMPRESSION_ZSTD = 2;
    const COMPRESSION_ZSTD_MIN = 1;
    const COMPRESSION_ZSTD_DEFAULT = 3;
    const COMPRESSION_ZSTD_MAX = 22;
    const COMPRESSION_LZ4 = 3;
    public function __construct(?array $options = null) {}
    public function __destruct() {}
    public function _compress(string $value): string {}
    public function _uncompress(string $value): string {}
    public function _prefix(string $key): string {}
    public function _serialize(mixed $value): string {}
    public function _unserialize(string $value): mixed {}
    public function _pack(mixed $value): string {}
    public function _unpack(string $value): mixed {}
    public function acl(string $subcmd, string ...$args): mixed {}

    /** @return benevolent<Redis|int|false> */
    public function append(string $key, mixed $value): Redis|int|false {}

    /** @return benevolent<Redis|bool> */
    public function auth(mixed $credentials): Redis|bool {}

    /** @return benevolent<Redis|bool> */
    public function bgSave(): Redis|bool {}

    /** @return benevolent<Redis|bool> */
    public function bgrewriteaof(): Redis|bool {}

    /** @return benevolent<Redis|array|false> */
    public function waitaof(int $numlocal, int $numreplicas, int $timeout): Redis|array|false {}

    /** @return benevolent<Redis|int|false> */
    public function bitcount(string $key, int $start = 0, int $end = -1, bool $bybit = false): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function bitop(string $operation, string $deskey, string $srckey, string ...$other_keys): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function bitpos(string $key, bool $bit, int $start = 0, int $end = -1, bool $bybit = false): Redis|int|false {}

    /** @return benevolent<Redis|array|false|null> */
    public function blPop(array|string $key_or_keys, string|int|float $timeout_or_key, mixed ...$extra_args): Redis|array|false|null {}

    /** @return benevolent<Redis|array|false|null> */
    public function brPop(array|string $key_or_keys, string|int|float $timeout_or_key, mixed ...$extra_args): Redis|array|false|null {}

    /** @return benevolent<Redis|string|false> */
    public function brpoplpush(string $src, string $dst, int|float $timeout): Redis|string|false {}

    /** @return benevolent<Redis|array|false> */
    public function bzPopMax(array|string $key, string|int $timeout_or_key, mixed ...$extra_args): Redis|array|false {}

    /** @return benevolent<Redis|array|false> */
    public function bzPopMin(array|string $key, string|int $timeout_or_key, mixed ...$extra_args): Redis|array|false {}

    /** @return benevolent<Redis|array|false|null> */
    public function bzmpop(float $timeout, array $keys, string $from, int $count = 1): Redis|array|false|null {}

    /** @return benevolent<Redis|array|false|null> */
    public function zmpop(array $keys, string $from, int $count = 1): Redis|array|false|null {}

    /** @return benevolent<Redis|array|false|null> */
    public function blmpop(float $timeout, array $keys, string $from, int $count = 1): Redis|array|false|null {}

    /** @return benevolent<Redis|array|false|null> */
    public function lmpop(array $keys, string $from, int $count = 1): Redis|array|false|null {}

    public function clearLastError(): bool {}
    public function client(string $opt, mixed ...$args): mixed {}
    public function close(): bool {}
    public function command(?string $opt = null, mixed ...$args): mixed {}
    public function config(string $operation, array|string|null $key_or_settings = null, ?string $value = null): mixed {}
    public function connect(string $host, int $port = 6379, float $timeout = 0, ?string $persistent_id = null, int $retry_interval = 0, float $read_timeout = 0, ?array $context = null): bool {}

    /** @return benevolent<Redis|bool> */
    public function copy(string $src, string $dst, ?array $options = null): Redis|bool {}

    /** @return benevolent<Redis|int|false> */
    public function dbSize(): Redis|int|false {}

    /** @return benevolent<Redis|string> */
    public function debug(string $key): Redis|string {}

    /** @return benevolent<Redis|int|false> */
    public function decr(string $key, int $by = 1): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function decrBy(string $key, int $value): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function del(array|string $key, string ...$other_keys): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function delifeq(string $key, mixed $value): Redis|int|false {}

    /**
     * @return benevolent<Redis|int|false>
     * @deprecated
     */
    public function delete(array|string $key, string ...$other_keys): Redis|int|false {}

    /** @return benevolent<Redis|bool> */
    public function discard(): Redis|bool {}

    /** @return benevolent<Redis|string|false> */
    public function dump(string $key): Redis|string|false {}

    /** @return benevolent<Redis|string|false> */
    public function echo(string $str): Redis|string|false {}

    public function eval(string $script, array $args = [], int $num_keys = 0): mixed {}
    public function eval_ro(string $script_sha, array $args = [], int $num_keys = 0): mixed {}
    public function evalsha(string $sha1, array $args = [], int $num_keys = 0): mixed {}
    public function evalsha_ro(string $sha1, array $args = [], int $num_keys = 0): mixed {}

    /** @return benevolent<Redis|array|false> */
    public function exec(): Redis|array|false {}

    /** @return benevolent<Redis|int|bool> */
    public function exists(mixed $key, mixed ...$other_keys): Redis|int|bool {}

    /** @return benevolent<Redis|bool> */
    public function expire(string $key, int $timeout, ?string $mode = null): Redis|bool {}

    /** @return benevolent<Redis|bool> */
    public function expireAt(string $key, int $timestamp, ?string $mode = null): Redis|bool {}

    /** @return benevolent<Redis|bool> */
    public function failover(?array $to = null, bool $abort = false, int $timeout = 0): Redis|bool {}

    /** @return benevolent<Redis|int|false> */
    public function expiretime(string $key): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function pexpiretime(string $key): Redis|int|false {}

    public function fcall(string $fn, array $keys = [], array $args = []): mixed {}
    public function fcall_ro(string $fn, array $keys = [], array $args = []): mixed {}

    /** @return benevolent<Redis|bool> */
    public function flushAll(?bool $sync = null): Redis|bool {}

    /** @return benevolent<Redis|bool> */
    public function flushDB(?bool $sync = null): Redis|bool {}

    /** @return benevolent<Redis|array|string|bool> */
    public function function(string $operation, mixed ...$args): Redis|array|string|bool {}

    /** @return benevolent<Redis|int|false> */
    public function geoadd(string $key, float $lng, float $lat, string $member, mixed ...$other_triples_and_options): Redis|int|false {}

    /** @return benevolent<Redis|float|false> */
    public function geodist(string $key, string $src, string $dst, ?string $unit = null): Redis|float|false {}

    /** @return benevolent<Redis|array|false> */
    public function geohash(string $key, string $member, string ...$other_members): Redis|array|false {}

    /** @return benevolent<Redis|array|false> */
    public function geopos(string $key, string $member, string ...$other_members): Redis|array|false {}

    public function georadius(string $key, float $lng, float $lat, float $radius, string $unit, array $options = []): mixed {}
    public function georadius_ro(string $key, float $lng, float $lat, float $radius, string $unit, array $options = []): mixed {}
    public function georadiusbymember(string $key, string $member, float $radius, string $unit, array $options = []): mixed {}
    public function georadiusbymember_ro(string $key, string $member, float $radius, string $unit, array $options = []): mixed {}
    public function geosearch(string $key, array|string $position, array|int|float $shape, string $unit, array $options = []): array {}

    /** @return benevolent<Redis|array|int|false> */
    public function geosearchstore(string $dst, string $src, array|string $position, array|int|float $shape, string $unit, array $options = []): Redis|array|int|false {}

    public function get(string $key): mixed {}

    /** @return benevolent<Redis|array|false> */
    public function getWithMeta(string $key): Redis|array|false {}

    public function getAuth(): mixed {}

    /** @return benevolent<Redis|int|false> */
    public function getBit(string $key, int $idx): Redis|int|false {}

    /** @return benevolent<Redis|string|bool> */
    public function getEx(string $key, array $options = []): Redis|string|bool {}

    public function getDBNum(): int {}

    /** @return benevolent<Redis|string|bool> */
    public function getDel(string $key): Redis|string|bool {}

    public function getHost(): string {}
    public function getLastError(): ?string {}
    public function getMode(): int {}
    public function getOption(int $option): mixed {}
    public function getPersistentID(): ?string {}
    public function getPort(): int {}

    /** @return benevolent<string|false> */
    public function serverName(): string|false {}

    /** @return benevolent<string|false> */
    public function serverVersion(): string|false {}

    /** @return benevolent<Redis|string|false> */
    public function getRange(string $key, int $start, int $end): Redis|string|false {}

    /** @return benevolent<Redis|array|string|int|false> */
    public function lcs(string $key1, string $key2, ?array $options = null): Redis|array|string|int|false {}

    public function getReadTimeout(): float {}

    /** @return benevolent<Redis|string|false> */
    public function getset(string $key, mixed $value): Redis|string|false {}

    /** @return benevolent<float|false> */
    public function getTimeout(): float|false {}

    public function getTransferredBytes(): array {}
    public function clearTransferredBytes(): void {}

    /** @return benevolent<Redis|int|false> */
    public function hDel(string $key, string $field, string ...$other_fields): Redis|int|false {}

    /** @return benevolent<Redis|bool> */
    public function hExists(string $key, string $field): Redis|bool {}

    public function hGet(string $key, string $member): mixed {}

    /** @return benevolent<Redis|array|false> */
    public function hGetAll(string $key): Redis|array|false {}

    public function hGetWithMeta(string $key, string $member): mixed {}

    /** @return benevolent<Redis|int|false> */
    public function hIncrBy(string $key, string $field, int $value): Redis|int|false {}

    /** @return benevolent<Redis|float|false> */
    public function hIncrByFloat(string $key, string $field, float $value): Redis|float|false {}

    /** @return benevolent<Redis|array|false> */
    public function hKeys(string $key): Redis|array|false {}

    /** @return benevolent<Redis|int|false> */
    public function hLen(string $key): Redis|int|false {}

    /** @return benevolent<Redis|array|false> */
    public function hMget(string $key, array $fields): Redis|array|false {}

    /** @return benevolent<Redis|array|false> */
    public function hgetex(string $key, array $fields, array|string|null $expiry = null): Redis|array|false {}

    /** @return benevolent<Redis|int|false> */
    public function hsetex(string $key, array $fields, ?array $expiry = null): Redis|int|false {}

    /** @return benevolent<Redis|array|false> */
    public function hgetdel(string $key, array $fields): Redis|array|false {}

    /** @return benevolent<Redis|bool> */
    public function hMset(string $key, array $fieldvals): Redis|bool {}

    /** @return benevolent<Redis|array|string|false> */
    public function hRandField(string $key, ?array $options = null): Redis|array|string|false {}

    /** @return benevolent<Redis|int|false> */
    public function hSet(string $key, mixed ...$fields_and_vals): Redis|int|false {}

    /** @return benevolent<Redis|bool> */
    public function hSetNx(string $key, string $field, mixed $value): Redis|bool {}

    /** @return benevolent<Redis|int|false> */
    public function hStrLen(string $key, string $field): Redis|int|false {}

    /** @return benevolent<Redis|array|false> */
    public function hVals(string $key): Redis|array|false {}

    /** @return benevolent<Redis|array|false> */
    public function hexpire(string $key, int $ttl, array $fields, ?string $mode = NULL): Redis|array|false {}

    /** @return benevolent<Redis|array|false> */
    public function hpexpire(string $key, int $ttl, array $fields, ?string $mode = NULL): Redis|array|false {}

    /** @return benevolent<Redis|array|false> */
    public function hexpireat(string $key, int $time, array $fields, ?string $mode = NULL): Redis|array|false {}

    /** @return benevolent<Redis|array|false> */
    public function hpexpireat(string $key, int $mstime, array $fields, ?string $mode = NULL): Redis|array|false {}

    /** @return benevolent<Redis|array|false> */
    public function httl(string $key, array $fields): Redis|array|false {}

    /** @return benevolent<Redis|array|false> */
    public function hpttl(string $key, array $fields): Redis|array|false {}

    /** @return benevolent<Redis|array|false> */
    public function hexpiretime(string $key, array $fields): Redis|array|false {}

    /** @return benevolent<Redis|array|false> */
    public function hpexpiretime(string $key, array $fields): Redis|array|false {}

    /** @return benevolent<Redis|array|false> */
    public function hpersist(string $key, array $fields): Redis|array|false {}

    /** @return benevolent<Redis|array|bool> */
    public function hscan(string $key, string|int|null &$iterator, ?string $pattern = null, int $count = 0): Redis|array|bool {}

    /** @return benevolent<Redis|int|false> */
    public function expiremember(string $key, string $field, int $ttl, ?string $unit = null): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function expirememberat(string $key, string $field, int $timestamp): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function incr(string $key, int $by = 1): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function incrBy(string $key, int $value): Redis|int|false {}

    /** @return benevolent<Redis|float|false> */
    public function incrByFloat(string $key, float $value): Redis|float|false {}

    /** @return benevolent<Redis|array|false> */
    public function info(string ...$sections): Redis|array|false {}

    public function isConnected(): bool {}
    public function keys(string $pattern) {}
    public function lInsert(string $key, string $pos, mixed $pivot, mixed $value) {}

    /** @return benevolent<Redis|int|false> */
    public function lLen(string $key): Redis|int|false {}

    /** @return benevolent<Redis|string|false> */
    public function lMove(string $src, string $dst, string $wherefrom, string $whereto): Redis|string|false {}

    /** @return benevolent<Redis|string|false> */
    public function blmove(string $src, string $dst, string $wherefrom, string $whereto, float $timeout): Redis|string|false {}

    /** @return benevolent<Redis|array|string|bool> */
    public function lPop(string $key, int $count = 0): Redis|array|string|bool {}

    /** @return benevolent<Redis|array|int|bool|null> */
    public function lPos(string $key, mixed $value, ?array $options = null): Redis|array|int|bool|null {}

    /** @return benevolent<Redis|int|false> */
    public function lPush(string $key, mixed ...$elements): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function rPush(string $key, mixed ...$elements): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function lPushx(string $key, mixed $value): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function rPushx(string $key, mixed $value): Redis|int|false {}

    /** @return benevolent<Redis|bool> */
    public function lSet(string $key, int $index, mixed $value): Redis|bool {}

    public function lastSave(): int {}
    public function lindex(string $key, int $index): mixed {}

    /** @return benevolent<Redis|array|false> */
    public function lrange(string $key, int $start, int $end): Redis|array|false {}

    /** @return benevolent<Redis|int|false> */
    public function lrem(string $key, mixed $value, int $count = 0): Redis|int|false {}

    /** @return benevolent<Redis|bool> */
    public function ltrim(string $key, int $start, int $end): Redis|bool {}

    /** @return benevolent<Redis|array|false> */
    public function mget(array $keys): Redis|array|false {}

    /** @return benevolent<Redis|bool> */
    public function migrate(string $host, int $port, array|string $key, int $dstdb, int $timeout, bool $copy = false, bool $replace = false, mixed $credentials = null): Redis|bool {}

    /** @return benevolent<Redis|bool> */
    public function move(string $key, int $index): Redis|bool {}

    /** @return benevolent<Redis|bool> */
    public function mset(array $key_values): Redis|bool {}

    /** @return benevolent<Redis|bool> */
    public function msetnx(array $key_values): Redis|bool {}

    /** @return benevolent<Redis|bool> */
    public function multi(int $value = Redis::MULTI): Redis|bool {}

    /** @return benevolent<Redis|string|int|false> */
    public function object(string $subcommand, string $key): Redis|string|int|false {}

    /** @deprecated */
    public function open(string $host, int $port = 6379, float $timeout = 0, ?string $persistent_id = null, int $retry_interval = 0, float $read_timeout = 0, ?array $context = null): bool {}

    public function pconnect(string $host, int $port = 6379, float $timeout = 0, ?string $persistent_id = null, int $retry_interval = 0, float $read_timeout = 0, ?array $context = null): bool {}

    /** @return benevolent<Redis|bool> */
    public function persist(string $key): Redis|bool {}

    public function pexpire(string $key, int $timeout, ?string $mode = null): bool {}

    /** @return benevolent<Redis|bool> */
    public function pexpireAt(string $key, int $timestamp, ?string $mode = null): Redis|bool {}

    /** @return benevolent<Redis|int> */
    public function pfadd(string $key, array $elements): Redis|int {}

    /** @return benevolent<Redis|int|false> */
    public function pfcount(array|string $key_or_keys): Redis|int|false {}

    /** @return benevolent<Redis|bool> */
    public function pfmerge(string $dst, array $srckeys): Redis|bool {}

    /** @return benevolent<Redis|string|bool> */
    public function ping(?string $message = null): Redis|string|bool {}

    /** @return benevolent<Redis|bool> */
    public function pipeline(): Redis|bool {}

    /** @deprecated */
    public function popen(string $host, int $port = 6379, float $timeout = 0, ?string $persistent_id = null, int $retry_interval = 0, float $read_timeout = 0, ?array $context = null): bool {}

    /** @return benevolent<Redis|bool> */
    public function psetex(string $key, int $expire, mixed $value): Redis|bool {}

    public function psubscribe(array $patterns, callable $cb): bool {}

    /** @return benevolent<Redis|int|false> */
    public function pttl(string $key): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function publish(string $channel, string $message): Redis|int|false {}

    public function pubsub(string $command, mixed $arg = null): mixed {}

    /** @return benevolent<Redis|array|bool> */
    public function punsubscribe(array $patterns): Redis|array|bool {}

    /** @return benevolent<Redis|array|string|bool> */
    public function rPop(string $key, int $count = 0): Redis|array|string|bool {}

    /** @return benevolent<Redis|string|false> */
    public function randomKey(): Redis|string|false {}

    public function rawcommand(string $command, mixed ...$args): mixed {}

    /** @return benevolent<Redis|bool> */
    public function rename(string $old_name, string $new_name): Redis|bool {}

    /** @return benevolent<Redis|bool> */
    public function renameNx(string $key_src, string $key_dst): Redis|bool {}

    /** @return benevolent<Redis|bool> */
    public function reset(): Redis|bool {}

    /** @return benevolent<Redis|bool> */
    public function restore(string $key, int $ttl, string $value, ?array $options = null): Redis|bool {}

    public function role(): mixed {}

    /** @return benevolent<Redis|string|false> */
    public function rpoplpush(string $srckey, string $dstkey): Redis|string|false {}

    /** @return benevolent<Redis|int|false> */
    public function sAdd(string $key, mixed $value, mixed ...$other_values): Redis|int|false {}

    public function sAddArray(string $key, array $values): int {}

    /** @return benevolent<Redis|array|false> */
    public function sDiff(string $key, string ...$other_keys): Redis|array|false {}

    /** @return benevolent<Redis|int|false> */
    public function sDiffStore(string $dst, string $key, string ...$other_keys): Redis|int|false {}

    /** @return benevolent<Redis|array|false> */
    public function sInter(array|string $key, string ...$other_keys): Redis|array|false {}

    /** @return benevolent<Redis|int|false> */
    public function sintercard(array $keys, int $limit = -1): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function sInterStore(array|string $key, string ...$other_keys): Redis|int|false {}

    /** @return benevolent<Redis|array|false> */
    public function sMembers(string $key): Redis|array|false {}

    /** @return benevolent<Redis|array|false> */
    public function sMisMember(string $key, string $member, string ...$other_members): Redis|array|false {}

    /** @return benevolent<Redis|bool> */
    public function sMove(string $src, string $dst, mixed $value): Redis|bool {}

    /** @return benevolent<Redis|array|string|false> */
    public function sPop(string $key, int $count = 0): Redis|array|string|false {}

    public function sRandMember(string $key, int $count = 0): mixed {}

    /** @return benevolent<Redis|array|false> */
    public function sUnion(string $key, string ...$other_keys): Redis|array|false {}

    /** @return benevolent<Redis|int|false> */
    public function sUnionStore(string $dst, string $key, string ...$other_keys): Redis|int|false {}

    /** @return benevolent<Redis|bool> */
    public function save(): Redis|bool {}

    /** @return benevolent<array|false> */
    public function scan(string|int|null &$iterator, ?string $pattern = null, int $count = 0, ?string $type = null): array|false {}

    /** @return benevolent<Redis|int|false> */
    public function scard(string $key): Redis|int|false {}

    public function script(string $command, mixed ...$args): mixed {}

    /** @return benevolent<Redis|bool> */
    public function select(int $db): Redis|bool {}

    /** @return benevolent<Redis|string|bool> */
    public function set(string $key, mixed $value, mixed $options = null): Redis|string|bool {}

    /** @return benevolent<Redis|int|false> */
    public function setBit(string $key, int $idx, bool $value): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function setRange(string $key, int $index, string $value): Redis|int|false {}

    public function setOption(int $option, mixed $value): bool {}
    public function setex(string $key, int $expire, mixed $value) {}

    /** @return benevolent<Redis|bool> */
    public function setnx(string $key, mixed $value): Redis|bool {}

    /** @return benevolent<Redis|bool> */
    public function sismember(string $key, mixed $value): Redis|bool {}

    /**
     * @return benevolent<Redis|bool>
     * @deprecated
     */
    public function slaveof(?string $host = null, int $port = 6379): Redis|bool {}

    /** @return benevolent<Redis|bool> */
    public function replicaof(?string $host = null, int $port = 6379): Redis|bool {}

    /** @return benevolent<Redis|int|false> */
    public function touch(array|string $key_or_array, string ...$more_keys): Redis|int|false {}

    public function slowlog(string $operation, int $length = 0): mixed {}
    public function sort(string $key, ?array $options = null): mixed {}
    public function sort_ro(string $key, ?array $options = null): mixed {}

    /** @deprecated */
    public function sortAsc(string $key, ?string $pattern = null, mixed $get = null, int $offset = -1, int $count = -1, ?string $store = null): array {}

    /** @deprecated */
    public function sortAscAlpha(string $key, ?string $pattern = null, mixed $get = null, int $offset = -1, int $count = -1, ?string $store = null): array {}

    /** @deprecated */
    public function sortDesc(string $key, ?string $pattern = null, mixed $get = null, int $offset = -1, int $count = -1, ?string $store = null): array {}

    /** @deprecated */
    public function sortDescAlpha(string $key, ?string $pattern = null, mixed $get = null, int $offset = -1, int $count = -1, ?string $store = null): array {}

    /** @return benevolent<Redis|int|false> */
    public function srem(string $key, mixed $value, mixed ...$other_values): Redis|int|false {}

    /** @return benevolent<array|false> */
    public function sscan(string $key, string|int|null &$iterator, ?string $pattern = null, int $count = 0): array|false {}

    public function ssubscribe(array $channels, callable $cb): bool {}

    /** @return benevolent<Redis|int|false> */
    public function strlen(string $key): Redis|int|false {}

    public function subscribe(array $channels, callable $cb): bool {}

    /** @return benevolent<Redis|array|bool> */
    public function sunsubscribe(array $channels): Redis|array|bool {}

    /** @return benevolent<Redis|bool> */
    public function swapdb(int $src, int $dst): Redis|bool {}

    /** @return benevolent<Redis|array> */
    public function time(): Redis|array {}

    /** @return benevolent<Redis|int|false> */
    public function ttl(string $key): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function type(string $key): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function unlink(array|string $key, string ...$other_keys): Redis|int|false {}

    /** @return benevolent<Redis|array|bool> */
    public function unsubscribe(array $channels): Redis|array|bool {}

    /** @return benevolent<Redis|bool> */
    public function unwatch(): Redis|bool {}

    /** @return benevolent<Redis|bool> */
    public function watch(array|string $key, string ...$other_keys): Redis|bool {}

    /** @return benevolent<int|false> */
    public function wait(int $numreplicas, int $timeout): int|false {}

    /** @return benevolent<int|false> */
    public function xack(string $key, string $group, array $ids): int|false {}

    /** @return benevolent<Redis|string|false> */
    public function xadd(string $key, string $id, array $values, int $maxlen = 0, bool $approx = false, bool $nomkstream = false): Redis|string|false {}

    /** @return benevolent<Redis|array|bool> */
    public function xautoclaim(string $key, string $group, string $consumer, int $min_idle, string $start, int $count = -1, bool $justid = false): Redis|array|bool {}

    /** @return benevolent<Redis|array|bool> */
    public function xclaim(string $key, string $group, string $consumer, int $min_idle, array $ids, array $options): Redis|array|bool {}

    /** @return benevolent<Redis|int|false> */
    public function xdel(string $key, array $ids): Redis|int|false {}

    public function xgroup(string $operation, ?string $key = null, ?string $group = null, ?string $id_or_consumer = null, bool $mkstream = false, int $entries_read = -2): mixed {}
    public function xinfo(string $operation, ?string $arg1 = null, ?string $arg2 = null, int $count = -1): mixed {}

    /** @return benevolent<Redis|int|false> */
    public function xlen(string $key): Redis|int|false {}

    /** @return benevolent<Redis|array|false> */
    public function xpending(string $key, string $group, ?string $start = null, ?string $end = null, int $count = -1, ?string $consumer = null): Redis|array|false {}

    /** @return benevolent<Redis|array|bool> */
    public function xrange(string $key, string $start, string $end, int $count = -1): Redis|array|bool {}

    /** @return benevolent<Redis|array|bool> */
    public function xread(array $streams, int $count = -1, int $block = -1): Redis|array|bool {}

    /** @return benevolent<Redis|array|bool> */
    public function xreadgroup(string $group, string $consumer, array $streams, int $count = 1, int $block = 1): Redis|array|bool {}

    /** @return benevolent<Redis|array|bool> */
    public function xrevrange(string $key, string $end, string $start, int $count = -1): Redis|array|bool {}

    /** @return benevolent<Redis|int|false> */
    public function vadd(string $key, array $values, mixed $element, ?array $options = null): Redis|int|false {}

    /** @return benevolent<Redis|array|false> */
    public function vsim(string $key, mixed $member, ?array $options = null): Redis|array|false {}

    /** @return benevolent<Redis|int|false> */
    public function vcard(string $key): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function vdim(string $key): Redis|int|false {}

    /** @return benevolent<Redis|array|false> */
    public function vinfo(string $key): Redis|array|false {}

    /** @return benevolent<Redis|bool> */
    public function vismember(string $key, mixed $member): Redis|bool {}

    /** @return benevolent<Redis|array|false> */
    public function vemb(string $key, mixed $member, bool $raw = false): Redis|array|false {}

    /** @return benevolent<Redis|array|string|false> */
    public function vrandmember(string $key, int $count = 0): Redis|array|string|false {}

    /** @return benevolent<Redis|array|false> */
    public function vrange(string $key, string $min, string $max, int $count = -1): Redis|array|false {}

    /** @return benevolent<Redis|int|false> */
    public function vrem(string $key, mixed $member): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function vsetattr(string $key, mixed $member, array|string $attributes): Redis|int|false {}

    /** @return benevolent<Redis|array|string|false> */
    public function vgetattr(string $key, mixed $member, bool $decode = true): Redis|array|string|false {}

    /** @return benevolent<Redis|array|false> */
    public function vlinks(string $key, mixed $member, bool $withscores = false): Redis|array|false {}

    /** @return benevolent<Redis|int|false> */
    public function xtrim(string $key, string $threshold, bool $approx = false, bool $minid = false, int $limit = -1): Redis|int|false {}

    /** @return benevolent<Redis|int|float|false> */
    public function zAdd(string $key, array|float $score_or_options, mixed ...$more_scores_and_mems): Redis|int|float|false {}

    /** @return benevolent<Redis|int|false> */
    public function zCard(string $key): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function zCount(string $key, string|int $start, string|int $end): Redis|int|false {}

    /** @return benevolent<Redis|float|false> */
    public function zIncrBy(string $key, float $value, mixed $member): Redis|float|false {}

    /** @return benevolent<Redis|int|false> */
    public function zLexCount(string $key, string $min, string $max): Redis|int|false {}

    /** @return benevolent<Redis|array|false> */
    public function zMscore(string $key, mixed $member, mixed ...$other_members): Redis|array|false {}

    /** @return benevolent<Redis|array|false> */
    public function zPopMax(string $key, ?int $count = null): Redis|array|false {}

    /** @return benevolent<Redis|array|false> */
    public function zPopMin(string $key, ?int $count = null): Redis|array|false {}

    /** @return benevolent<Redis|array|false> */
    public function zRange(string $key, string|int $start, string|int $end, array|bool|null $options = null): Redis|array|false {}

    /** @return benevolent<Redis|array|false> */
    public function zRangeByLex(string $key, string $min, string $max, int $offset = -1, int $count = -1): Redis|array|false {}

    /** @return benevolent<Redis|array|false> */
    public function zRangeByScore(string $key, string $start, string $end, array $options = []): Redis|array|false {}

    /** @return benevolent<Redis|int|false> */
    public function zrangestore(string $dstkey, string $srckey, string $start, string $end, array|bool|null $options = null): Redis|int|false {}

    /** @return benevolent<Redis|array|string> */
    public function zRandMember(string $key, ?array $options = null): Redis|array|string {}

    /** @return benevolent<Redis|int|false> */
    public function zRank(string $key, mixed $member): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function zRem(mixed $key, mixed $member, mixed ...$other_members): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function zRemRangeByLex(string $key, string $min, string $max): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function zRemRangeByRank(string $key, int $start, int $end): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function zRemRangeByScore(string $key, string $start, string $end): Redis|int|false {}

    /** @return benevolent<Redis|array|false> */
    public function zRevRange(string $key, int $start, int $end, mixed $scores = null): Redis|array|false {}

    /** @return benevolent<Redis|array|false> */
    public function zRevRangeByLex(string $key, string $max, string $min, int $offset = -1, int $count = -1): Redis|array|false {}

    /** @return benevolent<Redis|array|false> */
    public function zRevRangeByScore(string $key, string $max, string $min, array|bool $options = []): Redis|array|false {}

    /** @return benevolent<Redis|int|false> */
    public function zRevRank(string $key, mixed $member): Redis|int|false {}

    /** @return benevolent<Redis|float|false> */
    public function zScore(string $key, mixed $member): Redis|float|false {}

    /** @return benevolent<Redis|array|false> */
    public function zdiff(array $keys, ?array $options = null): Redis|array|false {}

    /** @return benevolent<Redis|int|false> */
    public function zdiffstore(string $dst, array $keys): Redis|int|false {}

    /** @return benevolent<Redis|array|false> */
    public function zinter(array $keys, ?array $weights = null, ?array $options = null): Redis|array|false {}

    /** @return benevolent<Redis|int|false> */
    public function zintercard(array $keys, int $limit = -1): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function zinterstore(string $dst, array $keys, ?array $weights = null, ?string $aggregate = null): Redis|int|false {}

    /** @return benevolent<Redis|array|false> */
    public function zscan(string $key, string|int|null &$iterator, ?string $pattern = null, int $count = 0): Redis|array|false {}

    /** @return benevolent<Redis|array|false> */
    public function zunion(array $keys, ?array $weights = null, ?array $options = null): Redis|array|false {}

    /** @return benevolent<Redis|int|false> */
    public function zunionstore(string $dst, array $keys, ?array $weights = null, ?string $aggregate = null): Redis|int|false {}

    /** @deprecated */
    public function evaluate($script, $args = UNKNOWN, $num_keys = UNKNOWN) {}

    /** @deprecated */
    public function evaluateSha($script_sha, $args = UNKNOWN, $num_keys = UNKNOWN) {}

    /** @deprecated */
    public function getKeys($pattern) {}

    /** @deprecated */
    public function getMultiple(array $keys) {}

    /** @deprecated */
    public function lGet($key, $index) {}

    /** @deprecated */
    public function lGetRange($key, $start, $end) {}

    /** @deprecated */
    public function lRemove($key, $value, $count) {}

    /** @deprecated */
    public function lSize($key) {}

    /** @deprecated */
    public function listTrim($key, $start, $stop) {}

    /** @deprecated */
    public function renameKey($key, $newkey) {}

    /** @deprecated */
    public function sContains($key, $value) {}

    /** @deprecated */
    public function sGetMembers($key) {}

    /** @deprecated */
    public function sRemove($key, $member, ...$other_members) {}

    /** @deprecated */
    public function sSize($key) {}

    /** @deprecated */
    public function sendEcho($msg) {}

    /** @deprecated */
    public function setTimeout($key, $timeout) {}

    /** @deprecated */
    public function substr($key, $start, $end) {}

    /** @deprecated */
    public function zDelete($key, $member, ...$other_members) {}

    /** @deprecated */
    public function zDeleteRangeByRank($key, $min, $max) {}

    /** @deprecated */
    public function zDeleteRangeByScore($key, $min, $max) {}

    /** @deprecated */
    public function zRemove($key, $member, ...$other_members) {}

    /** @deprecated */
    public function zRemoveRangeByScore($key, $min, $max) {}

    /** @deprecated */
    public function zReverseRange($key, $start, $end, $scores = UNKNOWN) {}

    /** @deprecated */
    public function zSize($key) {}
}

class RedisArray
{
    public function __call(string $function_name, array $arguments): mixed {}
    public function __construct(array|string $name_or_hosts, ?array $options = null) {}

    /** @return benevolent<array|bool> */
    public function _continuum(): array|bool {}

    /** @return benevolent<callable|bool> */
    public function _distributor(): callable|bool {}

    /** @return benevolent<callable|bool> */
    public function _function(): callable|bool {}

    /** @return benevolent<array|bool> */
    public function _hosts(): array|bool {}

    /** @return benevolent<Redis|bool|null> */
    public function _instance(string $host): Redis|bool|null {}

    public function _rehash(?callable $fn = null): ?bool {}

    /** @return benevolent<string|bool|null> */
    public function _target(string $key): string|bool|null {}

    public function bgsave(): array {}

    /** @return benevolent<int|bool> */
    public function del(array|string $key, string ...$otherkeys): int|bool {}

    public function discard(): ?bool {}

    /** @return benevolent<array|bool|null> */
    public function exec(): array|bool|null {}

    /** @return benevolent<array|bool> */
    public function flushall(): array|bool {}

    /** @return benevolent<array|bool> */
    public function flushdb(): array|bool {}

    /** @return benevolent<array|bool> */
    public function getOption(int $opt): array|bool {}

    /** @return benevolent<array|bool> */
    public function hscan(string $key, string|int|null &$iterator, ?string $pattern = null, int $count = 0): array|bool {}

    /** @return benevolent<array|bool> */
    public function info(): array|bool {}

    /** @return benevolent<array|bool> */
    public function keys(string $pattern): array|bool {}

    /** @return benevolent<array|bool> */
    public function mget(array $keys): array|bool {}

    public function mset(array $pairs): bool {}

    /** @return benevolent<RedisArray|bool> */
    public function multi(string $host, ?int $mode = null): RedisArray|bool {}

    /** @return benevolent<array|bool> */
    public function ping(): array|bool {}

    /** @return benevolent<array|bool> */
    public function save(): array|bool {}

    /** @return benevolent<array|bool> */
    public function scan(string|int|null &$iterator, string $node, ?string $pattern = null, int $count = 0): array|bool {}

    /** @return benevolent<array|bool> */
    public function select(int $index): array|bool {}

    /** @return benevolent<array|bool> */
    public function setOption(int $opt, string $value): array|bool {}

    /** @return benevolent<array|bool> */
    public function sscan(string $key, string|int|null &$iterator, ?string $pattern = null, int $count = 0): array|bool {}

    /** @return benevolent<int|bool> */
    public function unlink(array|string $key, string ...$otherkeys): int|bool {}

    public function unwatch(): ?bool {}

    /** @return benevolent<array|bool> */
    public function zscan(string $key, string|int|null &$iterator, ?string $pattern = null, int $count = 0): array|bool {}

    public function delete($keys) {}
    public function getMultiple($keys) {}
}

class RedisCluster
{
    const OPT_SLAVE_FAILOVER = 5;
    const FAILOVER_NONE = 0;
    const FAILOVER_ERROR = 1;
    const FAILOVER_DISTRIBUTE = 2;
    const FAILOVER_DISTRIBUTE_SLAVES = 3;
    const REDIS_NOT_FOUND = 0;
    const REDIS_STRING = 1;
    const REDIS_SET = 2;
    const REDIS_LIST = 3;
    const REDIS_ZSET = 4;
    const REDIS_HASH = 5;
    const REDIS_STREAM = 6;
    const ATOMIC = 0;
    const MULTI = 1;
    const OPT_SERIALIZER = 1;
    const OPT_PREFIX = 2;
    const OPT_READ_TIMEOUT = 3;
    const OPT_TCP_KEEPALIVE = 6;
    const OPT_COMPRESSION = 7;
    const OPT_REPLY_LITERAL = 8;
    const OPT_COMPRESSION_LEVEL = 9;
    const OPT_NULL_MULTIBULK_AS_NULL = 10;
    const SERIALIZER_NONE = 0;
    const SERIALIZER_PHP = 1;
    const SERIALIZER_IGBINARY = 2;
    const SERIALIZER_JSON = 4;
    const COMPRESSION_NONE = 0;
    const COMPRESSION_LZF = 1;
    const COMPRESSION_ZSTD = 2;
    const COMPRESSION_ZSTD_MIN = 1;
    const COMPRESSION_ZSTD_DEFAULT = 3;
    const COMPRESSION_ZSTD_MAX = 22;
    const COMPRESSION_LZ4 = 3;
    const OPT_SCAN = 4;
    const SCAN_RETRY = 1;
    const SCAN_NORETRY = 0;
    const SCAN_PREFIX = 2;
    const SCAN_NOPREFIX = 3;
    const AFTER = 'after';
    const BEFORE = 'before';
    const OPT_MAX_RETRIES = 11;
    const OPT_BACKOFF_ALGORITHM = 12;
    const BACKOFF_ALGORITHM_DEFAULT = 0;
    const BACKOFF_ALGORITHM_CONSTANT = 6;
    const BACKOFF_ALGORITHM_UNIFORM = 5;
    const BACKOFF_ALGORITHM_EXPONENTIAL = 4;
    const BACKOFF_ALGORITHM_FULL_JITTER = 2;
    const BACKOFF_ALGORITHM_EQUAL_JITTER = 3;
    const BACKOFF_ALGORITHM_DECORRELATED_JITTER = 1;
    const OPT_BACKOFF_BASE = 13;
    const OPT_BACKOFF_CAP = 14;
    public function __construct(?string $name, ?array $seeds = null, int|float $timeout = 0, int|float $read_timeout = 0, bool $persistent = false, mixed $auth = null, ?array $context = null) {}
    public function _compress(string $value): string {}
    public function _uncompress(string $value): string {}

    /** @return benevolent<string|bool> */
    public function _serialize(mixed $value): string|bool {}

    public function _unserialize(string $value): mixed {}
    public function _pack(mixed $value): string {}
    public function _unpack(string $value): mixed {}

    /** @return benevolent<string|bool> */
    public function _prefix(string $key): string|bool {}

    public function _masters(): array {}
    public function _redir(): ?string {}
    public function acl(array|string $key_or_address, string $subcmd, string ...$args): mixed {}

    /** @return benevolent<RedisCluster|int|bool> */
    public function append(string $key, mixed $value): RedisCluster|int|bool {}

    /** @return benevolent<RedisCluster|bool> */
    public function bgrewriteaof(array|string $key_or_address): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|array|false> */
    public function waitaof(array|string $key_or_address, int $numlocal, int $numreplicas, int $timeout): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|bool> */
    public function bgsave(array|string $key_or_address): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|int|bool> */
    public function bitcount(string $key, int $start = 0, int $end = -1, bool $bybit = false): RedisCluster|int|bool {}

    /** @return benevolent<RedisCluster|int|bool> */
    public function bitop(string $operation, string $deskey, string $srckey, string ...$otherkeys): RedisCluster|int|bool {}

    /** @return benevolent<RedisCluster|int|false> */
    public function bitpos(string $key, bool $bit, int $start = 0, int $end = -1, bool $bybit = false): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|array|false|null> */
    public function blpop(array|string $key, string|int|float $timeout_or_key, mixed ...$extra_args): RedisCluster|array|false|null {}

    /** @return benevolent<RedisCluster|array|false|null> */
    public function brpop(array|string $key, string|int|float $timeout_or_key, mixed ...$extra_args): RedisCluster|array|false|null {}

    public function brpoplpush(string $srckey, string $deskey, int $timeout): mixed {}

    /** @return benevolent<Redis|string|false> */
    public function lmove(string $src, string $dst, string $wherefrom, string $whereto): Redis|string|false {}

    /** @return benevolent<Redis|string|false> */
    public function blmove(string $src, string $dst, string $wherefrom, string $whereto, float $timeout): Redis|string|false {}

    public function bzpopmax(array|string $key, string|int $timeout_or_key, mixed ...$extra_args): array {}
    public function bzpopmin(array|string $key, string|int $timeout_or_key, mixed ...$extra_args): array {}

    /** @return benevolent<RedisCluster|array|false|null> */
    public function bzmpop(float $timeout, array $keys, string $from, int $count = 1): RedisCluster|array|false|null {}

    /** @return benevolent<RedisCluster|array|false|null> */
    public function zmpop(array $keys, string $from, int $count = 1): RedisCluster|array|false|null {}

    /** @return benevolent<RedisCluster|array|false|null> */
    public function blmpop(float $timeout, array $keys, string $from, int $count = 1): RedisCluster|array|false|null {}

    /** @return benevolent<RedisCluster|array|false|null> */
    public function lmpop(array $keys, string $from, int $count = 1): RedisCluster|array|false|null {}

    public function clearlasterror(): bool {}

    /** @return benevolent<array|string|bool> */
    public function client(array|string $key_or_address, string $subcommand, ?string $arg = null): array|string|bool {}

    public function close(): bool {}
    public function cluster(array|string $key_or_address, string $command, mixed ...$extra_args): mixed {}
    public function command(mixed ...$extra_args): mixed {}
    public function config(array|string $key_or_address, string $subcommand, mixed ...$extra_args): mixed {}

    /** @return benevolent<RedisCluster|int> */
    public function dbsize(array|string $key_or_address): RedisCluster|int {}

    /** @return benevolent<RedisCluster|bool> */
    public function copy(string $src, string $dst, ?array $options = null): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|int|false> */
    public function decr(string $key, int $by = 1): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function decrby(string $key, int $value): RedisCluster|int|false {}

    public function decrbyfloat(string $key, float $value): float {}

    /** @return benevolent<RedisCluster|int|false> */
    public function del(array|string $key, string ...$other_keys): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function delifeq(string $key, mixed $value): RedisCluster|int|false {}

    public function discard(): bool {}

    /** @return benevolent<RedisCluster|string|false> */
    public function dump(string $key): RedisCluster|string|false {}

    /** @return benevolent<RedisCluster|string|false> */
    public function echo(array|string $key_or_address, string $msg): RedisCluster|string|false {}

    public function eval(string $script, array $args = [], int $num_keys = 0): mixed {}
    public function eval_ro(string $script, array $args = [], int $num_keys = 0): mixed {}
    public function evalsha(string $script_sha, array $args = [], int $num_keys = 0): mixed {}
    public function evalsha_ro(string $script_sha, array $args = [], int $num_keys = 0): mixed {}

    /** @return benevolent<array|false> */
    public function exec(): array|false {}

    /** @return benevolent<RedisCluster|int|bool> */
    public function exists(mixed $key, mixed ...$other_keys): RedisCluster|int|bool {}

    /** @return benevolent<RedisCluster|int|bool> */
    public function touch(mixed $key, mixed ...$other_keys): RedisCluster|int|bool {}

    /** @return benevolent<RedisCluster|bool> */
    public function expire(string $key, int $timeout, ?string $mode = null): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|bool> */
    public function expireat(string $key, int $timestamp, ?string $mode = null): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|int|false> */
    public function expiretime(string $key): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function pexpiretime(string $key): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|bool> */
    public function flushall(array|string $key_or_address, bool $async = false): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|bool> */
    public function flushdb(array|string $key_or_address, bool $async = false): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|int|false> */
    public function geoadd(string $key, float $lng, float $lat, string $member, mixed ...$other_triples_and_options): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|float|false> */
    public function geodist(string $key, string $src, string $dest, ?string $unit = null): RedisCluster|float|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function geohash(string $key, string $member, string ...$other_members): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function geopos(string $key, string $member, string ...$other_members): RedisCluster|array|false {}

    public function georadius(string $key, float $lng, float $lat, float $radius, string $unit, array $options = []): mixed {}
    public function georadius_ro(string $key, float $lng, float $lat, float $radius, string $unit, array $options = []): mixed {}
    public function georadiusbymember(string $key, string $member, float $radius, string $unit, array $options = []): mixed {}
    public function georadiusbymember_ro(string $key, string $member, float $radius, string $unit, array $options = []): mixed {}

    /** @return benevolent<RedisCluster|array> */
    public function geosearch(string $key, array|string $position, array|int|float $shape, string $unit, array $options = []): RedisCluster|array {}

    /** @return benevolent<RedisCluster|array|int|false> */
    public function geosearchstore(string $dst, string $src, array|string $position, array|int|float $shape, string $unit, array $options = []): RedisCluster|array|int|false {}

    public function get(string $key): mixed {}
    public function getdel(string $key): mixed {}

    /** @return benevolent<RedisCluster|array|false> */
    public function getWithMeta(string $key): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|string|false> */
    public function getex(string $key, array $options = []): RedisCluster|string|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function getbit(string $key, int $value): RedisCluster|int|false {}

    public function getlasterror(): ?string {}
    public function getmode(): int {}
    public function getoption(int $option): mixed {}

    /** @return benevolent<RedisCluster|string|false> */
    public function getrange(string $key, int $start, int $end): RedisCluster|string|false {}

    /** @return benevolent<RedisCluster|array|string|int|false> */
    public function lcs(string $key1, string $key2, ?array $options = null): RedisCluster|array|string|int|false {}

    /** @return benevolent<RedisCluster|string|bool> */
    public function getset(string $key, mixed $value): RedisCluster|string|bool {}

    /** @return benevolent<array|false> */
    public function gettransferredbytes(): array|false {}

    public function cleartransferredbytes(): void {}

    /** @return benevolent<RedisCluster|int|false> */
    public function hdel(string $key, string $member, string ...$other_members): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|bool> */
    public function hexists(string $key, string $member): RedisCluster|bool {}

    public function hget(string $key, string $member): mixed {}

    /** @return benevolent<RedisCluster|array|false> */
    public function hgetall(string $key): RedisCluster|array|false {}

    public function hgetWithMeta(string $key, string $member): mixed {}

    /** @return benevolent<RedisCluster|int|false> */
    public function hincrby(string $key, string $member, int $value): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|float|false> */
    public function hincrbyfloat(string $key, string $member, float $value): RedisCluster|float|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function hkeys(string $key): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function hlen(string $key): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function hmget(string $key, array $keys): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function hgetex(string $key, array $fields, array|string|null $expiry = null): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function hsetex(string $key, array $fields, ?array $expiry = null): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function hgetdel(string $key, array $fields): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|bool> */
    public function hmset(string $key, array $key_values): RedisCluster|bool {}

    /** @return benevolent<array|bool> */
    public function hscan(string $key, string|int|null &$iterator, ?string $pattern = null, int $count = 0): array|bool {}

    /** @return benevolent<Redis|int|false> */
    public function expiremember(string $key, string $field, int $ttl, ?string $unit = null): Redis|int|false {}

    /** @return benevolent<Redis|int|false> */
    public function expirememberat(string $key, string $field, int $timestamp): Redis|int|false {}

    /** @return benevolent<RedisCluster|array|string> */
    public function hrandfield(string $key, ?array $options = null): RedisCluster|array|string {}

    /** @return benevolent<RedisCluster|int|false> */
    public function hset(string $key, string $member, mixed $value): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|bool> */
    public function hsetnx(string $key, string $member, mixed $value): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|int|false> */
    public function hstrlen(string $key, string $field): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function hexpire(string $key, int $ttl, array $fields, ?string $mode = NULL): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function hpexpire(string $key, int $ttl, array $fields, ?string $mode = NULL): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function hexpireat(string $key, int $time, array $fields, ?string $mode = NULL): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function hpexpireat(string $key, int $mstime, array $fields, ?string $mode = NULL): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function httl(string $key, array $fields): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function hpttl(string $key, array $fields): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function hexpiretime(string $key, array $fields): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function hpexpiretime(string $key, array $fields): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function hpersist(string $key, array $fields): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function hvals(string $key): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function incr(string $key, int $by = 1): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function incrby(string $key, int $value): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|float|false> */
    public function incrbyfloat(string $key, float $value): RedisCluster|float|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function info(array|string $key_or_address, string ...$sections): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function keys(string $pattern): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function lastsave(array|string $key_or_address): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|string|bool> */
    public function lget(string $key, int $index): RedisCluster|string|bool {}

    public function lindex(string $key, int $index): mixed {}

    /** @return benevolent<RedisCluster|int|false> */
    public function linsert(string $key, string $pos, mixed $pivot, mixed $value): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|int|bool> */
    public function llen(string $key): RedisCluster|int|bool {}

    /** @return benevolent<RedisCluster|array|string|bool> */
    public function lpop(string $key, int $count = 0): RedisCluster|array|string|bool {}

    /** @return benevolent<Redis|array|int|bool|null> */
    public function lpos(string $key, mixed $value, ?array $options = null): Redis|array|int|bool|null {}

    /** @return benevolent<RedisCluster|int|bool> */
    public function lpush(string $key, mixed $value, mixed ...$other_values): RedisCluster|int|bool {}

    /** @return benevolent<RedisCluster|int|bool> */
    public function lpushx(string $key, mixed $value): RedisCluster|int|bool {}

    /** @return benevolent<RedisCluster|array|false> */
    public function lrange(string $key, int $start, int $end): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|int|bool> */
    public function lrem(string $key, mixed $value, int $count = 0): RedisCluster|int|bool {}

    /** @return benevolent<RedisCluster|bool> */
    public function lset(string $key, int $index, mixed $value): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|bool> */
    public function ltrim(string $key, int $start, int $end): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|array|false> */
    public function mget(array $keys): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|bool> */
    public function mset(array $key_values): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|array|false> */
    public function msetnx(array $key_values): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|bool> */
    public function multi(int $value = Redis::MULTI): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|string|int|false> */
    public function object(string $subcommand, string $key): RedisCluster|string|int|false {}

    /** @return benevolent<RedisCluster|bool> */
    public function persist(string $key): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|bool> */
    public function pexpire(string $key, int $timeout, ?string $mode = null): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|bool> */
    public function pexpireat(string $key, int $timestamp, ?string $mode = null): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|bool> */
    public function pfadd(string $key, array $elements): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|int|false> */
    public function pfcount(string $key): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|bool> */
    public function pfmerge(string $key, array $keys): RedisCluster|bool {}

    public function ping(array|string $key_or_address, ?string $message = null): mixed {}

    /** @return benevolent<RedisCluster|bool> */
    public function psetex(string $key, int $timeout, string $value): RedisCluster|bool {}

    public function psubscribe(array $patterns, callable $callback): void {}

    /** @return benevolent<RedisCluster|int|false> */
    public function pttl(string $key): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|int|bool> */
    public function publish(string $channel, string $message): RedisCluster|int|bool {}

    public function pubsub(array|string $key_or_address, string ...$values): mixed {}

    /** @return benevolent<array|bool> */
    public function punsubscribe(string $pattern, string ...$other_patterns): array|bool {}

    /** @return benevolent<RedisCluster|string|bool> */
    public function randomkey(array|string $key_or_address): RedisCluster|string|bool {}

    public function rawcommand(array|string $key_or_address, string $command, mixed ...$args): mixed {}

    /** @return benevolent<RedisCluster|bool> */
    public function rename(string $key_src, string $key_dst): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|bool> */
    public function renamenx(string $key, string $newkey): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|bool> */
    public function restore(string $key, int $timeout, string $value, ?array $options = null): RedisCluster|bool {}

    public function role(array|string $key_or_address): mixed {}

    /** @return benevolent<RedisCluster|array|string|bool> */
    public function rpop(string $key, int $count = 0): RedisCluster|array|string|bool {}

    /** @return benevolent<RedisCluster|string|bool> */
    public function rpoplpush(string $src, string $dst): RedisCluster|string|bool {}

    /** @return benevolent<RedisCluster|int|false> */
    public function rpush(string $key, mixed ...$elements): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|int|bool> */
    public function rpushx(string $key, string $value): RedisCluster|int|bool {}

    /** @return benevolent<RedisCluster|int|false> */
    public function sadd(string $key, mixed $value, mixed ...$other_values): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|int|bool> */
    public function saddarray(string $key, array $values): RedisCluster|int|bool {}

    /** @return benevolent<RedisCluster|bool> */
    public function save(array|string $key_or_address): RedisCluster|bool {}

    /** @return benevolent<array|bool> */
    public function scan(string|int|null &$iterator, array|string $key_or_address, ?string $pattern = null, int $count = 0): array|bool {}

    /** @return benevolent<RedisCluster|int|false> */
    public function scard(string $key): RedisCluster|int|false {}

    public function script(array|string $key_or_address, mixed ...$args): mixed {}

    /** @return benevolent<RedisCluster|array|false> */
    public function sdiff(string $key, string ...$other_keys): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function sdiffstore(string $dst, string $key, string ...$other_keys): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|string|bool> */
    public function set(string $key, mixed $value, mixed $options = null): RedisCluster|string|bool {}

    /** @return benevolent<RedisCluster|int|false> */
    public function setbit(string $key, int $offset, bool $onoff): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|bool> */
    public function setex(string $key, int $expire, mixed $value): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|bool> */
    public function setnx(string $key, mixed $value): RedisCluster|bool {}

    public function setoption(int $option, mixed $value): bool {}

    /** @return benevolent<RedisCluster|int|false> */
    public function setrange(string $key, int $offset, string $value): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function sinter(array|string $key, string ...$other_keys): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function sintercard(array $keys, int $limit = -1): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function sinterstore(array|string $key, string ...$other_keys): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|bool> */
    public function sismember(string $key, mixed $value): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|array|false> */
    public function smismember(string $key, string $member, string ...$other_members): RedisCluster|array|false {}

    public function slowlog(array|string $key_or_address, mixed ...$args): mixed {}

    /** @return benevolent<RedisCluster|array|false> */
    public function smembers(string $key): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|bool> */
    public function smove(string $src, string $dst, string $member): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|array|string|int|bool> */
    public function sort(string $key, ?array $options = null): RedisCluster|array|string|int|bool {}

    /** @return benevolent<RedisCluster|array|string|int|bool> */
    public function sort_ro(string $key, ?array $options = null): RedisCluster|array|string|int|bool {}

    /** @return benevolent<RedisCluster|array|string|false> */
    public function spop(string $key, int $count = 0): RedisCluster|array|string|false {}

    /** @return benevolent<RedisCluster|array|string|false> */
    public function srandmember(string $key, int $count = 0): RedisCluster|array|string|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function srem(string $key, mixed $value, mixed ...$other_values): RedisCluster|int|false {}

    /** @return benevolent<array|false> */
    public function sscan(string $key, string|int|null &$iterator, ?string $pattern = null, int $count = 0): array|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function strlen(string $key): RedisCluster|int|false {}

    public function subscribe(array $channels, callable $cb): void {}

    /** @return benevolent<RedisCluster|array|bool> */
    public function sunion(string $key, string ...$other_keys): RedisCluster|array|bool {}

    /** @return benevolent<RedisCluster|int|false> */
    public function sunionstore(string $dst, string $key, string ...$other_keys): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|array|bool> */
    public function time(array|string $key_or_address): RedisCluster|array|bool {}

    /** @return benevolent<RedisCluster|int|false> */
    public function ttl(string $key): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function type(string $key): RedisCluster|int|false {}

    /** @return benevolent<array|bool> */
    public function unsubscribe(array $channels): array|bool {}

    /** @return benevolent<RedisCluster|int|false> */
    public function unlink(array|string $key, string ...$other_keys): RedisCluster|int|false {}

    public function unwatch(): bool {}

    /** @return benevolent<RedisCluster|bool> */
    public function watch(string $key, string ...$other_keys): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|int|false> */
    public function vadd(string $key, array $values, mixed $element, ?array $options = null): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function vsim(string $key, mixed $member, ?array $options = null): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function vcard(string $key): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function vdim(string $key): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function vinfo(string $key): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|bool> */
    public function vismember(string $key, mixed $member): RedisCluster|bool {}

    /** @return benevolent<RedisCluster|array|false> */
    public function vemb(string $key, mixed $member, bool $raw = false): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|array|string|false> */
    public function vrandmember(string $key, int $count = 0): RedisCluster|array|string|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function vrange(string $key, string $min, string $max, int $count = -1): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function vrem(string $key, mixed $member): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function vlinks(string $key, mixed $member, bool $withscores = false): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|array|string|false> */
    public function vgetattr(string $key, mixed $member, bool $decode = true): RedisCluster|array|string|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function vsetattr(string $key, mixed $member, array|string $attributes): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function xack(string $key, string $group, array $ids): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|string|false> */
    public function xadd(string $key, string $id, array $values, int $maxlen = 0, bool $approx = false): RedisCluster|string|false {}

    /** @return benevolent<RedisCluster|array|string|false> */
    public function xclaim(string $key, string $group, string $consumer, int $min_iddle, array $ids, array $options): RedisCluster|array|string|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function xdel(string $key, array $ids): RedisCluster|int|false {}

    public function xgroup(string $operation, ?string $key = null, ?string $group = null, ?string $id_or_consumer = null, bool $mkstream = false, int $entries_read = -2): mixed {}

    /** @return benevolent<RedisCluster|array|bool> */
    public function xautoclaim(string $key, string $group, string $consumer, int $min_idle, string $start, int $count = -1, bool $justid = false): RedisCluster|array|bool {}

    public function xinfo(string $operation, ?string $arg1 = null, ?string $arg2 = null, int $count = -1): mixed {}

    /** @return benevolent<RedisCluster|int|false> */
    public function xlen(string $key): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function xpending(string $key, string $group, ?string $start = null, ?string $end = null, int $count = -1, ?string $consumer = null): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|array|bool> */
    public function xrange(string $key, string $start, string $end, int $count = -1): RedisCluster|array|bool {}

    /** @return benevolent<RedisCluster|array|bool> */
    public function xread(array $streams, int $count = -1, int $block = -1): RedisCluster|array|bool {}

    /** @return benevolent<RedisCluster|array|bool> */
    public function xreadgroup(string $group, string $consumer, array $streams, int $count = 1, int $block = 1): RedisCluster|array|bool {}

    /** @return benevolent<RedisCluster|array|bool> */
    public function xrevrange(string $key, string $start, string $end, int $count = -1): RedisCluster|array|bool {}

    /** @return benevolent<RedisCluster|int|false> */
    public function xtrim(string $key, int $maxlen, bool $approx = false, bool $minid = false, int $limit = -1): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|int|float|false> */
    public function zadd(string $key, array|float $score_or_options, mixed ...$more_scores_and_mems): RedisCluster|int|float|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function zcard(string $key): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function zcount(string $key, string $start, string $end): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|float|false> */
    public function zincrby(string $key, float $value, string $member): RedisCluster|float|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function zinterstore(string $dst, array $keys, ?array $weights = null, ?string $aggregate = null): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function zintercard(array $keys, int $limit = -1): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function zlexcount(string $key, string $min, string $max): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|array|bool> */
    public function zpopmax(string $key, ?int $value = null): RedisCluster|array|bool {}

    /** @return benevolent<RedisCluster|array|bool> */
    public function zpopmin(string $key, ?int $value = null): RedisCluster|array|bool {}

    /** @return benevolent<RedisCluster|array|bool> */
    public function zrange(string $key, mixed $start, mixed $end, array|bool|null $options = null): RedisCluster|array|bool {}

    /** @return benevolent<RedisCluster|int|false> */
    public function zrangestore(string $dstkey, string $srckey, int $start, int $end, array|bool|null $options = null): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|array|string> */
    public function zrandmember(string $key, ?array $options = null): RedisCluster|array|string {}

    /** @return benevolent<RedisCluster|array|false> */
    public function zrangebylex(string $key, string $min, string $max, int $offset = -1, int $count = -1): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function zrangebyscore(string $key, string $start, string $end, array $options = []): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function zrank(string $key, mixed $member): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function zrem(string $key, string $value, string ...$other_values): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function zremrangebylex(string $key, string $min, string $max): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function zremrangebyrank(string $key, string $min, string $max): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function zremrangebyscore(string $key, string $min, string $max): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|array|bool> */
    public function zrevrange(string $key, string $min, string $max, ?array $options = null): RedisCluster|array|bool {}

    /** @return benevolent<RedisCluster|array|bool> */
    public function zrevrangebylex(string $key, string $min, string $max, ?array $options = null): RedisCluster|array|bool {}

    /** @return benevolent<RedisCluster|array|bool> */
    public function zrevrangebyscore(string $key, string $min, string $max, ?array $options = null): RedisCluster|array|bool {}

    /** @return benevolent<RedisCluster|int|false> */
    public function zrevrank(string $key, mixed $member): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|array|bool> */
    public function zscan(string $key, string|int|null &$iterator, ?string $pattern = null, int $count = 0): RedisCluster|array|bool {}

    /** @return benevolent<RedisCluster|float|false> */
    public function zscore(string $key, mixed $member): RedisCluster|float|false {}

    /** @return benevolent<Redis|array|false> */
    public function zmscore(string $key, mixed $member, mixed ...$other_members): Redis|array|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function zunionstore(string $dst, array $keys, ?array $weights = null, ?string $aggregate = null): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function zinter(array $keys, ?array $weights = null, ?array $options = null): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|int|false> */
    public function zdiffstore(string $dst, array $keys): RedisCluster|int|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function zunion(array $keys, ?array $weights = null, ?array $options = null): RedisCluster|array|false {}

    /** @return benevolent<RedisCluster|array|false> */
    public function zdiff(array $keys, ?array $options = null): RedisCluster|array|false {}
}

class RedisSentinel
{
    public function __construct(?array $options = null) {}
    public function ckquorum(string $master) {}
    public function failover(string $master) {}
    public function flushconfig() {}
    public function getMasterAddrByName(string $master) {}
    public function master(string $master) {}
    public function masters() {}
    public function myid(): string {}
    public function ping() {}
    public function reset(string $pattern) {}
    public function sentinels(string $master) {}
    public function slaves(string $master) {}
}

class RedisException extends RuntimeException {}
class RedisClusterException extends RuntimeException {}
