<?php

namespace {
    class DOMNode
    {
        /** @var DOMNodeList<DOMNode> */
        public $childNodes;

        /**
         * @template T of DOMNode
         * @param T $node
         * @return T
         * @throws DOMException
         * @phpstan-impure
         */
        function appendChild() {}

        /**
         * @template T of DOMNode
         * @param T $node
         * @return T
         * @throws DOMException
         * @phpstan-impure
         */
        function insertBefore() {}

        /**
         * @template T of DOMNode
         * @param T $child
         * @return T
         * @throws DOMException
         * @phpstan-impure
         */
        function removeChild() {}

        /**
         * @template T of DOMNode
         * @param T $child
         * @return T
         * @throws DOMException
         * @phpstan-impure
         */
        function replaceChild() {}

        /** @return static */
        function cloneNode() {}

        /** @phpstan-assert-if-true !null $this->attributes */
        function hasAttributes() {}
    }

    class DOMDocument
    {
        /**
         * @return benevolent<DOMElement|false>
         * @throws DOMException
         */
        function createElement() {}

        /**
         * @return benevolent<DOMElement|false>
         * @throws DOMException
         */
        function createElementNS() {}

        /**
         * @return benevolent<DOMAttr|false>
         * @throws DOMException
         */
        function createAttribute() {}

        /**
         * @return benevolent<DOMAttr|false>
         * @throws DOMException
         */
        function createAttributeNS() {}

        /** @return benevolent<DOMCdataSection|false> */
        function createCDATASection() {}

        /** @return benevolent<DOMEntityReference|false> */
        function createEntityReference() {}

        /** @return benevolent<DOMProcessingInstruction|false> */
        function createProcessingInstruction() {}

        /**
         * @template T of DOMNode
         * @param T $node
         * @return benevolent<T|false>
         */
        function importNode() {}

        /** @return DOMNodeList<DOMElement> */
        function getElementsByTagName() {}

        /** @return DOMNodeList<DOMElement> */
        function getElementsByTagNameNS() {}
    }

    /**
     * @template-covariant TNode of DOMNode|DOMNameSpaceNode = DOMNode
     * @implements IteratorAggregate<int, TNode>
     * @implements ArrayAccess<int, TNode>
     */
    class DOMNodeList
    {
        /** @var int<0, max> */
        public $length;

        /** @return int<0, max> */
        function count() {}

        /** @return Iterator<int, TNode> */
        function getIterator() {}

        /** @return TNode|null */
        function item() {}
    }

    /**
     * @template-covariant TNode of DOMNode = DOMAttr
     * @implements IteratorAggregate<string, TNode>
     * @implements ArrayAccess<int|string, TNode>
     */
    class DOMNamedNodeMap
    {
        /** @var int<0, max> */
        public $length;

        /** @return int<0, max> */
        function count() {}

        /** @return Iterator<string, TNode> */
        function getIterator() {}

        /** @return TNode|null */
        function item() {}

        /** @return TNode|null */
        function getNamedItem() {}

        /** @return TNode|null */
        function getNamedItemNS() {}
    }

    class DOMDocumentType
    {
        /** @var DOMNamedNodeMap<DOMEntity> */
        public $entities;

        /** @var DOMNamedNodeMap<DOMNotation> */
        public $notations;
    }

    class DOMElement
    {
        /** @return list<string> */
        function getAttributeNames() {}

        /** @return benevolent<DOMAttr|DOMNameSpaceNode|false> */
        function getAttributeNode() {}

        /** @return benevolent<DOMAttr|DOMNameSpaceNode|null> */
        function getAttributeNodeNS() {}

        /**
         * @return benevolent<DOMAttr|bool>
         * @phpstan-impure
         */
        function setAttribute() {}

        /** @return DOMNodeList<DOMElement> */
        function getElementsByTagName() {}

        /** @return DOMNodeList<DOMElement> */
        function getElementsByTagNameNS() {}
    }

    class DOMText
    {
        /**
         * @return benevolent<DOMText|false>
         * @phpstan-impure
         */
        function splitText() {}
    }

    class DOMXPath
    {
        /** @return benevolent<DOMNodeList<benevolent<DOMElement|DOMNode|DOMNameSpaceNode>>|false> */
        function query() {}
    }
}

namespace Dom {
    /**
     * @implements \IteratorAggregate<int, Node>
     * @implements \ArrayAccess<int, Node>
     */
    class NodeList
    {
        /** @return \Iterator<int, Node> */
        function getIterator() {}
    }

    /**
     * @implements \IteratorAggregate<int, Element>
     * @implements \ArrayAccess<int|string, Element>
     */
    class HTMLCollection
    {
        /** @return \Iterator<int, Element> */
        function getIterator() {}
    }

    /**
     * @implements \IteratorAggregate<string, Attr>
     * @implements \ArrayAccess<int|string, Attr>
     */
    class NamedNodeMap
    {
        /** @return \Iterator<string, Attr> */
        function getIterator() {}
    }

    /**
     * @implements \IteratorAggregate<int, string>
     * @implements \ArrayAccess<int, string>
     */
    class TokenList
    {
        /** @return \Iterator<int, string> */
        function getIterator() {}
    }
}
