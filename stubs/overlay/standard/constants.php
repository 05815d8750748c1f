<?php

/** @var '/'|'\\' */
const DIRECTORY_SEPARATOR = UNKNOWN;

/** @var ':'|';' */
const PATH_SEPARATOR = UNKNOWN;
