<?php

// Properties and offsets are served by the engine; these members stand for that.
class SimpleXMLElement implements Stringable, Countable, RecursiveIterator, ArrayAccess
{
    /** @return benevolent<static|null> */
    public function __get($name) {}
    public function __set($name, $value) {}
    public function __isset($name) {}
    public function __unset($name) {}

    /** @return benevolent<static|null> */
    public function offsetGet($offset) {}
    public function offsetSet($offset, $value) {}
    public function offsetExists($offset) {}
    public function offsetUnset($offset) {}
}
