<?php
// The uuid extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

const UUID_VARIANT_NCS = 0;
const UUID_VARIANT_DCE = 1;
const UUID_VARIANT_MICROSOFT = 2;
const UUID_VARIANT_OTHER = 3;
const UUID_TYPE_DEFAULT = 0;
const UUID_TYPE_DCE = 4;
const UUID_TYPE_NAME = 1;
const UUID_TYPE_TIME = 1;
const UUID_TYPE_SECURITY = 2;
const UUID_TYPE_MD5 = 3;
const UUID_TYPE_RANDOM = 4;
const UUID_TYPE_SHA1 = 5;
const UUID_TYPE_NULL = -1;
const UUID_TYPE_INVALID = -42;
function uuid_create(int $uuid_type = UUID_TYPE_DEFAULT): string {}
function uuid_is_valid(string $uuid): bool {}
function uuid_compare(string $uuid1, string $uuid2): int {}
function uuid_is_null(string $uuid): bool {}
function uuid_generate_md5(string $uuid_ns, string $name): string {}
function uuid_generate_sha1(string $uuid_ns, string $name): string {}
function uuid_type(string $uuid): int {}
function uuid_variant(string $uuid): int {}
function uuid_time(string $uuid): int {}
function uuid_mac(string $uuid): string {}
function uuid_parse(string $uuid): string {}
function uuid_unparse(string $uuid): string {}
