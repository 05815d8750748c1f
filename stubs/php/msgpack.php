<?php
// The msgpack extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

const MESSAGEPACK_OPT_PHPONLY = -1001;
function msgpack_serialize($value) {}
function msgpack_unserialize($str, $object = UNKNOWN) {}
function msgpack_pack($value) {}
function msgpack_unpack($str, $object = UNKNOWN) {}

class MessagePack
{
    const OPT_PHPONLY = -1001;
    public function __construct($opt = UNKNOWN) {}
    public function setOption($option, $value) {}
    public function pack($value) {}
    public function unpack($str, $object = UNKNOWN) {}
    public function unpacker() {}
}

class MessagePackUnpacker
{
    public function __construct($opt = UNKNOWN) {}
    public function __destruct() {}
    public function setOption($option, $value) {}
    public function feed($str) {}
    public function execute($str = UNKNOWN, &$offset = UNKNOWN) {}
    public function data($object = UNKNOWN) {}
    public function reset() {}
}
