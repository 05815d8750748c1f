<?php

/**
 * @return 0|1
 * @phpstan-impure
 */
function xml_parse() {}

/**
 * @param-out list<array<string, mixed>> $values
 * @param-out array<string, list<int>> $index
 * @phpstan-impure
 */
function xml_parse_into_struct() {}

/** @replaces-resource */
class XMLParser {}
