<?php
// The snmp extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

const SNMP_OID_OUTPUT_SUFFIX = 1;
const SNMP_OID_OUTPUT_MODULE = 2;
const SNMP_OID_OUTPUT_FULL = 3;
const SNMP_OID_OUTPUT_NUMERIC = 4;
const SNMP_OID_OUTPUT_UCD = 5;
const SNMP_OID_OUTPUT_NONE = 6;
const SNMP_VALUE_LIBRARY = 0;
const SNMP_VALUE_PLAIN = 1;
const SNMP_VALUE_OBJECT = 2;
const SNMP_BIT_STR = 3;
const SNMP_OCTET_STR = 4;
const SNMP_OPAQUE = 68;
const SNMP_NULL = 5;
const SNMP_OBJECT_ID = 6;
const SNMP_IPADDRESS = 64;
const SNMP_COUNTER = 66;
const SNMP_UNSIGNED = 66;
const SNMP_TIMETICKS = 67;
const SNMP_UINTEGER = 71;
const SNMP_INTEGER = 2;
const SNMP_COUNTER64 = 70;
function snmpget(string $hostname, string $community, array|string $object_id, int $timeout = -1, int $retries = -1): mixed {}
function snmpgetnext(string $hostname, string $community, array|string $object_id, int $timeout = -1, int $retries = -1): mixed {}
function snmpwalk(string $hostname, string $community, array|string $object_id, int $timeout = -1, int $retries = -1): array|false {}
function snmprealwalk(string $hostname, string $community, array|string $object_id, int $timeout = -1, int $retries = -1): array|false {}
function snmpwalkoid(string $hostname, string $community, array|string $object_id, int $timeout = -1, int $retries = -1): array|false {}
function snmpset(string $hostname, string $community, array|string $object_id, array|string $type, array|string $value, int $timeout = -1, int $retries = -1): bool {}
function snmp_get_quick_print(): bool {}
function snmp_set_quick_print(bool $enable): bool {}
function snmp_set_enum_print(bool $enable): bool {}
function snmp_set_oid_output_format(int $format): bool {}
function snmp_set_oid_numeric_print(int $format): bool {}
function snmp2_get(string $hostname, string $community, array|string $object_id, int $timeout = -1, int $retries = -1): mixed {}
function snmp2_getnext(string $hostname, string $community, array|string $object_id, int $timeout = -1, int $retries = -1): mixed {}
function snmp2_walk(string $hostname, string $community, array|string $object_id, int $timeout = -1, int $retries = -1): array|false {}
function snmp2_real_walk(string $hostname, string $community, array|string $object_id, int $timeout = -1, int $retries = -1): array|false {}
function snmp2_set(string $hostname, string $community, array|string $object_id, array|string $type, array|string $value, int $timeout = -1, int $retries = -1): bool {}
function snmp3_get(string $hostname, string $security_name, string $security_level, string $auth_protocol, string $auth_passphrase, string $privacy_protocol, string $privacy_passphrase, array|string $object_id, int $timeout = -1, int $retries = -1): mixed {}
function snmp3_getnext(string $hostname, string $security_name, string $security_level, string $auth_protocol, string $auth_passphrase, string $privacy_protocol, string $privacy_passphrase, array|string $object_id, int $timeout = -1, int $retries = -1): mixed {}
function snmp3_walk(string $hostname, string $security_name, string $security_level, string $auth_protocol, string $auth_passphrase, string $privacy_protocol, string $privacy_passphrase, array|string $object_id, int $timeout = -1, int $retries = -1): array|false {}
function snmp3_real_walk(string $hostname, string $security_name, string $security_level, string $auth_protocol, string $auth_passphrase, string $privacy_protocol, string $privacy_passphrase, array|string $object_id, int $timeout = -1, int $retries = -1): array|false {}
function snmp3_set(string $hostname, string $security_name, string $security_level, string $auth_protocol, string $auth_passphrase, string $privacy_protocol, string $privacy_passphrase, array|string $object_id, array|string $type, array|string $value, int $timeout = -1, int $retries = -1): bool {}
function snmp_set_valueretrieval(int $method): bool {}
function snmp_get_valueretrieval(): int {}
function snmp_read_mib(string $filename): bool {}

class SNMP
{
    const VERSION_1 = 0;
    const VERSION_2c = 1;
    const VERSION_2C = 1;
    const VERSION_3 = 3;
    const ERRNO_NOERROR = 0;
    const ERRNO_ANY = 126;
    const ERRNO_GENERIC = 2;
    const ERRNO_TIMEOUT = 4;
    const ERRNO_ERROR_IN_REPLY = 8;
    const ERRNO_OID_NOT_INCREASING = 16;
    const ERRNO_OID_PARSING_ERROR = 32;
    const ERRNO_MULTIPLE_SET_QUERIES = 64;
    public array $info;
    public ?int $max_oids;
    public int $valueretrieval;
    public bool $quick_print;
    public bool $enum_print;
    public int $oid_output_format;
    public bool $oid_increasing_check;
    public int $exceptions_enabled;
    public function __construct(int $version, string $hostname, string $community, int $timeout = -1, int $retries = -1) {}

    /** @tentative-return */
    public function close(): bool {}

    /** @tentative-return */
    public function setSecurity(string $securityLevel, string $authProtocol = "", string $authPassphrase = "", string $privacyProtocol = "", string $privacyPassphrase = "", string $contextName = "", string $contextEngineId = ""): bool {}

    /** @tentative-return */
    public function get(array|string $objectId, bool $preserveKeys = false): mixed {}

    /** @tentative-return */
    public function getnext(array|string $objectId): mixed {}

    /** @tentative-return */
    public function walk(array|string $objectId, bool $suffixAsKey = false, int $maxRepetitions = -1, int $nonRepeaters = -1): array|false {}

    /** @tentative-return */
    public function set(array|string $objectId, array|string $type, array|string $value): bool {}

    /** @tentative-return */
    public function getErrno(): int {}

    /** @tentative-return */
    public function getError(): string {}
}

class SNMPException extends RuntimeException {}
