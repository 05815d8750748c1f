<?php

/**
 * @return resource|false
 * @phpstan-impure
 */
function opendir() {}

/**
 * @return resource|false
 * @phpstan-impure
 */
function popen() {}

/**
 * @return resource|false
 * @phpstan-impure
 */
function fopen() {}

/**
 * @return benevolent<resource|false>
 * @phpstan-impure
 */
function tmpfile() {}

/**
 * @param resource|null $context
 * @phpstan-impure
 */
function dir() {}

/**
 * @param resource|null $dir_handle
 * @phpstan-impure
 */
function closedir() {}

/**
 * @param resource|null $dir_handle
 * @phpstan-impure
 */
function rewinddir() {}

/**
 * @param resource|null $dir_handle
 * @return non-empty-string|false
 * @phpstan-impure
 */
function readdir() {}

/**
 * @return non-empty-string|false
 * @phpstan-impure
 */
function getcwd() {}

/**
 * @param resource|null $context
 * @return list<string>|false
 * @phpstan-impure
 */
function scandir() {}

/**
 * @return list<string>|false
 * @phpstan-impure
 */
function glob() {}

/**
 * @param resource $stream
 * @param-out 0|1 $would_block
 * @phpstan-impure
 */
function flock() {}

/**
 * @return array<string, string>|false
 * @phpstan-impure
 */
function get_meta_tags() {}

/**
 * @param resource $handle
 * @phpstan-impure
 */
function pclose() {}

/**
 * @param resource|null $context
 * @return int<0, max>|false
 * @phpstan-impure
 */
function readfile() {}

/**
 * @param resource|null $context
 * @return int<0, max>|false
 * @phpstan-impure
 */
function file_put_contents() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function rewind() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function fclose() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function feof() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function fgetc() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function fgets() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function fscanf() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function fpassthru() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function ftruncate() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function fflush() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function fsync() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function fdatasync() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function fprintf() {}

/**
 * @param resource $stream
 * @phpstan-impure
 */
function vfprintf() {}

/**
 * @param resource $stream
 * @return benevolent<string|false>
 * @phpstan-impure
 */
function fread() {}

/**
 * @param resource $stream
 * @return -1|0
 * @phpstan-impure
 */
function fseek() {}

/**
 * @param resource $stream
 * @return int|false
 * @phpstan-impure
 */
function ftell() {}

/**
 * @param resource $stream
 * @return int<0, max>|false
 * @phpstan-impure
 */
function fwrite() {}

/**
 * @param resource $stream
 * @return int<0, max>|false
 * @phpstan-impure
 */
function fputs() {}

/**
 * @param resource $stream
 * @return int<0, max>|false
 * @phpstan-impure
 */
function fputcsv() {}

/**
 * @param resource $stream
 * @return non-empty-list<string|null>|false
 * @phpstan-impure
 */
function fgetcsv() {}

/**
 * @param resource $stream
 * @return array{0: int, 1: int, 2: int, 3: int, 4: int, 5: int, 6: int, 7: int, 8: int, 9: int, 10: int, 11: int, 12: int, dev: int, ino: int, mode: int, nlink: int, uid: int, gid: int, rdev: int, size: int, atime: int, mtime: int, ctime: int, blksize: int, blocks: int}|false
 * @phpstan-impure
 */
function fstat() {}

/** @return array{0: int, 1: int, 2: int, 3: int, 4: int, 5: int, 6: int, 7: int, 8: int, 9: int, 10: int, 11: int, 12: int, dev: int, ino: int, mode: int, nlink: int, uid: int, gid: int, rdev: int, size: int, atime: int, mtime: int, ctime: int, blksize: int, blocks: int}|false */
function stat() {}

/** @return array{0: int, 1: int, 2: int, 3: int, 4: int, 5: int, 6: int, 7: int, 8: int, 9: int, 10: int, 11: int, 12: int, dev: int, ino: int, mode: int, nlink: int, uid: int, gid: int, rdev: int, size: int, atime: int, mtime: int, ctime: int, blksize: int, blocks: int}|false */
function lstat() {}

/**
 * @param resource|null $context
 * @phpstan-impure
 */
function rmdir() {}

/**
 * @param resource|null $context
 * @phpstan-impure
 */
function mkdir() {}

/**
 * @param resource|null $context
 * @phpstan-impure
 */
function rename() {}

/**
 * @param resource|null $context
 * @phpstan-impure
 */
function copy() {}

/**
 * @param resource|null $context
 * @phpstan-impure
 */
function unlink() {}

/**
 * @param resource|null $context
 * @phpstan-impure
 */
function file_get_contents() {}

/**
 * @param resource|null $context
 * @return list<string>|false
 * @phpstan-impure
 */
function file() {}

/**
 * @return benevolent<non-falsy-string|false>
 * @phpstan-impure
 */
function tempnam() {}

/** @return non-empty-string|false */
function realpath() {}

/** @return non-empty-string */
function sys_get_temp_dir() {}

/** @return int<0, max>|false */
function filesize() {}

/** @phpstan-impure */
function chdir() {}

/** @phpstan-impure */
function chown() {}

/** @phpstan-impure */
function chgrp() {}

/** @phpstan-impure */
function lchown() {}

/** @phpstan-impure */
function lchgrp() {}

/** @phpstan-impure */
function chmod() {}

/** @phpstan-impure */
function touch() {}

/** @phpstan-impure */
function symlink() {}

/** @phpstan-impure */
function link() {}

/** @phpstan-impure */
function umask() {}

/** @phpstan-impure */
function move_uploaded_file() {}

/** @phpstan-impure */
function clearstatcache() {}

/** @phpstan-impure */
function disk_free_space() {}

/**
 * @return array<mixed>|false
 * @phpstan-impure
 */
function parse_ini_file() {}

/**
 * @param-out array<string, string> $image_info
 * @return array{0: int<0, max>, 1: int<0, max>, 2: int, 3: string, mime: string, channels?: int, bits?: int}|false
 */
function getimagesize() {}

/**
 * @param-out array<string, string> $image_info
 * @return array{0: int<0, max>, 1: int<0, max>, 2: int, 3: string, mime: string, channels?: int, bits?: int}|false
 */
function getimagesizefromstring() {}

/**
 * @param resource $fp
 * @return string|false
 * @phpstan-impure
 */
function fgetss() {}

class Directory
{
    /** @var resource */
    public $handle;

    /** @phpstan-impure */
    function read() {}
}
