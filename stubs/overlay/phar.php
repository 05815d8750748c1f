<?php

/** @implements ArrayAccess<string, PharFileInfo> */
class Phar
{
    /** @throws UnexpectedValueException */
    function __construct() {}

    /**
     * @param string $localName
     * @return PharFileInfo
     */
    function offsetGet() {}
}

/** @implements ArrayAccess<string, PharFileInfo> */
class PharData
{
    /** @throws UnexpectedValueException */
    function __construct() {}

    /**
     * @param string $localName
     * @return PharFileInfo
     */
    function offsetGet() {}
}
