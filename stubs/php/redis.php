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
    const PIPELINE = 2;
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
    public function __construct() {}
    public function __destruct() {}
    public function _prefix($key) {}
    public function _serialize($value) {}
    public function _unserialize($value) {}
    public function _pack($value) {}
    public function _unpack($value) {}
    public function _compress($value) {}
    public function _uncompress($value) {}
    public function acl($subcmd, ...$args) {}
    public function append($key, $value) {}
    public function auth($auth) {}
    public function bgSave() {}
    public function bgrewriteaof() {}
    public function bitcount($key) {}
    public function bitop($operation, $ret_key, $key, ...$other_keys) {}
    public function bitpos($key, $bit, $start = UNKNOWN, $end = UNKNOWN) {}
    public function blPop($key, $timeout_or_key, ...$extra_args) {}
    public function brPop($key, $timeout_or_key, ...$extra_args) {}
    public function brpoplpush($src, $dst, $timeout) {}
    public function bzPopMax($key, $timeout_or_key, ...$extra_args) {}
    public function bzPopMin($key, $timeout_or_key, ...$extra_args) {}
    public function clearLastError() {}
    public function client($cmd, ...$args) {}
    public function close() {}
    public function command(...$args) {}
    public function config($cmd, $key, $value = UNKNOWN) {}
    public function connect($host, $port = UNKNOWN, $timeout = UNKNOWN, $retry_interval = UNKNOWN) {}
    public function dbSize() {}
    public function debug($key) {}
    public function decr($key) {}
    public function decrBy($key, $value) {}
    public function del($key, ...$other_keys) {}
    public function discard() {}
    public function dump($key) {}
    public function echo($msg) {}
    public function eval($script, $args = UNKNOWN, $num_keys = UNKNOWN) {}
    public function evalsha($script_sha, $args = UNKNOWN, $num_keys = UNKNOWN) {}
    public function exec() {}
    public function exists($key, ...$other_keys) {}
    public function expire($key, $timeout) {}
    public function expireAt($key, $timestamp) {}
    public function flushAll($async = UNKNOWN) {}
    public function flushDB($async = UNKNOWN) {}
    public function geoadd($key, $lng, $lat, $member, ...$other_triples) {}
    public function geodist($key, $src, $dst, $unit = UNKNOWN) {}
    public function geohash($key, $member, ...$other_members) {}
    public function geopos($key, $member, ...$other_members) {}
    public function georadius($key, $lng, $lan, $radius, $unit, array $opts = UNKNOWN) {}
    public function georadius_ro($key, $lng, $lan, $radius, $unit, array $opts = UNKNOWN) {}
    public function georadiusbymember($key, $member, $radius, $unit, array $opts = UNKNOWN) {}
    public function georadiusbymember_ro($key, $member, $radius, $unit, array $opts = UNKNOWN) {}
    public function get($key) {}
    public function getAuth() {}
    public function getBit($key, $offset) {}
    public function getDBNum() {}
    public function getHost() {}
    public function getLastError() {}
    public function getMode() {}
    public function getOption($option) {}
    public function getPersistentID() {}
    public function getPort() {}
    public function getRange($key, $start, $end) {}
    public function getReadTimeout() {}
    public function getSet($key, $value) {}
    public function getTimeout() {}
    public function hDel($key, $member, ...$other_members) {}
    public function hExists($key, $member) {}
    public function hGet($key, $member) {}
    public function hGetAll($key) {}
    public function hIncrBy($key, $member, $value) {}
    public function hIncrByFloat($key, $member, $value) {}
    public function hKeys($key) {}
    public function hLen($key) {}
    public function hMget($key, array $keys) {}
    public function hMset($key, array $pairs) {}
    public function hSet($key, $member, $value) {}
    public function hSetNx($key, $member, $value) {}
    public function hStrLen($key, $member) {}
    public function hVals($key) {}
    public function hscan($str_key, &$i_iterator, $str_pattern = UNKNOWN, $i_count = UNKNOWN) {}
    public function incr($key) {}
    public function incrBy($key, $value) {}
    public function incrByFloat($key, $value) {}
    public function info($option = UNKNOWN) {}
    public function isConnected() {}
    public function keys($pattern) {}
    public function lInsert($key, $position, $pivot, $value) {}
    public function lLen($key) {}
    public function lPop($key) {}
    public function lPush($key, $value) {}
    public function lPushx($key, $value) {}
    public function lSet($key, $index, $value) {}
    public function lastSave() {}
    public function lindex($key, $index) {}
    public function lrange($key, $start, $end) {}
    public function lrem($key, $value, $count) {}
    public function ltrim($key, $start, $stop) {}
    public function mget(array $keys) {}
    public function migrate($host, $port, $key, $db, $timeout, $copy = UNKNOWN, $replace = UNKNOWN) {}
    public function move($key, $dbindex) {}
    public function mset(array $pairs) {}
    public function msetnx(array $pairs) {}
    public function multi($mode = UNKNOWN) {}
    public function object($field, $key) {}
    public function pconnect($host, $port = UNKNOWN, $timeout = UNKNOWN) {}
    public function persist($key) {}
    public function pexpire($key, $timestamp) {}
    public function pexpireAt($key, $timestamp) {}
    public function pfadd($key, array $elements) {}
    public function pfcount($key) {}
    public function pfmerge($dstkey, array $keys) {}
    public function ping() {}
    public function pipeline() {}
    public function psetex($key, $expire, $value) {}
    public function psubscribe(array $patterns, $callback) {}
    public function pttl($key) {}
    public function publish($channel, $message) {}
    public function pubsub($cmd, ...$args) {}
    public function punsubscribe($pattern, ...$other_patterns) {}
    public function rPop($key) {}
    public function rPush($key, $value) {}
    public function rPushx($key, $value) {}
    public function randomKey() {}
    public function rawcommand($cmd, ...$args) {}
    public function rename($key, $newkey) {}
    public function renameNx($key, $newkey) {}
    public function restore($ttl, $key, $value) {}
    public function role() {}
    public function rpoplpush($src, $dst) {}
    public function sAdd($key, $value) {}
    public function sAddArray($key, array $options) {}
    public function sDiff($key, ...$other_keys) {}
    public function sDiffStore($dst, $key, ...$other_keys) {}
    public function sInter($key, ...$other_keys) {}
    public function sInterStore($dst, $key, ...$other_keys) {}
    public function sMembers($key) {}
    public function sMisMember($key, $member, ...$other_members) {}
    public function sMove($src, $dst, $value) {}
    public function sPop($key) {}
    public function sRandMember($key, $count = UNKNOWN) {}
    public function sUnion($key, ...$other_keys) {}
    public function sUnionStore($dst, $key, ...$other_keys) {}
    public function save() {}
    public function scan(&$i_iterator, $str_pattern = UNKNOWN, $i_count = UNKNOWN) {}
    public function scard($key) {}
    public function script($cmd, ...$args) {}
    public function select($dbindex) {}
    public function set($key, $value, $opts = UNKNOWN) {}
    public function setBit($key, $offset, $value) {}
    public function setOption($option, $value) {}
    public function setRange($key, $offset, $value) {}
    public function setex($key, $expire, $value) {}
    public function setnx($key, $value) {}
    public function sismember($key, $value) {}
    public function slaveof($host = UNKNOWN, $port = UNKNOWN) {}
    public function slowlog($arg, $option = UNKNOWN) {}
    public function sort($key, array $options = UNKNOWN) {}

    /** @deprecated */
    public function sortAsc($key, $pattern = UNKNOWN, $get = UNKNOWN, $start = UNKNOWN, $end = UNKNOWN, $getList = UNKNOWN) {}

    /** @deprecated */
    public function sortAscAlpha($key, $pattern = UNKNOWN, $get = UNKNOWN, $start = UNKNOWN, $end = UNKNOWN, $getList = UNKNOWN) {}

    /** @deprecated */
    public function sortDesc($key, $pattern = UNKNOWN, $get = UNKNOWN, $start = UNKNOWN, $end = UNKNOWN, $getList = UNKNOWN) {}

    /** @deprecated */
    public function sortDescAlpha($key, $pattern = UNKNOWN, $get = UNKNOWN, $start = UNKNOWN, $end = UNKNOWN, $getList = UNKNOWN) {}

    public function srem($key, $member, ...$other_members) {}
    public function sscan($str_key, &$i_iterator, $str_pattern = UNKNOWN, $i_count = UNKNOWN) {}
    public function strlen($key) {}
    public function subscribe(array $channels, $callback) {}
    public function swapdb($srcdb, $dstdb) {}
    public function time() {}
    public function ttl($key) {}
    public function type($key) {}
    public function unlink($key, ...$other_keys) {}
    public function unsubscribe($channel, ...$other_channels) {}
    public function unwatch() {}
    public function wait($numslaves, $timeout) {}
    public function watch($key, ...$other_keys) {}
    public function xack($str_key, $str_group, array $arr_ids) {}
    public function xadd($str_key, $str_id, array $arr_fields, $i_maxlen = UNKNOWN, $boo_approximate = UNKNOWN) {}
    public function xclaim($str_key, $str_group, $str_consumer, $i_min_idle, array $arr_ids, array $arr_opts = UNKNOWN) {}
    public function xdel($str_key, array $arr_ids) {}
    public function xgroup($str_operation, $str_key = UNKNOWN, $str_arg1 = UNKNOWN, $str_arg2 = UNKNOWN, $str_arg3 = UNKNOWN) {}
    public function xinfo($str_cmd, $str_key = UNKNOWN, $str_group = UNKNOWN) {}
    public function xlen($key) {}
    public function xpending($str_key, $str_group, $str_start = UNKNOWN, $str_end = UNKNOWN, $i_count = UNKNOWN, $str_consumer = UNKNOWN) {}
    public function xrange($str_key, $str_start, $str_end, $i_count = UNKNOWN) {}
    public function xread(array $arr_streams, $i_count = UNKNOWN, $i_block = UNKNOWN) {}
    public function xreadgroup($str_group, $str_consumer, array $arr_streams, $i_count = UNKNOWN, $i_block = UNKNOWN) {}
    public function xrevrange($str_key, $str_start, $str_end, $i_count = UNKNOWN) {}
    public function xtrim($str_key, $i_maxlen, $boo_approximate = UNKNOWN) {}
    public function zAdd($key, $score, $value, ...$extra_args) {}
    public function zCard($key) {}
    public function zCount($key, $min, $max) {}
    public function zIncrBy($key, $value, $member) {}
    public function zLexCount($key, $min, $max) {}
    public function zPopMax($key) {}
    public function zPopMin($key) {}
    public function zRange($key, $start, $end, $scores = UNKNOWN) {}
    public function zRangeByLex($key, $min, $max, $offset = UNKNOWN, $limit = UNKNOWN) {}
    public function zRangeByScore($key, $start, $end, array $options = UNKNOWN) {}
    public function zRank($key, $member) {}
    public function zRem($key, $member, ...$other_members) {}
    public function zRemRangeByLex($key, $min, $max) {}
    public function zRemRangeByRank($key, $start, $end) {}
    public function zRemRangeByScore($key, $min, $max) {}
    public function zRevRange($key, $start, $end, $scores = UNKNOWN) {}
    public function zRevRangeByLex($key, $min, $max, $offset = UNKNOWN, $limit = UNKNOWN) {}
    public function zRevRangeByScore($key, $start, $end, array $options = UNKNOWN) {}
    public function zRevRank($key, $member) {}
    public function zScore($key, $member) {}
    public function zinterstore($key, array $keys, ?array $weights = UNKNOWN, $aggregate = UNKNOWN) {}
    public function zscan($str_key, &$i_iterator, $str_pattern = UNKNOWN, $i_count = UNKNOWN) {}
    public function zunionstore($key, array $keys, ?array $weights = UNKNOWN, $aggregate = UNKNOWN) {}

    /** @deprecated */
    public function delete($key, ...$other_keys) {}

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
    public function open($host, $port = UNKNOWN, $timeout = UNKNOWN, $retry_interval = UNKNOWN) {}

    /** @deprecated */
    public function popen($host, $port = UNKNOWN, $timeout = UNKNOWN) {}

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
    public function zInter($key, array $keys, ?array $weights = UNKNOWN, $aggregate = UNKNOWN) {}

    /** @deprecated */
    public function zRemove($key, $member, ...$other_members) {}

    /** @deprecated */
    public function zRemoveRangeByScore($key, $min, $max) {}

    /** @deprecated */
    public function zReverseRange($key, $start, $end, $scores = UNKNOWN) {}

    /** @deprecated */
    public function zSize($key) {}

    /** @deprecated */
    public function zUnion($key, array $keys, ?array $weights = UNKNOWN, $aggregate = UNKNOWN) {}
}

class RedisArray
{
    public function __call($function_name, $arguments) {}
    public function __construct($name_or_hosts, array $options = UNKNOWN) {}
    public function _continuum() {}
    public function _distributor() {}
    public function _function() {}
    public function _hosts() {}
    public function _instance($host) {}
    public function _rehash($callable = UNKNOWN) {}
    public function _target($key) {}
    public function bgsave() {}
    public function del($keys) {}
    public function discard() {}
    public function exec() {}
    public function flushall($async = UNKNOWN) {}
    public function flushdb($async = UNKNOWN) {}
    public function getOption($opt) {}
    public function hscan($str_key, &$i_iterator, $str_pattern = UNKNOWN, $i_count = UNKNOWN) {}
    public function info() {}
    public function keys($pattern) {}
    public function mget($keys) {}
    public function mset($pairs) {}
    public function multi($host, $mode = UNKNOWN) {}
    public function ping() {}
    public function save() {}
    public function scan(&$iterator, $node, $pattern = UNKNOWN, $count = UNKNOWN) {}
    public function select($index) {}
    public function setOption($opt, $value) {}
    public function sscan($str_key, &$i_iterator, $str_pattern = UNKNOWN, $i_count = UNKNOWN) {}
    public function unlink() {}
    public function unwatch() {}
    public function zscan($str_key, &$i_iterator, $str_pattern = UNKNOWN, $i_count = UNKNOWN) {}
    public function delete($keys) {}
    public function getMultiple($keys) {}
}

class RedisCluster
{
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
    const OPT_SLAVE_FAILOVER = 5;
    const FAILOVER_NONE = 0;
    const FAILOVER_ERROR = 1;
    const FAILOVER_DISTRIBUTE = 2;
    const FAILOVER_DISTRIBUTE_SLAVES = 3;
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
    public function __construct($name, array $seeds = UNKNOWN, $timeout = UNKNOWN, $read_timeout = UNKNOWN, $persistent = UNKNOWN, $auth = UNKNOWN) {}
    public function _masters() {}
    public function _prefix($key) {}
    public function _redir() {}
    public function _serialize($value) {}
    public function _unserialize($value) {}
    public function _compress($value) {}
    public function _uncompress($value) {}
    public function _pack($value) {}
    public function _unpack($value) {}
    public function acl($key_or_address, $subcmd, ...$args) {}
    public function append($key, $value) {}
    public function bgrewriteaof($key_or_address) {}
    public function bgsave($key_or_address) {}
    public function bitcount($key) {}
    public function bitop($operation, $ret_key, $key, ...$other_keys) {}
    public function bitpos($key, $bit, $start = UNKNOWN, $end = UNKNOWN) {}
    public function blpop($key, $timeout_or_key, ...$extra_args) {}
    public function brpop($key, $timeout_or_key, ...$extra_args) {}
    public function brpoplpush($src, $dst, $timeout) {}
    public function clearlasterror() {}
    public function bzpopmax($key, $timeout_or_key, ...$extra_args) {}
    public function bzpopmin($key, $timeout_or_key, ...$extra_args) {}
    public function client($key_or_address, $arg = UNKNOWN, ...$other_args) {}
    public function close() {}
    public function cluster($key_or_address, $arg = UNKNOWN, ...$other_args) {}
    public function command(...$args) {}
    public function config($key_or_address, $arg = UNKNOWN, ...$other_args) {}
    public function dbsize($key_or_address) {}
    public function decr($key) {}
    public function decrby($key, $value) {}
    public function del($key, ...$other_keys) {}
    public function discard() {}
    public function dump($key) {}
    public function echo($msg) {}
    public function eval($script, $args = UNKNOWN, $num_keys = UNKNOWN) {}
    public function evalsha($script_sha, $args = UNKNOWN, $num_keys = UNKNOWN) {}
    public function exec() {}
    public function exists($key) {}
    public function expire($key, $timeout) {}
    public function expireat($key, $timestamp) {}
    public function flushall($key_or_address, $async = UNKNOWN) {}
    public function flushdb($key_or_address, $async = UNKNOWN) {}
    public function geoadd($key, $lng, $lat, $member, ...$other_triples) {}
    public function geodist($key, $src, $dst, $unit = UNKNOWN) {}
    public function geohash($key, $member, ...$other_members) {}
    public function geopos($key, $member, ...$other_members) {}
    public function georadius($key, $lng, $lan, $radius, $unit, array $opts = UNKNOWN) {}
    public function georadius_ro($key, $lng, $lan, $radius, $unit, array $opts = UNKNOWN) {}
    public function georadiusbymember($key, $member, $radius, $unit, array $opts = UNKNOWN) {}
    public function georadiusbymember_ro($key, $member, $radius, $unit, array $opts = UNKNOWN) {}
    public function get($key) {}
    public function getbit($key, $offset) {}
    public function getlasterror() {}
    public function getmode() {}
    public function getoption($option) {}
    public function getrange($key, $start, $end) {}
    public function getset($key, $value) {}
    public function hdel($key, $member, ...$other_members) {}
    public function hexists($key, $member) {}
    public function hget($key, $member) {}
    public function hgetall($key) {}
    public function hincrby($key, $member, $value) {}
    public function hincrbyfloat($key, $member, $value) {}
    public function hkeys($key) {}
    public function hlen($key) {}
    public function hmget($key, array $keys) {}
    public function hmset($key, array $pairs) {}
    public function hscan($str_key, &$i_iterator, $str_pattern = UNKNOWN, $i_count = UNKNOWN) {}
    public function hset($key, $member, $value) {}
    public function hsetnx($key, $member, $value) {}
    public function hstrlen($key, $member) {}
    public function hvals($key) {}
    public function incr($key) {}
    public function incrby($key, $value) {}
    public function incrbyfloat($key, $value) {}
    public function info($key_or_address, $option = UNKNOWN) {}
    public function keys($pattern) {}
    public function lastsave($key_or_address) {}
    public function lget($key, $index) {}
    public function lindex($key, $index) {}
    public function linsert($key, $position, $pivot, $value) {}
    public function llen($key) {}
    public function lpop($key) {}
    public function lpush($key, $value) {}
    public function lpushx($key, $value) {}
    public function lrange($key, $start, $end) {}
    public function lrem($key, $value) {}
    public function lset($key, $index, $value) {}
    public function ltrim($key, $start, $stop) {}
    public function mget(array $keys) {}
    public function mset(array $pairs) {}
    public function msetnx(array $pairs) {}
    public function multi() {}
    public function object($field, $key) {}
    public function persist($key) {}
    public function pexpire($key, $timestamp) {}
    public function pexpireat($key, $timestamp) {}
    public function pfadd($key, array $elements) {}
    public function pfcount($key) {}
    public function pfmerge($dstkey, array $keys) {}
    public function ping($key_or_address) {}
    public function psetex($key, $expire, $value) {}
    public function psubscribe(array $patterns, $callback) {}
    public function pttl($key) {}
    public function publish($channel, $message) {}
    public function pubsub($key_or_address, $arg = UNKNOWN, ...$other_args) {}
    public function punsubscribe($pattern, ...$other_patterns) {}
    public function randomkey($key_or_address) {}
    public function rawcommand($cmd, ...$args) {}
    public function rename($key, $newkey) {}
    public function renamenx($key, $newkey) {}
    public function restore($ttl, $key, $value) {}
    public function role() {}
    public function rpop($key) {}
    public function rpoplpush($src, $dst) {}
    public function rpush($key, $value) {}
    public function rpushx($key, $value) {}
    public function sadd($key, $value) {}
    public function saddarray($key, array $options) {}
    public function save($key_or_address) {}
    public function scan(&$i_iterator, $str_node, $str_pattern = UNKNOWN, $i_count = UNKNOWN) {}
    public function scard($key) {}
    public function script($key_or_address, $arg = UNKNOWN, ...$other_args) {}
    public function sdiff($key, ...$other_keys) {}
    public function sdiffstore($dst, $key, ...$other_keys) {}
    public function set($key, $value, $opts = UNKNOWN) {}
    public function setbit($key, $offset, $value) {}
    public function setex($key, $expire, $value) {}
    public function setnx($key, $value) {}
    public function setoption($option, $value) {}
    public function setrange($key, $offset, $value) {}
    public function sinter($key, ...$other_keys) {}
    public function sinterstore($dst, $key, ...$other_keys) {}
    public function sismember($key, $value) {}
    public function slowlog($key_or_address, $arg = UNKNOWN, ...$other_args) {}
    public function smembers($key) {}
    public function smove($src, $dst, $value) {}
    public function sort($key, array $options = UNKNOWN) {}
    public function spop($key) {}
    public function srandmember($key, $count = UNKNOWN) {}
    public function srem($key, $value) {}
    public function sscan($str_key, &$i_iterator, $str_pattern = UNKNOWN, $i_count = UNKNOWN) {}
    public function strlen($key) {}
    public function subscribe(array $channels, $callback) {}
    public function sunion($key, ...$other_keys) {}
    public function sunionstore($dst, $key, ...$other_keys) {}
    public function time() {}
    public function ttl($key) {}
    public function type($key) {}
    public function unsubscribe($channel, ...$other_channels) {}
    public function unlink($key, ...$other_keys) {}
    public function unwatch() {}
    public function watch($key, ...$other_keys) {}
    public function xack($str_key, $str_group, array $arr_ids) {}
    public function xadd($str_key, $str_id, array $arr_fields, $i_maxlen = UNKNOWN, $boo_approximate = UNKNOWN) {}
    public function xclaim($str_key, $str_group, $str_consumer, $i_min_idle, array $arr_ids, array $arr_opts = UNKNOWN) {}
    public function xdel($str_key, array $arr_ids) {}
    public function xgroup($str_operation, $str_key = UNKNOWN, $str_arg1 = UNKNOWN, $str_arg2 = UNKNOWN, $str_arg3 = UNKNOWN) {}
    public function xinfo($str_cmd, $str_key = UNKNOWN, $str_group = UNKNOWN) {}
    public function xlen($key) {}
    public function xpending($str_key, $str_group, $str_start = UNKNOWN, $str_end = UNKNOWN, $i_count = UNKNOWN, $str_consumer = UNKNOWN) {}
    public function xrange($str_key, $str_start, $str_end, $i_count = UNKNOWN) {}
    public function xread(array $arr_streams, $i_count = UNKNOWN, $i_block = UNKNOWN) {}
    public function xreadgroup($str_group, $str_consumer, array $arr_streams, $i_count = UNKNOWN, $i_block = UNKNOWN) {}
    public function xrevrange($str_key, $str_start, $str_end, $i_count = UNKNOWN) {}
    public function xtrim($str_key, $i_maxlen, $boo_approximate = UNKNOWN) {}
    public function zadd($key, $score, $value, ...$extra_args) {}
    public function zcard($key) {}
    public function zcount($key, $min, $max) {}
    public function zincrby($key, $value, $member) {}
    public function zinterstore($key, array $keys, ?array $weights = UNKNOWN, $aggregate = UNKNOWN) {}
    public function zlexcount($key, $min, $max) {}
    public function zpopmax($key) {}
    public function zpopmin($key) {}
    public function zrange($key, $start, $end, $scores = UNKNOWN) {}
    public function zrangebylex($key, $min, $max, $offset = UNKNOWN, $limit = UNKNOWN) {}
    public function zrangebyscore($key, $start, $end, array $options = UNKNOWN) {}
    public function zrank($key, $member) {}
    public function zrem($key, $member, ...$other_members) {}
    public function zremrangebylex($key, $min, $max) {}
    public function zremrangebyrank($key, $min, $max) {}
    public function zremrangebyscore($key, $min, $max) {}
    public function zrevrange($key, $start, $end, $scores = UNKNOWN) {}
    public function zrevrangebylex($key, $min, $max, $offset = UNKNOWN, $limit = UNKNOWN) {}
    public function zrevrangebyscore($key, $start, $end, array $options = UNKNOWN) {}
    public function zrevrank($key, $member) {}
    public function zscan($str_key, &$i_iterator, $str_pattern = UNKNOWN, $i_count = UNKNOWN) {}
    public function zscore($key, $member) {}
    public function zunionstore($key, array $keys, ?array $weights = UNKNOWN, $aggregate = UNKNOWN) {}
}

class RedisSentinel
{
    public function __construct($host, $port = UNKNOWN, $timeout = UNKNOWN, $persistent = UNKNOWN, $retry_interval = UNKNOWN, $read_timeout = UNKNOWN) {}
    public function ckquorum($value) {}
    public function failover($value) {}
    public function flushconfig() {}
    public function getMasterAddrByName($value) {}
    public function master($value) {}
    public function masters() {}
    public function ping() {}
    public function reset($value) {}
    public function sentinels($value) {}
    public function slaves($value) {}
}

class RedisException extends Exception {}
class RedisClusterException extends Exception {}
