<?php

/** @param resource $context */
function libxml_set_streams_context() {}

/** @phpstan-impure */
function libxml_use_internal_errors() {}

/** @phpstan-impure */
function libxml_get_last_error() {}

/**
 * @return list<LibXMLError>
 * @phpstan-impure
 */
function libxml_get_errors() {}

/** @var int<1, max> */
const LIBXML_VERSION = UNKNOWN;

/** @var non-falsy-string */
const LIBXML_DOTTED_VERSION = UNKNOWN;
