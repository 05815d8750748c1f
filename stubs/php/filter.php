<?php
// The filter extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

namespace {
    const INPUT_POST = 0;
    const INPUT_GET = 1;
    const INPUT_COOKIE = 2;
    const INPUT_ENV = 4;
    const INPUT_SERVER = 5;
    const FILTER_FLAG_NONE = 0;
    const FILTER_REQUIRE_SCALAR = 33554432;
    const FILTER_REQUIRE_ARRAY = 16777216;
    const FILTER_FORCE_ARRAY = 67108864;
    const FILTER_NULL_ON_FAILURE = 134217728;

    /** @since 8.5 */
    const FILTER_THROW_ON_FAILURE = 268435456;

    const FILTER_VALIDATE_INT = 257;
    const FILTER_VALIDATE_BOOLEAN = 258;

    /** @since 8.0 */
    const FILTER_VALIDATE_BOOL = 258;

    const FILTER_VALIDATE_FLOAT = 259;
    const FILTER_VALIDATE_REGEXP = 272;
    const FILTER_VALIDATE_DOMAIN = 277;
    const FILTER_VALIDATE_URL = 273;
    const FILTER_VALIDATE_EMAIL = 274;
    const FILTER_VALIDATE_IP = 275;
    const FILTER_VALIDATE_MAC = 276;
    const FILTER_DEFAULT = 516;
    const FILTER_UNSAFE_RAW = 516;

    /** @deprecated 8.1 use htmlspecialchars() instead */
    const FILTER_SANITIZE_STRING = 513;

    /** @deprecated 8.1 use htmlspecialchars() instead */
    const FILTER_SANITIZE_STRIPPED = 513;

    const FILTER_SANITIZE_ENCODED = 514;
    const FILTER_SANITIZE_SPECIAL_CHARS = 515;
    const FILTER_SANITIZE_FULL_SPECIAL_CHARS = 522;
    const FILTER_SANITIZE_EMAIL = 517;
    const FILTER_SANITIZE_URL = 518;
    const FILTER_SANITIZE_NUMBER_INT = 519;
    const FILTER_SANITIZE_NUMBER_FLOAT = 520;

    /** @since 7.3 */
    const FILTER_SANITIZE_ADD_SLASHES = 523;

    const FILTER_CALLBACK = 1024;
    const FILTER_FLAG_ALLOW_OCTAL = 1;
    const FILTER_FLAG_ALLOW_HEX = 2;
    const FILTER_FLAG_STRIP_LOW = 4;
    const FILTER_FLAG_STRIP_HIGH = 8;
    const FILTER_FLAG_STRIP_BACKTICK = 512;
    const FILTER_FLAG_ENCODE_LOW = 16;
    const FILTER_FLAG_ENCODE_HIGH = 32;
    const FILTER_FLAG_ENCODE_AMP = 64;
    const FILTER_FLAG_NO_ENCODE_QUOTES = 128;
    const FILTER_FLAG_EMPTY_STRING_NULL = 256;
    const FILTER_FLAG_ALLOW_FRACTION = 4096;
    const FILTER_FLAG_ALLOW_THOUSAND = 8192;
    const FILTER_FLAG_ALLOW_SCIENTIFIC = 16384;
    const FILTER_FLAG_PATH_REQUIRED = 262144;
    const FILTER_FLAG_QUERY_REQUIRED = 524288;
    const FILTER_FLAG_IPV4 = 1048576;
    const FILTER_FLAG_IPV6 = 2097152;
    const FILTER_FLAG_NO_RES_RANGE = 4194304;
    const FILTER_FLAG_NO_PRIV_RANGE = 8388608;

    /**
     * @var int
     * @since 8.2
     */
    const FILTER_FLAG_GLOBAL_RANGE = UNKNOWN;

    const FILTER_FLAG_HOSTNAME = 1048576;

    /** @since 7.1 */
    const FILTER_FLAG_EMAIL_UNICODE = 1048576;

    /** @removed 8.0 */
    const INPUT_SESSION = 6;

    /** @removed 8.0 */
    const INPUT_REQUEST = 99;

    /** @removed 8.0 */
    const FILTER_SANITIZE_MAGIC_QUOTES = 521;

    /** @removed 8.0 */
    const FILTER_FLAG_SCHEME_REQUIRED = 65536;

    /** @removed 8.0 */
    const FILTER_FLAG_HOST_REQUIRED = 131072;

    function filter_has_var(int $input_type, string $var_name): bool {}
    function filter_input(int $type, string $var_name, int $filter = FILTER_DEFAULT, array|int $options = 0): mixed {}
    function filter_var(mixed $value, int $filter = FILTER_DEFAULT, array|int $options = 0): mixed {}
    function filter_input_array(int $type, array|int $options = FILTER_DEFAULT, bool $add_empty = true): array|false|null {}
    function filter_var_array(array $array, array|int $options = FILTER_DEFAULT, bool $add_empty = true): array|false|null {}
    function filter_list(): array {}
    function filter_id(string $name): int|false {}
}

namespace Filter {
    /** @since 8.5 */
    class FilterException extends \Exception {}

    /** @since 8.5 */
    class FilterFailedException extends \Filter\FilterException {}
}
