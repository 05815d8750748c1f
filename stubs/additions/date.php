<?php

// The engine serves these properties, so reflection does not list them.
class DateInterval
{
    /** @var int */
    public $y;

    /** @var int */
    public $m;

    /** @var int */
    public $d;

    /** @var int */
    public $h;

    /** @var int */
    public $i;

    /** @var int */
    public $s;

    /**
     * @var float
     * @since 7.1
     */
    public $f;

    /** @var int */
    public $invert;

    /** @var benevolent<int|false> */
    public $days;

    /**
     * @var bool
     * @since 8.2
     */
    public $from_string;

    /**
     * @var string
     * @since 8.2
     */
    public $date_string;
}
