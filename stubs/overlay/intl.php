<?php

/** @return int<0, max>|false|null */
function grapheme_strlen() {}

/** @return int<0, max>|false */
function grapheme_strpos() {}

/** @return int<0, max>|false */
function grapheme_stripos() {}

/** @return int<0, max>|false */
function grapheme_strrpos() {}

/** @return int<0, max>|false */
function grapheme_strripos() {}

/**
 * @implements IteratorAggregate<int|string, mixed>
 * @implements ArrayAccess<int|string, mixed>
 */
class ResourceBundle {}
