<?php
// The date extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

const DATE_ATOM = 'Y-m-d\\TH:i:sP';
const DATE_COOKIE = 'l, d-M-Y H:i:s T';
const DATE_ISO8601 = 'Y-m-d\\TH:i:sO';

/** @since 8.2 */
const DATE_ISO8601_EXPANDED = 'X-m-d\\TH:i:sP';

const DATE_RFC822 = 'D, d M y H:i:s O';
const DATE_RFC850 = 'l, d-M-y H:i:s T';
const DATE_RFC1036 = 'D, d M y H:i:s O';
const DATE_RFC1123 = 'D, d M Y H:i:s O';

/** @deprecated 8.5 as this format ignores the associated timezone and always uses GMT */
const DATE_RFC7231 = 'D, d M Y H:i:s \\G\\M\\T';

const DATE_RFC2822 = 'D, d M Y H:i:s O';
const DATE_RFC3339 = 'Y-m-d\\TH:i:sP';
const DATE_RFC3339_EXTENDED = 'Y-m-d\\TH:i:s.vP';
const DATE_RSS = 'D, d M Y H:i:s O';
const DATE_W3C = 'Y-m-d\\TH:i:sP';

/** @deprecated 8.4 as date_sunrise() and date_sunset() were deprecated in 8.1 */
const SUNFUNCS_RET_TIMESTAMP = 0;

/** @deprecated 8.4 as date_sunrise() and date_sunset() were deprecated in 8.1 */
const SUNFUNCS_RET_STRING = 1;

/** @deprecated 8.4 as date_sunrise() and date_sunset() were deprecated in 8.1 */
const SUNFUNCS_RET_DOUBLE = 2;

function strtotime(string $datetime, ?int $baseTimestamp = null): int|false {}
function date(string $format, ?int $timestamp = null): string {}
function idate(string $format, ?int $timestamp = null): int|false {}
function gmdate(string $format, ?int $timestamp = null): string {}

/** @from 8.0 */
function mktime(int $hour, ?int $minute = null, ?int $second = null, ?int $month = null, ?int $day = null, ?int $year = null): int|false {}

/** @before 8.0 */
function mktime(int $hour = UNKNOWN, ?int $minute = null, ?int $second = null, ?int $month = null, ?int $day = null, ?int $year = null): int|false {}

/** @from 8.0 */
function gmmktime(int $hour, ?int $minute = null, ?int $second = null, ?int $month = null, ?int $day = null, ?int $year = null): int|false {}

/** @before 8.0 */
function gmmktime(int $hour = UNKNOWN, ?int $minute = null, ?int $second = null, ?int $month = null, ?int $day = null, ?int $year = null): int|false {}

function checkdate(int $month, int $day, int $year): bool {}

/** @deprecated 8.1 use IntlDateFormatter::format() instead */
function strftime(string $format, ?int $timestamp = null): string|false {}

/** @deprecated 8.1 use IntlDateFormatter::format() instead */
function gmstrftime(string $format, ?int $timestamp = null): string|false {}

function time(): int {}
function localtime(?int $timestamp = null, bool $associative = false): array {}
function getdate(?int $timestamp = null): array {}
function date_create(string $datetime = "now", ?DateTimeZone $timezone = null): DateTime|false {}
function date_create_immutable(string $datetime = "now", ?DateTimeZone $timezone = null): DateTimeImmutable|false {}
function date_create_from_format(string $format, string $datetime, ?DateTimeZone $timezone = null): DateTime|false {}
function date_create_immutable_from_format(string $format, string $datetime, ?DateTimeZone $timezone = null): DateTimeImmutable|false {}
function date_parse(string $datetime): array {}
function date_parse_from_format(string $format, string $datetime): array {}
function date_get_last_errors(): array|false {}
function date_format(DateTimeInterface $object, string $format): string {}
function date_modify(DateTime $object, string $modifier): DateTime|false {}
function date_add(DateTime $object, DateInterval $interval): DateTime {}
function date_sub(DateTime $object, DateInterval $interval): DateTime {}
function date_timezone_get(DateTimeInterface $object): DateTimeZone|false {}
function date_timezone_set(DateTime $object, DateTimeZone $timezone): DateTime {}
function date_offset_get(DateTimeInterface $object): int {}
function date_diff(DateTimeInterface $baseObject, DateTimeInterface $targetObject, bool $absolute = false): DateInterval {}

/** @from 7.1 */
function date_time_set(DateTime $object, int $hour, int $minute, int $second = 0, int $microsecond = 0): DateTime {}

/** @before 7.1 */
function date_time_set(DateTime $object, int $hour, int $minute, int $second = 0): DateTime {}

function date_date_set(DateTime $object, int $year, int $month, int $day): DateTime {}
function date_isodate_set(DateTime $object, int $year, int $week, int $dayOfWeek = 1): DateTime {}
function date_timestamp_set(DateTime $object, int $timestamp): DateTime {}
function date_timestamp_get(DateTimeInterface $object): int {}
function timezone_open(string $timezone): DateTimeZone|false {}
function timezone_name_get(DateTimeZone $object): string {}
function timezone_name_from_abbr(string $abbr, int $utcOffset = -1, int $isDST = -1): string|false {}
function timezone_offset_get(DateTimeZone $object, DateTimeInterface $datetime): int {}

/** @from 8.5 */
function timezone_transitions_get(DateTimeZone $object, int $timestampBegin = PHP_INT_MIN, int $timestampEnd = 2147483647): array|false {}

/** @before 8.5 */
function timezone_transitions_get(DateTimeZone $object, int $timestampBegin = PHP_INT_MIN, int $timestampEnd = PHP_INT_MAX): array|false {}

function timezone_location_get(DateTimeZone $object): array|false {}
function timezone_identifiers_list(int $timezoneGroup = DateTimeZone::ALL, ?string $countryCode = null): array {}
function timezone_abbreviations_list(): array {}
function timezone_version_get(): string {}
function date_interval_create_from_date_string(string $datetime): DateInterval|false {}
function date_interval_format(DateInterval $object, string $format): string {}
function date_default_timezone_set(string $timezoneId): bool {}
function date_default_timezone_get(): string {}

/** @deprecated 8.1 use date_sun_info() instead */
function date_sunrise(int $timestamp, int $returnFormat = SUNFUNCS_RET_STRING, ?float $latitude = null, ?float $longitude = null, ?float $zenith = null, ?float $utcOffset = null): string|int|float|false {}

/** @deprecated 8.1 use date_sun_info() instead */
function date_sunset(int $timestamp, int $returnFormat = SUNFUNCS_RET_STRING, ?float $latitude = null, ?float $longitude = null, ?float $zenith = null, ?float $utcOffset = null): string|int|float|false {}

function date_sun_info(int $timestamp, float $latitude, float $longitude): array {}

interface DateTimeInterface
{
    const ATOM = 'Y-m-d\\TH:i:sP';
    const COOKIE = 'l, d-M-Y H:i:s T';
    const ISO8601 = 'Y-m-d\\TH:i:sO';

    /** @since 8.2 */
    const ISO8601_EXPANDED = 'X-m-d\\TH:i:sP';

    const RFC822 = 'D, d M y H:i:s O';
    const RFC850 = 'l, d-M-y H:i:s T';
    const RFC1036 = 'D, d M y H:i:s O';
    const RFC1123 = 'D, d M Y H:i:s O';

    /** @deprecated 8.5 as this format ignores the associated timezone and always uses GMT */
    const RFC7231 = 'D, d M Y H:i:s \\G\\M\\T';

    const RFC2822 = 'D, d M Y H:i:s O';
    const RFC3339 = 'Y-m-d\\TH:i:sP';
    const RFC3339_EXTENDED = 'Y-m-d\\TH:i:s.vP';
    const RSS = 'D, d M Y H:i:s O';
    const W3C = 'Y-m-d\\TH:i:sP';

    /** @tentative-return */
    public function format(string $format): string;

    /** @tentative-return */
    public function getTimezone(): DateTimeZone|false;

    /** @tentative-return */
    public function getOffset(): int;

    /** @tentative-return */
    public function getTimestamp(): int;

    /** @since 8.4 */
    public function getMicrosecond(): int;

    /** @tentative-return */
    public function diff(DateTimeInterface $targetObject, bool $absolute = false): DateInterval;

    /**
     * @deprecated 8.5 this method is obsolete, as serialization hooks are provided by __unserialize() and __serialize()
     * @tentative-return
     */
    public function __wakeup(): void;

    /** @since 8.2 */
    public function __serialize(): array;

    /** @since 8.2 */
    public function __unserialize(array $data): void;
}

class DateTime implements DateTimeInterface
{
    public function __construct(string $datetime = "now", ?DateTimeZone $timezone = null) {}

    /** @since 8.2 */
    public function __serialize(): array {}

    /** @since 8.2 */
    public function __unserialize(array $data): void {}

    /**
     * @deprecated 8.5 this method is obsolete, as serialization hooks are provided by __unserialize() and __serialize()
     * @tentative-return
     */
    public function __wakeup(): void {}

    /** @tentative-return */
    public static function __set_state(array $array): DateTime {}

    /**
     * @since 7.3
     * @from 8.2
     * @tentative-return
     */
    public static function createFromImmutable(DateTimeImmutable $object): static {}

    /**
     * @since 7.3
     * @before 8.2
     * @tentative-return
     */
    public static function createFromImmutable(DateTimeImmutable $object): DateTime {}

    /** @since 8.0 */
    public static function createFromInterface(DateTimeInterface $object): DateTime {}

    /** @tentative-return */
    public static function createFromFormat(string $format, string $datetime, ?DateTimeZone $timezone = null): DateTime|false {}

    /**
     * @since 8.4
     * @tentative-return
     */
    public static function createFromTimestamp(int|float $timestamp): static {}

    /** @tentative-return */
    public static function getLastErrors(): array|false {}

    /** @tentative-return */
    public function format(string $format): string {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function modify(string $modifier): DateTime {}

    /**
     * @before 8.4
     * @tentative-return
     */
    public function modify(string $modifier): DateTime|false {}

    /** @tentative-return */
    public function add(DateInterval $interval): DateTime {}

    /** @tentative-return */
    public function sub(DateInterval $interval): DateTime {}

    /** @tentative-return */
    public function getTimezone(): DateTimeZone|false {}

    /** @tentative-return */
    public function setTimezone(DateTimeZone $timezone): DateTime {}

    /** @tentative-return */
    public function getOffset(): int {}

    /** @since 8.4 */
    public function getMicrosecond(): int {}

    /**
     * @from 7.1
     * @tentative-return
     */
    public function setTime(int $hour, int $minute, int $second = 0, int $microsecond = 0): DateTime {}

    /**
     * @before 7.1
     * @tentative-return
     */
    public function setTime(int $hour, int $minute, int $second = 0): DateTime {}

    /** @tentative-return */
    public function setDate(int $year, int $month, int $day): DateTime {}

    /** @tentative-return */
    public function setISODate(int $year, int $week, int $dayOfWeek = 1): DateTime {}

    /** @tentative-return */
    public function setTimestamp(int $timestamp): DateTime {}

    /** @since 8.4 */
    public function setMicrosecond(int $microsecond): static {}

    /** @tentative-return */
    public function getTimestamp(): int {}

    /** @tentative-return */
    public function diff(DateTimeInterface $targetObject, bool $absolute = false): DateInterval {}
}

class DateTimeImmutable implements DateTimeInterface
{
    public function __construct(string $datetime = "now", ?DateTimeZone $timezone = null) {}

    /** @since 8.2 */
    public function __serialize(): array {}

    /** @since 8.2 */
    public function __unserialize(array $data): void {}

    /**
     * @deprecated 8.5 this method is obsolete, as serialization hooks are provided by __unserialize() and __serialize()
     * @tentative-return
     */
    public function __wakeup(): void {}

    /** @tentative-return */
    public static function __set_state(array $array): DateTimeImmutable {}

    /** @tentative-return */
    public static function createFromFormat(string $format, string $datetime, ?DateTimeZone $timezone = null): DateTimeImmutable|false {}

    /**
     * @since 8.4
     * @tentative-return
     */
    public static function createFromTimestamp(int|float $timestamp): static {}

    /** @tentative-return */
    public static function getLastErrors(): array|false {}

    /** @tentative-return */
    public function format(string $format): string {}

    /** @tentative-return */
    public function getTimezone(): DateTimeZone|false {}

    /** @tentative-return */
    public function getOffset(): int {}

    /** @tentative-return */
    public function getTimestamp(): int {}

    /** @since 8.4 */
    public function getMicrosecond(): int {}

    /** @tentative-return */
    public function diff(DateTimeInterface $targetObject, bool $absolute = false): DateInterval {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public function modify(string $modifier): DateTimeImmutable {}

    /**
     * @before 8.4
     * @tentative-return
     */
    public function modify(string $modifier): DateTimeImmutable|false {}

    /** @tentative-return */
    public function add(DateInterval $interval): DateTimeImmutable {}

    /** @tentative-return */
    public function sub(DateInterval $interval): DateTimeImmutable {}

    /** @tentative-return */
    public function setTimezone(DateTimeZone $timezone): DateTimeImmutable {}

    /**
     * @from 7.1
     * @tentative-return
     */
    public function setTime(int $hour, int $minute, int $second = 0, int $microsecond = 0): DateTimeImmutable {}

    /**
     * @before 7.1
     * @tentative-return
     */
    public function setTime(int $hour, int $minute, int $second = 0): DateTimeImmutable {}

    /** @tentative-return */
    public function setDate(int $year, int $month, int $day): DateTimeImmutable {}

    /** @tentative-return */
    public function setISODate(int $year, int $week, int $dayOfWeek = 1): DateTimeImmutable {}

    /** @tentative-return */
    public function setTimestamp(int $timestamp): DateTimeImmutable {}

    /** @since 8.4 */
    public function setMicrosecond(int $microsecond): static {}

    /**
     * @from 8.2
     * @tentative-return
     */
    public static function createFromMutable(DateTime $object): static {}

    /**
     * @before 8.2
     * @tentative-return
     */
    public static function createFromMutable(DateTime $object): DateTimeImmutable {}

    /** @since 8.0 */
    public static function createFromInterface(DateTimeInterface $object): DateTimeImmutable {}
}

class DateTimeZone
{
    const AFRICA = 1;
    const AMERICA = 2;
    const ANTARCTICA = 4;
    const ARCTIC = 8;
    const ASIA = 16;
    const ATLANTIC = 32;
    const AUSTRALIA = 64;
    const EUROPE = 128;
    const INDIAN = 256;
    const PACIFIC = 512;
    const UTC = 1024;
    const ALL = 2047;
    const ALL_WITH_BC = 4095;
    const PER_COUNTRY = 4096;
    public function __construct(string $timezone) {}

    /** @tentative-return */
    public function getName(): string {}

    /** @tentative-return */
    public function getOffset(DateTimeInterface $datetime): int {}

    /**
     * @from 8.5
     * @tentative-return
     */
    public function getTransitions(int $timestampBegin = PHP_INT_MIN, int $timestampEnd = 2147483647): array|false {}

    /**
     * @before 8.5
     * @tentative-return
     */
    public function getTransitions(int $timestampBegin = PHP_INT_MIN, int $timestampEnd = PHP_INT_MAX): array|false {}

    /** @tentative-return */
    public function getLocation(): array|false {}

    /** @tentative-return */
    public static function listAbbreviations(): array {}

    /** @tentative-return */
    public static function listIdentifiers(int $timezoneGroup = DateTimeZone::ALL, ?string $countryCode = null): array {}

    /** @since 8.2 */
    public function __serialize(): array {}

    /** @since 8.2 */
    public function __unserialize(array $data): void {}

    /**
     * @deprecated 8.5 this method is obsolete, as serialization hooks are provided by __unserialize() and __serialize()
     * @tentative-return
     */
    public function __wakeup(): void {}

    /** @tentative-return */
    public static function __set_state(array $array): DateTimeZone {}
}

class DateInterval
{
    public function __construct(string $duration) {}

    /**
     * @from 8.4
     * @tentative-return
     */
    public static function createFromDateString(string $datetime): DateInterval {}

    /**
     * @before 8.4
     * @tentative-return
     */
    public static function createFromDateString(string $datetime): DateInterval|false {}

    /** @tentative-return */
    public function format(string $format): string {}

    /** @since 8.2 */
    public function __serialize(): array {}

    /** @since 8.2 */
    public function __unserialize(array $data): void {}

    /**
     * @deprecated 8.5 this method is obsolete, as serialization hooks are provided by __unserialize() and __serialize()
     * @tentative-return
     */
    public function __wakeup(): void {}

    /** @tentative-return */
    public static function __set_state(array $array): DateInterval {}
}

class DatePeriod implements IteratorAggregate
{
    const EXCLUDE_START_DATE = 1;

    /** @since 8.2 */
    const INCLUDE_END_DATE = 2;

    public ?DateTimeInterface $start;
    public ?DateTimeInterface $current;
    public ?DateTimeInterface $end;
    public ?DateInterval $interval;
    public int $recurrences;
    public bool $include_start_date;

    /** @since 8.2 */
    public bool $include_end_date;

    /** @since 8.3 */
    public static function createFromISO8601String(string $specification, int $options = 0): static {}

    public function __construct($start, $interval = UNKNOWN, $end = UNKNOWN, $options = UNKNOWN) {}

    /** @tentative-return */
    public function getStartDate(): DateTimeInterface {}

    /** @tentative-return */
    public function getEndDate(): ?DateTimeInterface {}

    /** @tentative-return */
    public function getDateInterval(): DateInterval {}

    /**
     * @since 7.2
     * @tentative-return
     */
    public function getRecurrences(): ?int {}

    /** @since 8.2 */
    public function __serialize(): array {}

    /** @since 8.2 */
    public function __unserialize(array $data): void {}

    /**
     * @deprecated 8.5 this method is obsolete, as serialization hooks are provided by __unserialize() and __serialize()
     * @tentative-return
     */
    public function __wakeup(): void {}

    /** @tentative-return */
    public static function __set_state(array $array): DatePeriod {}

    /** @since 8.0 */
    public function getIterator(): Iterator {}
}

/** @since 8.3 */
class DateError extends Error {}

/** @since 8.3 */
class DateObjectError extends DateError {}

/** @since 8.3 */
class DateRangeError extends DateError {}

/** @since 8.3 */
class DateException extends Exception {}

/** @since 8.3 */
class DateInvalidTimeZoneException extends DateException {}

/** @since 8.3 */
class DateInvalidOperationException extends DateException {}

/** @since 8.3 */
class DateMalformedStringException extends DateException {}

/** @since 8.3 */
class DateMalformedIntervalStringException extends DateException {}

/** @since 8.3 */
class DateMalformedPeriodStringException extends DateException {}
