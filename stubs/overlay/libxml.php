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
