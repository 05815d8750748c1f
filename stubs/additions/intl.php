<?php

// The engine serves a bundle's offsets; ArrayAccess stands for that.
class ResourceBundle implements IteratorAggregate, Countable, ArrayAccess
{
    public function offsetGet($offset) {}
    public function offsetSet($offset, $value) {}
    public function offsetExists($offset) {}
    public function offsetUnset($offset) {}
}
