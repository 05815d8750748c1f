<?php
// The phar extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

class PharException extends Exception {}

class Phar extends RecursiveDirectoryIterator implements Countable, ArrayAccess
{
    const BZ2 = 8192;
    const GZ = 4096;
    const NONE = 0;
    const PHAR = 1;
    const TAR = 2;
    const ZIP = 3;
    const COMPRESSED = 61440;
    const PHP = 0;
    const PHPS = 1;
    const MD5 = 1;
    const OPENSSL = 16;

    /** @since 8.1 */
    const OPENSSL_SHA256 = 17;

    /** @since 8.1 */
    const OPENSSL_SHA512 = 18;

    const SHA1 = 2;
    const SHA256 = 3;
    const SHA512 = 4;
    public function __construct(string $filename, int $flags = FilesystemIterator::SKIP_DOTS | FilesystemIterator::UNIX_PATHS, ?string $alias = null) {}
    public function __destruct() {}

    /**
     * @from 8.0
     * @tentative-return
     */
    public function addEmptyDir(string $directory): void {}

    /**
     * @before 8.0
     * @tentative-return
     */
    public function addEmptyDir(string $directory = UNKNOWN): void {}

    /** @tentative-return */
    public function addFile(string $filename, ?string $localName = null): void {}

    /**
     * @from 8.0
     * @tentative-return
     */
    public function addFromString(string $localName, string $contents): void {}

    /**
     * @before 8.0
     * @tentative-return
     */
    public function addFromString(string $localName, string $contents = UNKNOWN): void {}

    /** @tentative-return */
    public function buildFromDirectory(string $directory, string $pattern = ""): array {}

    /** @tentative-return */
    public function buildFromIterator(Traversable $iterator, ?string $baseDirectory = null): array {}

    /** @tentative-return */
    public function compressFiles(int $compression): void {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function decompressFiles(): true {}

    /** @before 8.4 */
    public function decompressFiles() {}

    /** @tentative-return */
    public function compress(int $compression, ?string $extension = null): ?Phar {}

    /** @tentative-return */
    public function decompress(?string $extension = null): ?Phar {}

    /** @tentative-return */
    public function convertToExecutable(?int $format = null, ?int $compression = null, ?string $extension = null): ?Phar {}

    /** @tentative-return */
    public function convertToData(?int $format = null, ?int $compression = null, ?string $extension = null): ?PharData {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function copy(string $from, string $to): true {}

    /** @before 8.4 */
    public function copy(string $from, string $to) {}

    /** @tentative-return */
    public function count(int $mode = COUNT_NORMAL): int {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function delete(string $localName): true {}

    /** @before 8.4 */
    public function delete(string $localName) {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function delMetadata(): true {}

    /** @before 8.4 */
    public function delMetadata() {}

    /** @tentative-return */
    public function extractTo(string $directory, array|string|null $files = null, bool $overwrite = false): bool {}

    /** @tentative-return */
    public function getAlias(): ?string {}

    /** @tentative-return */
    public function getPath(): string {}

    /**
     * @from 8.0
     * @tentative-return
     */
    public function getMetadata(array $unserializeOptions = []): mixed {}

    /**
     * @before 8.0
     * @tentative-return
     */
    public function getMetadata(): mixed {}

    /** @tentative-return */
    public function getModified(): bool {}

    /** @tentative-return */
    public function getSignature(): array|false {}

    /** @tentative-return */
    public function getStub(): string {}

    /** @tentative-return */
    public function getVersion(): string {}

    /** @tentative-return */
    public function hasMetadata(): bool {}

    /** @tentative-return */
    public function isBuffering(): bool {}

    /** @tentative-return */
    public function isCompressed(): int|false {}

    /** @tentative-return */
    public function isFileFormat(int $format): bool {}

    /** @tentative-return */
    public function isWritable(): bool {}

    /** @tentative-return */
    public function offsetExists($localName): bool {}

    /** @tentative-return */
    public function offsetGet($localName): SplFileInfo {}

    /** @tentative-return */
    public function offsetSet($localName, $value): void {}

    /** @tentative-return */
    public function offsetUnset($localName): void {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function setAlias(string $alias): true {}

    /**
     * @before 8.4
     * @tentative-return
     */
    public function setAlias(string $alias): bool {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function setDefaultStub(?string $index = null, ?string $webIndex = null): true {}

    /**
     * @before 8.4
     * @tentative-return
     */
    public function setDefaultStub(?string $index = null, ?string $webIndex = null): bool {}

    /** @tentative-return */
    public function setMetadata(mixed $metadata): void {}

    /** @tentative-return */
    public function setSignatureAlgorithm(int $algo, ?string $privateKey = null): void {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function setStub($stub, int $length = UNKNOWN): true {}

    /** @before 8.4 */
    public function setStub($stub, int $length = UNKNOWN) {}

    /** @tentative-return */
    public function startBuffering(): void {}

    /** @tentative-return */
    public function stopBuffering(): void {}

    final public static function apiVersion(): string {}
    final public static function canCompress(int $compression = 0): bool {}
    final public static function canWrite(): bool {}
    final public static function createDefaultStub(?string $index = null, ?string $webIndex = null): string {}
    final public static function getSupportedCompression(): array {}
    final public static function getSupportedSignatures(): array {}
    final public static function interceptFileFuncs(): void {}
    final public static function isValidPharFilename(string $filename, bool $executable = true): bool {}
    final public static function loadPhar(string $filename, ?string $alias = null): bool {}
    final public static function mapPhar(?string $alias = null, int $offset = 0): bool {}
    final public static function running(bool $returnPhar = true): string {}
    final public static function mount(string $pharPath, string $externalPath): void {}
    final public static function mungServer(array $variables): void {}

    /** @from 8.4 */
    final public static function unlinkArchive(string $filename): true {}

    /** @before 8.4 */
    final public static function unlinkArchive(string $filename): bool {}

    final public static function webPhar(?string $alias = null, ?string $index = null, ?string $fileNotFoundScript = null, array $mimeTypes = [], ?callable $rewrite = null): void {}
}

class PharData extends RecursiveDirectoryIterator implements Countable, ArrayAccess
{
    public function __construct(string $filename, int $flags = FilesystemIterator::SKIP_DOTS | FilesystemIterator::UNIX_PATHS, ?string $alias = null, int $format = 0) {}
    public function __destruct() {}

    /**
     * @from 8.0
     * @tentative-return
     */
    public function addEmptyDir(string $directory): void {}

    /**
     * @before 8.0
     * @tentative-return
     */
    public function addEmptyDir(string $directory = UNKNOWN): void {}

    /** @tentative-return */
    public function addFile(string $filename, ?string $localName = null): void {}

    /**
     * @from 8.0
     * @tentative-return
     */
    public function addFromString(string $localName, string $contents): void {}

    /**
     * @before 8.0
     * @tentative-return
     */
    public function addFromString(string $localName, string $contents = UNKNOWN): void {}

    /** @tentative-return */
    public function buildFromDirectory(string $directory, string $pattern = ""): array {}

    /** @tentative-return */
    public function buildFromIterator(Traversable $iterator, ?string $baseDirectory = null): array {}

    /** @tentative-return */
    public function compressFiles(int $compression): void {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function decompressFiles(): true {}

    /** @before 8.4 */
    public function decompressFiles() {}

    /** @tentative-return */
    public function compress(int $compression, ?string $extension = null): ?PharData {}

    /** @tentative-return */
    public function decompress(?string $extension = null): ?PharData {}

    /** @tentative-return */
    public function convertToExecutable(?int $format = null, ?int $compression = null, ?string $extension = null): ?Phar {}

    /** @tentative-return */
    public function convertToData(?int $format = null, ?int $compression = null, ?string $extension = null): ?PharData {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function copy(string $from, string $to): true {}

    /** @before 8.4 */
    public function copy(string $from, string $to) {}

    /** @tentative-return */
    public function count(int $mode = COUNT_NORMAL): int {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function delete(string $localName): true {}

    /** @before 8.4 */
    public function delete(string $localName) {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function delMetadata(): true {}

    /** @before 8.4 */
    public function delMetadata() {}

    /** @tentative-return */
    public function extractTo(string $directory, array|string|null $files = null, bool $overwrite = false): bool {}

    /** @tentative-return */
    public function getAlias(): ?string {}

    /** @tentative-return */
    public function getPath(): string {}

    /**
     * @from 8.0
     * @tentative-return
     */
    public function getMetadata(array $unserializeOptions = []): mixed {}

    /**
     * @before 8.0
     * @tentative-return
     */
    public function getMetadata(): mixed {}

    /** @tentative-return */
    public function getModified(): bool {}

    /** @tentative-return */
    public function getSignature(): array|false {}

    /** @tentative-return */
    public function getStub(): string {}

    /** @tentative-return */
    public function getVersion(): string {}

    /** @tentative-return */
    public function hasMetadata(): bool {}

    /** @tentative-return */
    public function isBuffering(): bool {}

    /** @tentative-return */
    public function isCompressed(): int|false {}

    /** @tentative-return */
    public function isFileFormat(int $format): bool {}

    /** @tentative-return */
    public function isWritable(): bool {}

    /** @tentative-return */
    public function offsetExists($localName): bool {}

    /** @tentative-return */
    public function offsetGet($localName): SplFileInfo {}

    /** @tentative-return */
    public function offsetSet($localName, $value): void {}

    /** @tentative-return */
    public function offsetUnset($localName): void {}

    /** @tentative-return */
    public function setAlias(string $alias): bool {}

    /** @tentative-return */
    public function setDefaultStub(?string $index = null, ?string $webIndex = null): bool {}

    /** @tentative-return */
    public function setMetadata(mixed $metadata): void {}

    /** @tentative-return */
    public function setSignatureAlgorithm(int $algo, ?string $privateKey = null): void {}

    /** @from 8.4 */
    public function setStub($stub, int $length = UNKNOWN): true {}

    /** @before 8.4 */
    public function setStub($stub, int $length = UNKNOWN) {}

    /** @tentative-return */
    public function startBuffering(): void {}

    /** @tentative-return */
    public function stopBuffering(): void {}

    final public static function apiVersion(): string {}
    final public static function canCompress(int $compression = 0): bool {}
    final public static function canWrite(): bool {}
    final public static function createDefaultStub(?string $index = null, ?string $webIndex = null): string {}
    final public static function getSupportedCompression(): array {}
    final public static function getSupportedSignatures(): array {}
    final public static function interceptFileFuncs(): void {}
    final public static function isValidPharFilename(string $filename, bool $executable = true): bool {}
    final public static function loadPhar(string $filename, ?string $alias = null): bool {}
    final public static function mapPhar(?string $alias = null, int $offset = 0): bool {}
    final public static function running(bool $returnPhar = true): string {}
    final public static function mount(string $pharPath, string $externalPath): void {}
    final public static function mungServer(array $variables): void {}

    /** @from 8.4 */
    final public static function unlinkArchive(string $filename): true {}

    /** @before 8.4 */
    final public static function unlinkArchive(string $filename): bool {}

    final public static function webPhar(?string $alias = null, ?string $index = null, ?string $fileNotFoundScript = null, array $mimeTypes = [], ?callable $rewrite = null): void {}
}

class PharFileInfo extends SplFileInfo
{
    public function __construct(string $filename) {}
    public function __destruct() {}

    /** @tentative-return */
    public function chmod(int $perms): void {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function compress(int $compression): true {}

    /** @before 8.4 */
    public function compress(int $compression) {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function decompress(): true {}

    /** @before 8.4 */
    public function decompress() {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function delMetadata(): true {}

    /** @before 8.4 */
    public function delMetadata() {}

    /** @tentative-return */
    public function getCompressedSize(): int {}

    /** @tentative-return */
    public function getCRC32(): int {}

    /** @tentative-return */
    public function getContent(): string {}

    /**
     * @from 8.0
     * @tentative-return
     */
    public function getMetadata(array $unserializeOptions = []): mixed {}

    /**
     * @before 8.0
     * @tentative-return
     */
    public function getMetadata(): mixed {}

    /** @tentative-return */
    public function getPharFlags(): int {}

    /** @tentative-return */
    public function hasMetadata(): bool {}

    /** @tentative-return */
    public function isCompressed(?int $compression = null): bool {}

    /** @tentative-return */
    public function isCRCChecked(): bool {}

    /** @tentative-return */
    public function setMetadata(mixed $metadata): void {}
}
