<?php

/**
 * @return int<1, max>
 * @phpstan-impure
 */
function time() {}

/** @return benevolent<int|false> */
function mktime() {}

/** @return benevolent<int|false> */
function gmmktime() {}

/** @return ($associative is true ? array<string, int> : list<int>) */
function localtime() {}

/** @return array{seconds: int<0, 59>, minutes: int<0, 59>, hours: int<0, 23>, mday: int<1, 31>, wday: int<0, 6>, mon: int<1, 12>, year: int, yday: int<0, 365>, weekday: non-falsy-string, month: non-falsy-string, 0: int} */
function getdate() {}

/** @return array{year: int|false, month: int|false, day: int|false, hour: int|false, minute: int|false, second: int|false, fraction: float|false, warning_count: int, warnings: array<int, string>, error_count: int, errors: array<int, string>, is_localtime: bool, zone_type?: int, zone?: int, is_dst?: bool, tz_abbr?: string, tz_id?: string, relative?: array<string, bool|int>} */
function date_parse() {}

/** @return array{year: int|false, month: int|false, day: int|false, hour: int|false, minute: int|false, second: int|false, fraction: float|false, warning_count: int, warnings: array<int, string>, error_count: int, errors: array<int, string>, is_localtime: bool, zone_type?: int, zone?: int, is_dst?: bool, tz_abbr?: string, tz_id?: string, relative?: array<string, bool|int>} */
function date_parse_from_format() {}

/**
 * @return array{warning_count: int<0, max>, warnings: array<int, string>, error_count: int<0, max>, errors: array<int, string>}|false
 * @phpstan-impure
 */
function date_get_last_errors() {}

/** @return benevolent<DateTimeZone|false> */
function date_timezone_get() {}

/** @return benevolent<list<array{ts: int, time: string, offset: int, isdst: bool, abbr: string}>|false> */
function timezone_transitions_get() {}

/** @return list<string> */
function timezone_identifiers_list() {}

/** @return array<string, list<array{dst: bool, offset: int, timezone_id: string|null}>> */
function timezone_abbreviations_list() {}

/** @phpstan-impure */
function date_default_timezone_get() {}

interface DateTimeInterface
{
    /** @return benevolent<DateTimeZone|false> */
    function getTimezone();
}

class DateTime
{
    /** @throws Exception */
    function __construct() {}

    /** @return static|false */
    function createFromFormat() {}

    /** @return static */
    function createFromInterface() {}

    /** @return static */
    function __set_state() {}

    /**
     * @return array{warning_count: int<0, max>, warnings: array<int, string>, error_count: int<0, max>, errors: array<int, string>}|false
     * @phpstan-impure
     */
    function getLastErrors() {}

    /** @return benevolent<DateTimeZone|false> */
    function getTimezone() {}

    /**
     * @return static
     * @phpstan-impure
     */
    function modify() {}

    /**
     * @return static
     * @phpstan-impure
     */
    function add() {}

    /**
     * @return static
     * @phpstan-impure
     */
    function sub() {}

    /**
     * @return static
     * @phpstan-impure
     */
    function setTimezone() {}

    /**
     * @return static
     * @phpstan-impure
     */
    function setTime() {}

    /**
     * @return static
     * @phpstan-impure
     */
    function setDate() {}

    /**
     * @return static
     * @phpstan-impure
     */
    function setISODate() {}

    /**
     * @return static
     * @phpstan-impure
     */
    function setTimestamp() {}
}

class DateTimeImmutable
{
    /** @throws Exception */
    function __construct() {}

    /** @return static|false */
    function createFromFormat() {}

    /** @return static */
    function createFromInterface() {}

    /** @return static */
    function __set_state() {}

    /** @return static */
    function modify() {}

    /** @return static */
    function add() {}

    /** @return static */
    function sub() {}

    /** @return static */
    function setTimezone() {}

    /** @return static */
    function setTime() {}

    /** @return static */
    function setDate() {}

    /** @return static */
    function setISODate() {}

    /** @return static */
    function setTimestamp() {}

    /**
     * @return array{warning_count: int<0, max>, warnings: array<int, string>, error_count: int<0, max>, errors: array<int, string>}|false
     * @phpstan-impure
     */
    function getLastErrors() {}

    /** @return benevolent<DateTimeZone|false> */
    function getTimezone() {}
}

class DateTimeZone
{
    /** @throws Exception */
    function __construct() {}

    /** @return benevolent<list<array{ts: int, time: string, offset: int, isdst: bool, abbr: string}>|false> */
    function getTransitions() {}

    /** @return array{country_code: string, latitude: float, longitude: float, comments: string}|false */
    function getLocation() {}

    /** @return array<string, list<array{dst: bool, offset: int, timezone_id: string|null}>> */
    function listAbbreviations() {}

    /** @return list<string> */
    function listIdentifiers() {}
}

class DateInterval
{
    /** @throws Exception */
    function __construct() {}
}

/**
 * @template-covariant TDate of DateTimeInterface
 * @template-covariant TEnd of DateTimeInterface|null
 * @template-covariant TRecurrences of int|null
 * @implements IteratorAggregate<int, TDate>
 */
class DatePeriod
{
    /**
     * @param TDate|string $start
     * @param DateInterval|int $interval
     * @param TEnd|TRecurrences $end
     * @param int $options
     */
    function __construct() {}

    /** @return TDate */
    function getStartDate() {}

    /** @return TEnd */
    function getEndDate() {}

    /** @return TRecurrences */
    function getRecurrences() {}

    /** @return Iterator<int, TDate> */
    function getIterator() {}
}
