<?php

// The engine serves offsets of these lists; ArrayAccess stands for that.
class DOMNodeList implements IteratorAggregate, Countable, ArrayAccess
{
    /** @return TNode|null */
    public function offsetGet($offset) {}

    public function offsetSet($offset, $value) {}
    public function offsetExists($offset) {}
    public function offsetUnset($offset) {}
}

class DOMNamedNodeMap implements IteratorAggregate, Countable, ArrayAccess
{
    /** @return TNode|null */
    public function offsetGet($offset) {}

    public function offsetSet($offset, $value) {}
    public function offsetExists($offset) {}
    public function offsetUnset($offset) {}
}
