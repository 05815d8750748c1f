<?php

/** @return list<int>|false */
function posix_getgroups() {}

/** @return array{sysname: string, nodename: string, release: string, version: string, machine: string, domainname?: string}|false */
function posix_uname() {}

/** @param resource|int $file_descriptor */
function posix_ttyname() {}

/** @param resource|int $file_descriptor */
function posix_isatty() {}

/** @return array{name: string, passwd: string, members: list<string>, gid: int}|false */
function posix_getgrnam() {}

/** @return array{name: string, passwd: string, members: list<string>, gid: int}|false */
function posix_getgrgid() {}

/** @return array{name: string, passwd: string, uid: int, gid: int, gecos: string, dir: string, shell: string}|false */
function posix_getpwnam() {}

/** @return array{name: string, passwd: string, uid: int, gid: int, gecos: string, dir: string, shell: string}|false */
function posix_getpwuid() {}

/** @phpstan-impure */
function posix_kill() {}

/** @phpstan-impure */
function posix_getpid() {}

/** @phpstan-impure */
function posix_getppid() {}

/** @phpstan-impure */
function posix_get_last_error() {}
