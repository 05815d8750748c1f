<?php

// It needs a newer libxml2 than the WebAssembly builds have.
/**
 * @var int
 * @since 8.4
 */
const LIBXML_NO_XXE = UNKNOWN;
