<?php

// The engine serves C's functions, fields and elements; these members stand for that.
namespace {
    final class FFI
    {
        public function __call($name, $arguments) {}
        public function __get($name) {}
        public function __set($name, $value) {}
    }
}

namespace FFI {
    final class CData implements \ArrayAccess, \Countable, \Traversable
    {
        public function __call($name, $arguments) {}
        public function __invoke(...$arguments) {}
        public function __get($name) {}
        public function __set($name, $value) {}
        public function offsetGet($offset) {}
        public function offsetSet($offset, $value) {}
        public function offsetExists($offset) {}
        public function offsetUnset($offset) {}
        public function count(): int {}
    }
}
