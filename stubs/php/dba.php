<?php
// The dba extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

const DBA_LMDB_USE_SUB_DIR = 0;
const DBA_LMDB_NO_SUB_DIR = 16384;
function dba_popen(string $path, string $mode, ?string $handler = null, int $permission = 0644, int $map_size = 0, ?int $flags = null) {}
function dba_open(string $path, string $mode, ?string $handler = null, int $permission = 0644, int $map_size = 0, ?int $flags = null) {}
function dba_close($dba): void {}
function dba_exists(array|string $key, $dba): bool {}
function dba_fetch(array|string $key, $dba, $skip = 0): string|false {}
function dba_key_split(string|false|null $key): array|false {}
function dba_firstkey($dba): string|false {}
function dba_nextkey($dba): string|false {}
function dba_delete(array|string $key, $dba): bool {}
function dba_insert(array|string $key, string $value, $dba): bool {}
function dba_replace(array|string $key, string $value, $dba): bool {}
function dba_optimize($dba): bool {}
function dba_sync($dba): bool {}
function dba_handlers(bool $full_info = false): array {}
function dba_list(): array {}
