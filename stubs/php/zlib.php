<?php
// The zlib extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

const FORCE_GZIP = 31;
const FORCE_DEFLATE = 15;
const ZLIB_ENCODING_RAW = -15;
const ZLIB_ENCODING_GZIP = 31;
const ZLIB_ENCODING_DEFLATE = 15;
const ZLIB_NO_FLUSH = 0;
const ZLIB_PARTIAL_FLUSH = 1;
const ZLIB_SYNC_FLUSH = 2;
const ZLIB_FULL_FLUSH = 3;
const ZLIB_BLOCK = 5;
const ZLIB_FINISH = 4;
const ZLIB_FILTERED = 1;
const ZLIB_HUFFMAN_ONLY = 2;
const ZLIB_RLE = 3;
const ZLIB_FIXED = 4;
const ZLIB_DEFAULT_STRATEGY = 0;

/** @var string */
const ZLIB_VERSION = UNKNOWN;

/** @var int */
const ZLIB_VERNUM = UNKNOWN;

const ZLIB_OK = 0;
const ZLIB_STREAM_END = 1;
const ZLIB_NEED_DICT = 2;
const ZLIB_ERRNO = -1;
const ZLIB_STREAM_ERROR = -2;
const ZLIB_DATA_ERROR = -3;
const ZLIB_MEM_ERROR = -4;
const ZLIB_BUF_ERROR = -5;
const ZLIB_VERSION_ERROR = -6;
function ob_gzhandler(string $data, int $flags): string|false {}
function zlib_get_coding_type(): string|false {}

/** @from 8.5 */
function gzfile(string $filename, bool $use_include_path = false): array|false {}

/** @before 8.5 */
function gzfile(string $filename, int $use_include_path = 0): array|false {}

/** @from 8.5 */
function gzopen(string $filename, string $mode, bool $use_include_path = false) {}

/** @before 8.5 */
function gzopen(string $filename, string $mode, int $use_include_path = 0) {}

/** @from 8.5 */
function readgzfile(string $filename, bool $use_include_path = false): int|false {}

/** @before 8.5 */
function readgzfile(string $filename, int $use_include_path = 0): int|false {}

function zlib_encode(string $data, int $encoding, int $level = -1): string|false {}
function zlib_decode(string $data, int $max_length = 0): string|false {}
function gzdeflate(string $data, int $level = -1, int $encoding = ZLIB_ENCODING_RAW): string|false {}
function gzencode(string $data, int $level = -1, int $encoding = ZLIB_ENCODING_GZIP): string|false {}
function gzcompress(string $data, int $level = -1, int $encoding = ZLIB_ENCODING_DEFLATE): string|false {}
function gzinflate(string $data, int $max_length = 0): string|false {}
function gzdecode(string $data, int $max_length = 0): string|false {}
function gzuncompress(string $data, int $max_length = 0): string|false {}
function gzwrite($stream, string $data, ?int $length = null): int|false {}
function gzputs($stream, string $data, ?int $length = null): int|false {}
function gzrewind($stream): bool {}
function gzclose($stream): bool {}
function gzeof($stream): bool {}
function gzgetc($stream): string|false {}
function gzpassthru($stream): int {}
function gzseek($stream, int $offset, int $whence = SEEK_SET): int {}
function gztell($stream): int|false {}
function gzread($stream, int $length): string|false {}
function gzgets($stream, ?int $length = null): string|false {}

/** @from 8.3 */
function deflate_init(int $encoding, object|array $options = []): DeflateContext|false {}

/** @before 8.3 */
function deflate_init(int $encoding, array $options = []): DeflateContext|false {}

function deflate_add(DeflateContext $context, string $data, int $flush_mode = ZLIB_SYNC_FLUSH): string|false {}

/** @from 8.3 */
function inflate_init(int $encoding, object|array $options = []): InflateContext|false {}

/** @before 8.3 */
function inflate_init(int $encoding, array $options = []): InflateContext|false {}

function inflate_add(InflateContext $context, string $data, int $flush_mode = ZLIB_SYNC_FLUSH): string|false {}
function inflate_get_status(InflateContext $context): int {}
function inflate_get_read_len(InflateContext $context): int {}

/**
 * @deprecated 7.3
 * @removed 8.0
 */
function gzgetss($fp, $length = UNKNOWN, $allowable_tags = UNKNOWN) {}

/** @since 8.0 */
final class InflateContext {}

/** @since 8.0 */
final class DeflateContext {}
