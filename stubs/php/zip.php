<?php
// The zip extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

/** @deprecated 8.0 use ZipArchive::open() instead */
function zip_open(string $filename) {}

/** @deprecated 8.0 use ZipArchive::close() instead */
function zip_close($zip): void {}

/** @deprecated 8.0 use ZipArchive::statIndex() instead */
function zip_read($zip) {}

/** @deprecated 8.0 */
function zip_entry_open($zip_dp, $zip_entry, string $mode = "rb"): bool {}

/** @deprecated 8.0 */
function zip_entry_close($zip_entry): bool {}

/** @deprecated 8.0 use ZipArchive::getFromIndex() instead */
function zip_entry_read($zip_entry, int $len = 1024): string|false {}

/** @deprecated 8.0 use ZipArchive::statIndex() instead */
function zip_entry_name($zip_entry): string|false {}

/** @deprecated 8.0 use ZipArchive::statIndex() instead */
function zip_entry_compressedsize($zip_entry): int|false {}

/** @deprecated 8.0 use ZipArchive::statIndex() instead */
function zip_entry_filesize($zip_entry): int|false {}

/** @deprecated 8.0 use ZipArchive::statIndex() instead */
function zip_entry_compressionmethod($zip_entry): string|false {}

class ZipArchive implements Countable
{
    const CREATE = 1;
    const EXCL = 2;
    const CHECKCONS = 4;
    const OVERWRITE = 8;

    /** @since 7.4 */
    const RDONLY = 16;

    const FL_NOCASE = 1;
    const FL_NODIR = 2;
    const FL_COMPRESSED = 4;
    const FL_UNCHANGED = 8;

    /**
     * @since 8.0
     * @deprecated 8.3
     */
    const FL_RECOMPRESS = 16;

    /** @since 8.0 */
    const FL_ENCRYPTED = 32;

    /** @since 8.0 */
    const FL_OVERWRITE = 8192;

    /** @since 8.0 */
    const FL_LOCAL = 256;

    /** @since 8.0 */
    const FL_CENTRAL = 512;

    const FL_ENC_GUESS = 0;
    const FL_ENC_RAW = 64;
    const FL_ENC_STRICT = 128;
    const FL_ENC_UTF_8 = 2048;
    const FL_ENC_CP437 = 4096;

    /** @since 8.3 */
    const FL_OPEN_FILE_NOW = 1073741824;

    const CM_DEFAULT = -1;
    const CM_STORE = 0;
    const CM_SHRINK = 1;
    const CM_REDUCE_1 = 2;
    const CM_REDUCE_2 = 3;
    const CM_REDUCE_3 = 4;
    const CM_REDUCE_4 = 5;
    const CM_IMPLODE = 6;
    const CM_DEFLATE = 8;
    const CM_DEFLATE64 = 9;
    const CM_PKWARE_IMPLODE = 10;
    const CM_BZIP2 = 12;
    const CM_LZMA = 14;

    /** @since 7.4 */
    const CM_LZMA2 = 33;

    /** @since 8.0 */
    const CM_ZSTD = 93;

    /** @since 7.4 */
    const CM_XZ = 95;

    const CM_TERSE = 18;
    const CM_LZ77 = 19;
    const CM_WAVPACK = 97;
    const CM_PPMD = 98;
    const ER_OK = 0;
    const ER_MULTIDISK = 1;
    const ER_RENAME = 2;
    const ER_CLOSE = 3;
    const ER_SEEK = 4;
    const ER_READ = 5;
    const ER_WRITE = 6;
    const ER_CRC = 7;
    const ER_ZIPCLOSED = 8;
    const ER_NOENT = 9;
    const ER_EXISTS = 10;
    const ER_OPEN = 11;
    const ER_TMPOPEN = 12;
    const ER_ZLIB = 13;
    const ER_MEMORY = 14;
    const ER_CHANGED = 15;
    const ER_COMPNOTSUPP = 16;
    const ER_EOF = 17;
    const ER_INVAL = 18;
    const ER_NOZIP = 19;
    const ER_INTERNAL = 20;
    const ER_INCONS = 21;
    const ER_REMOVE = 22;
    const ER_DELETED = 23;

    /** @since 7.4 */
    const ER_ENCRNOTSUPP = 24;

    /** @since 7.4 */
    const ER_RDONLY = 25;

    /** @since 7.4 */
    const ER_NOPASSWD = 26;

    /** @since 7.4 */
    const ER_WRONGPASSWD = 27;

    /** @since 7.4 */
    const ER_OPNOTSUPP = 28;

    /** @since 7.4 */
    const ER_INUSE = 29;

    /** @since 7.4 */
    const ER_TELL = 30;

    /** @since 7.4 */
    const ER_COMPRESSED_DATA = 31;

    /** @since 7.4 */
    const ER_CANCELLED = 32;

    /** @since 8.3 */
    const AFL_RDONLY = 2;

    const OPSYS_DOS = 0;
    const OPSYS_AMIGA = 1;
    const OPSYS_OPENVMS = 2;
    const OPSYS_UNIX = 3;
    const OPSYS_VM_CMS = 4;
    const OPSYS_ATARI_ST = 5;
    const OPSYS_OS_2 = 6;
    const OPSYS_MACINTOSH = 7;
    const OPSYS_Z_SYSTEM = 8;
    const OPSYS_CPM = 9;
    const OPSYS_WINDOWS_NTFS = 10;
    const OPSYS_MVS = 11;
    const OPSYS_VSE = 12;
    const OPSYS_ACORN_RISC = 13;
    const OPSYS_VFAT = 14;
    const OPSYS_ALTERNATE_MVS = 15;
    const OPSYS_BEOS = 16;
    const OPSYS_TANDEM = 17;
    const OPSYS_OS_400 = 18;
    const OPSYS_OS_X = 19;
    const OPSYS_DEFAULT = 3;
    const EM_NONE = 0;

    /** @since 8.0 */
    const EM_TRAD_PKWARE = 1;

    const EM_AES_128 = 257;
    const EM_AES_192 = 258;
    const EM_AES_256 = 259;

    /** @since 8.0 */
    const EM_UNKNOWN = 65535;

    /**
     * @var string
     * @since 7.4
     */
    const LIBZIP_VERSION = UNKNOWN;

    /** @since 8.3 */
    const LENGTH_TO_END = 0;

    /** @removed 8.0 */
    const OPSYS_Z_CPM = 9;

    public int $lastId;
    public int $status;
    public int $statusSys;
    public int $numFiles;
    public string $filename;
    public string $comment;

    /** @tentative-return */
    public function open(string $filename, int $flags = 0): int|bool {}

    /** @tentative-return */
    public function setPassword(string $password): bool {}

    /** @tentative-return */
    public function close(): bool {}

    /**
     * @since 7.2
     * @tentative-return
     */
    public function count(): int {}

    /** @tentative-return */
    public function getStatusString(): string {}

    /** @since 8.2 */
    public function clearError(): void {}

    /**
     * @from 8.0
     * @tentative-return
     */
    public function addEmptyDir(string $dirname, int $flags = 0): bool {}

    /**
     * @before 8.0
     * @tentative-return
     */
    public function addEmptyDir(string $dirname): bool {}

    /**
     * @from 8.0
     * @tentative-return
     */
    public function addFromString(string $name, string $content, int $flags = ZipArchive::FL_OVERWRITE): bool {}

    /**
     * @before 8.0
     * @tentative-return
     */
    public function addFromString(string $name, string $content): bool {}

    /**
     * @from 8.3
     * @tentative-return
     */
    public function addFile(string $filepath, string $entryname = "", int $start = 0, int $length = ZipArchive::LENGTH_TO_END, int $flags = ZipArchive::FL_OVERWRITE): bool {}

    /**
     * @from 8.0
     * @before 8.3
     * @tentative-return
     */
    public function addFile(string $filepath, string $entryname = "", int $start = 0, int $length = 0, int $flags = ZipArchive::FL_OVERWRITE): bool {}

    /**
     * @before 8.0
     * @tentative-return
     */
    public function addFile(string $filepath, string $entryname = "", int $start = 0, int $length = 0): bool {}

    /**
     * @since 8.0
     * @from 8.3
     * @tentative-return
     */
    public function replaceFile(string $filepath, int $index, int $start = 0, int $length = ZipArchive::LENGTH_TO_END, int $flags = 0): bool {}

    /**
     * @since 8.0
     * @before 8.3
     * @tentative-return
     */
    public function replaceFile(string $filepath, int $index, int $start = 0, int $length = 0, int $flags = 0): bool {}

    /** @tentative-return */
    public function addGlob(string $pattern, int $flags = 0, array $options = []): array|false {}

    /** @tentative-return */
    public function addPattern(string $pattern, string $path = ".", array $options = []): array|false {}

    /** @tentative-return */
    public function renameIndex(int $index, string $new_name): bool {}

    /** @tentative-return */
    public function renameName(string $name, string $new_name): bool {}

    /** @tentative-return */
    public function setArchiveComment(string $comment): bool {}

    /** @tentative-return */
    public function getArchiveComment(int $flags = 0): string|false {}

    /** @since 8.3 */
    public function setArchiveFlag(int $flag, int $value): bool {}

    /** @since 8.3 */
    public function getArchiveFlag(int $flag, int $flags = 0): int {}

    /** @tentative-return */
    public function setCommentIndex(int $index, string $comment): bool {}

    /** @tentative-return */
    public function setCommentName(string $name, string $comment): bool {}

    /**
     * @since 8.0
     * @tentative-return
     */
    public function setMtimeIndex(int $index, int $timestamp, int $flags = 0): bool {}

    /**
     * @since 8.0
     * @tentative-return
     */
    public function setMtimeName(string $name, int $timestamp, int $flags = 0): bool {}

    /** @tentative-return */
    public function getCommentIndex(int $index, int $flags = 0): string|false {}

    /** @tentative-return */
    public function getCommentName(string $name, int $flags = 0): string|false {}

    /** @tentative-return */
    public function deleteIndex(int $index): bool {}

    /** @tentative-return */
    public function deleteName(string $name): bool {}

    /** @tentative-return */
    public function statName(string $name, int $flags = 0): array|false {}

    /** @tentative-return */
    public function statIndex(int $index, int $flags = 0): array|false {}

    /** @tentative-return */
    public function locateName(string $name, int $flags = 0): int|false {}

    /** @tentative-return */
    public function getNameIndex(int $index, int $flags = 0): string|false {}

    /** @tentative-return */
    public function unchangeArchive(): bool {}

    /** @tentative-return */
    public function unchangeAll(): bool {}

    /** @tentative-return */
    public function unchangeIndex(int $index): bool {}

    /** @tentative-return */
    public function unchangeName(string $name): bool {}

    /** @tentative-return */
    public function extractTo(string $pathto, array|string|null $files = null): bool {}

    /** @tentative-return */
    public function getFromName(string $name, int $len = 0, int $flags = 0): string|false {}

    /** @tentative-return */
    public function getFromIndex(int $index, int $len = 0, int $flags = 0): string|false {}

    /** @since 8.2 */
    public function getStreamIndex(int $index, int $flags = 0) {}

    /** @since 8.2 */
    public function getStreamName(string $name, int $flags = 0) {}

    public function getStream(string $name) {}

    /** @tentative-return */
    public function setExternalAttributesName(string $name, int $opsys, int $attr, int $flags = 0): bool {}

    /** @tentative-return */
    public function setExternalAttributesIndex(int $index, int $opsys, int $attr, int $flags = 0): bool {}

    /** @tentative-return */
    public function getExternalAttributesName(string $name, &$opsys, &$attr, int $flags = 0): bool {}

    /** @tentative-return */
    public function getExternalAttributesIndex(int $index, &$opsys, &$attr, int $flags = 0): bool {}

    /** @tentative-return */
    public function setCompressionName(string $name, int $method, int $compflags = 0): bool {}

    /** @tentative-return */
    public function setCompressionIndex(int $index, int $method, int $compflags = 0): bool {}

    /**
     * @since 7.2
     * @tentative-return
     */
    public function setEncryptionName(string $name, int $method, ?string $password = null): bool {}

    /**
     * @since 7.2
     * @tentative-return
     */
    public function setEncryptionIndex(int $index, int $method, ?string $password = null): bool {}

    /**
     * @since 8.0
     * @tentative-return
     */
    public function registerProgressCallback(float $rate, callable $callback): bool {}

    /**
     * @since 8.0
     * @tentative-return
     */
    public function registerCancelCallback(callable $callback): bool {}

    /** @since 8.0 */
    public static function isCompressionMethodSupported(int $method, bool $enc = true): bool {}

    /** @since 8.0 */
    public static function isEncryptionMethodSupported(int $method, bool $enc = true): bool {}
}
