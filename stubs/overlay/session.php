<?php

/** @return array{lifetime: int<0, max>, path: string, domain: string, secure: bool, httponly: bool, samesite: string, partitioned?: bool} */
function session_get_cookie_params() {}

/**
 * @return 0|1|2
 * @phpstan-impure
 */
function session_status() {}

/**
 * @return benevolent<string|false>
 * @phpstan-impure
 */
function session_id() {}

/**
 * @return benevolent<string|false>
 * @phpstan-impure
 */
function session_name() {}

/** @phpstan-impure */
function session_start() {}

/** @phpstan-impure */
function session_destroy() {}

/** @phpstan-impure */
function session_regenerate_id() {}

/** @phpstan-impure */
function session_create_id() {}
