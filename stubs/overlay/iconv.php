<?php

/** @return int<0, max>|false */
function iconv_strlen() {}

/** @return int<0, max>|false */
function iconv_strpos() {}

/** @return int<0, max>|false */
function iconv_strrpos() {}

/** @var non-falsy-string */
const ICONV_IMPL = UNKNOWN;
