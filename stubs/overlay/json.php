<?php

/** @phpstan-assert-if-true =non-empty-string $json */
function json_validate() {}

/** @return non-empty-string|false */
function json_encode() {}

/** @phpstan-impure */
function json_last_error() {}

/** @phpstan-impure */
function json_last_error_msg() {}
