<?php

// Since release 3.3 of the extension.
class Memcached
{
    /** @var int */
    const COMPRESSION_ZSTD = UNKNOWN;

    /** @var int */
    const OPT_COMPRESSION_LEVEL = UNKNOWN;

    /** @var int */
    const OPT_ITEM_SIZE_LIMIT = UNKNOWN;
}
