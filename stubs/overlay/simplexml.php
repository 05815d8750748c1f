<?php

/**
 * @template T of SimpleXMLElement = SimpleXMLElement
 * @param class-string<T>|null $class_name
 * @return T|false
 */
function simplexml_load_file() {}

/**
 * @template T of SimpleXMLElement = SimpleXMLElement
 * @param class-string<T>|null $class_name
 * @return T|false
 */
function simplexml_load_string() {}

/**
 * @implements RecursiveIterator<string, SimpleXMLElement>
 * @implements ArrayAccess<int|string, mixed>
 */
class SimpleXMLElement
{
    /** @throws Exception */
    function __construct() {}

    /** @return benevolent<array<SimpleXMLElement>|false|null> */
    function xpath() {}

    /** @return ($filename is null ? string|false : bool) */
    function asXML() {}

    /** @return ($filename is null ? string|false : bool) */
    function saveXML() {}

    /** @return array<string, string> */
    function getNamespaces() {}

    /** @return array<string, string>|false */
    function getDocNamespaces() {}

    /** @return benevolent<static|null> */
    function children() {}

    /** @return benevolent<static|null> */
    function attributes() {}

    /** @return benevolent<static|null> */
    function addChild() {}

    /** @return int<0, max> */
    function count() {}
}
