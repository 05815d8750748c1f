<?php
// The dom extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

namespace {
    const XML_ELEMENT_NODE = 1;
    const XML_ATTRIBUTE_NODE = 2;
    const XML_TEXT_NODE = 3;
    const XML_CDATA_SECTION_NODE = 4;
    const XML_ENTITY_REF_NODE = 5;
    const XML_ENTITY_NODE = 6;
    const XML_PI_NODE = 7;
    const XML_COMMENT_NODE = 8;
    const XML_DOCUMENT_NODE = 9;
    const XML_DOCUMENT_TYPE_NODE = 10;
    const XML_DOCUMENT_FRAG_NODE = 11;
    const XML_NOTATION_NODE = 12;
    const XML_HTML_DOCUMENT_NODE = 13;
    const XML_DTD_NODE = 14;
    const XML_ELEMENT_DECL_NODE = 15;
    const XML_ATTRIBUTE_DECL_NODE = 16;
    const XML_ENTITY_DECL_NODE = 17;
    const XML_NAMESPACE_DECL_NODE = 18;
    const XML_LOCAL_NAMESPACE = 18;
    const XML_ATTRIBUTE_CDATA = 1;
    const XML_ATTRIBUTE_ID = 2;
    const XML_ATTRIBUTE_IDREF = 3;
    const XML_ATTRIBUTE_IDREFS = 4;
    const XML_ATTRIBUTE_ENTITY = 6;
    const XML_ATTRIBUTE_NMTOKEN = 7;
    const XML_ATTRIBUTE_NMTOKENS = 8;
    const XML_ATTRIBUTE_ENUMERATION = 9;
    const XML_ATTRIBUTE_NOTATION = 10;

    /** @deprecated 8.4 as it is no longer used */
    const DOM_PHP_ERR = 0;

    const DOM_INDEX_SIZE_ERR = 1;
    const DOMSTRING_SIZE_ERR = 2;
    const DOM_HIERARCHY_REQUEST_ERR = 3;
    const DOM_WRONG_DOCUMENT_ERR = 4;
    const DOM_INVALID_CHARACTER_ERR = 5;
    const DOM_NO_DATA_ALLOWED_ERR = 6;
    const DOM_NO_MODIFICATION_ALLOWED_ERR = 7;
    const DOM_NOT_FOUND_ERR = 8;
    const DOM_NOT_SUPPORTED_ERR = 9;
    const DOM_INUSE_ATTRIBUTE_ERR = 10;
    const DOM_INVALID_STATE_ERR = 11;
    const DOM_SYNTAX_ERR = 12;
    const DOM_INVALID_MODIFICATION_ERR = 13;
    const DOM_NAMESPACE_ERR = 14;
    const DOM_INVALID_ACCESS_ERR = 15;
    const DOM_VALIDATION_ERR = 16;

    /** @from 8.2 */
    function dom_import_simplexml(object $node): DOMAttr|DOMElement {}

    /** @before 8.2 */
    function dom_import_simplexml(object $node): DOMElement {}

    final class DOMException extends Exception
    {
        public $code;
    }

    /** @since 8.0 */
    interface DOMParentNode
    {
        public function append(...$nodes): void;
        public function prepend(...$nodes): void;

        /** @since 8.3 */
        public function replaceChildren(...$nodes): void;
    }

    /** @since 8.0 */
    interface DOMChildNode
    {
        public function remove(): void;
        public function before(...$nodes): void;
        public function after(...$nodes): void;
        public function replaceWith(...$nodes): void;
    }

    class DOMImplementation
    {
        /** @tentative-return */
        public function hasFeature(string $feature, string $version): bool {}

        public function createDocumentType(string $qualifiedName, string $publicId = "", string $systemId = "") {}

        /**
         * @from 8.4
         * @tentative-return
         */
        public function createDocument(?string $namespace = null, string $qualifiedName = "", ?DOMDocumentType $doctype = null): DOMDocument {}

        /** @before 8.4 */
        public function createDocument(?string $namespace = null, string $qualifiedName = "", ?DOMDocumentType $doctype = null) {}

        /**
         * @removed 8.4
         * @tentative-return
         */
        public function getFeature(string $feature, string $version): never {}
    }

    class DOMNode
    {
        /** @since 8.4 */
        const DOCUMENT_POSITION_DISCONNECTED = 1;

        /** @since 8.4 */
        const DOCUMENT_POSITION_PRECEDING = 2;

        /** @since 8.4 */
        const DOCUMENT_POSITION_FOLLOWING = 4;

        /** @since 8.4 */
        const DOCUMENT_POSITION_CONTAINS = 8;

        /** @since 8.4 */
        const DOCUMENT_POSITION_CONTAINED_BY = 16;

        /** @since 8.4 */
        const DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC = 32;

        public string $nodeName;
        public ?string $nodeValue;
        public int $nodeType;
        public ?DOMNode $parentNode;

        /** @since 8.3 */
        public ?DOMElement $parentElement;

        public DOMNodeList $childNodes;
        public ?DOMNode $firstChild;
        public ?DOMNode $lastChild;
        public ?DOMNode $previousSibling;
        public ?DOMNode $nextSibling;
        public ?DOMNamedNodeMap $attributes;

        /** @since 8.3 */
        public bool $isConnected;

        public ?DOMDocument $ownerDocument;
        public ?string $namespaceURI;
        public string $prefix;
        public ?string $localName;
        public ?string $baseURI;
        public string $textContent;
        public function appendChild(DOMNode $node) {}

        /** @tentative-return */
        public function C14N(bool $exclusive = false, bool $withComments = false, ?array $xpath = null, ?array $nsPrefixes = null): string|false {}

        /** @tentative-return */
        public function C14NFile(string $uri, bool $exclusive = false, bool $withComments = false, ?array $xpath = null, ?array $nsPrefixes = null): int|false {}

        public function cloneNode(bool $deep = false) {}

        /** @tentative-return */
        public function getLineNo(): int {}

        /** @tentative-return */
        public function getNodePath(): ?string {}

        /** @tentative-return */
        public function hasAttributes(): bool {}

        /** @tentative-return */
        public function hasChildNodes(): bool {}

        public function insertBefore(DOMNode $node, ?DOMNode $child = null) {}

        /** @tentative-return */
        public function isDefaultNamespace(string $namespace): bool {}

        /** @tentative-return */
        public function isSameNode(DOMNode $otherNode): bool {}

        public function isEqualNode(?DOMNode $otherNode): bool {}

        /** @tentative-return */
        public function isSupported(string $feature, string $version): bool {}

        /** @tentative-return */
        public function lookupNamespaceURI(?string $prefix): ?string {}

        /** @tentative-return */
        public function lookupPrefix(string $namespace): ?string {}

        /** @tentative-return */
        public function normalize(): void {}

        public function removeChild(DOMNode $child) {}
        public function replaceChild(DOMNode $node, DOMNode $child) {}

        /** @since 8.3 */
        public function contains(DOMNode|DOMNameSpaceNode|null $other): bool {}

        /** @since 8.3 */
        public function getRootNode(?array $options = null): DOMNode {}

        public function compareDocumentPosition(DOMNode $other): int {}

        /** @since 8.1 */
        public function __sleep(): array {}

        /** @since 8.1 */
        public function __wakeup(): void {}

        /** @removed 8.0 */
        public function getFeature($feature, $version) {}

        /** @removed 8.0 */
        public function setUserData($key, $data, $handler) {}

        /** @removed 8.0 */
        public function getUserData($key) {}
    }

    class DOMNameSpaceNode
    {
        public string $nodeName;
        public ?string $nodeValue;
        public int $nodeType;
        public string $prefix;
        public ?string $localName;
        public ?string $namespaceURI;

        /** @since 8.3 */
        public bool $isConnected;

        public ?DOMDocument $ownerDocument;
        public ?DOMNode $parentNode;

        /** @since 8.3 */
        public ?DOMElement $parentElement;

        /** @since 8.1 */
        public function __sleep(): array {}

        /** @since 8.1 */
        public function __wakeup(): void {}
    }

    class DOMDocumentFragment extends DOMNode implements DOMParentNode
    {
        public ?DOMElement $firstElementChild;
        public ?DOMElement $lastElementChild;
        public int $childElementCount;
        public function __construct() {}

        /** @tentative-return */
        public function appendXML(string $data): bool {}

        /** @since 8.0 */
        public function append(...$nodes): void {}

        /** @since 8.0 */
        public function prepend(...$nodes): void {}

        /** @since 8.3 */
        public function replaceChildren(...$nodes): void {}
    }

    class DOMDocument extends DOMNode implements DOMParentNode
    {
        public ?DOMDocumentType $doctype;
        public DOMImplementation $implementation;
        public ?DOMElement $documentElement;
        public ?string $actualEncoding;
        public ?string $encoding;
        public ?string $xmlEncoding;
        public bool $standalone;
        public bool $xmlStandalone;
        public ?string $version;
        public ?string $xmlVersion;
        public bool $strictErrorChecking;
        public ?string $documentURI;
        public mixed $config;
        public bool $formatOutput;
        public bool $validateOnParse;
        public bool $resolveExternals;
        public bool $preserveWhiteSpace;
        public bool $recover;
        public bool $substituteEntities;
        public ?DOMElement $firstElementChild;
        public ?DOMElement $lastElementChild;
        public int $childElementCount;
        public function __construct(string $version = "1.0", string $encoding = "") {}
        public function createAttribute(string $localName) {}
        public function createAttributeNS(?string $namespace, string $qualifiedName) {}
        public function createCDATASection(string $data) {}

        /** @tentative-return */
        public function createComment(string $data): DOMComment {}

        /** @tentative-return */
        public function createDocumentFragment(): DOMDocumentFragment {}

        public function createElement(string $localName, string $value = "") {}
        public function createElementNS(?string $namespace, string $qualifiedName, string $value = "") {}
        public function createEntityReference(string $name) {}
        public function createProcessingInstruction(string $target, string $data = "") {}

        /** @tentative-return */
        public function createTextNode(string $data): DOMText {}

        /** @tentative-return */
        public function getElementById(string $elementId): ?DOMElement {}

        /** @tentative-return */
        public function getElementsByTagName(string $qualifiedName): DOMNodeList {}

        /** @tentative-return */
        public function getElementsByTagNameNS(?string $namespace, string $localName): DOMNodeList {}

        public function importNode(DOMNode $node, bool $deep = false) {}

        /**
         * @from 8.3
         * @tentative-return
         */
        public function load(string $filename, int $options = 0): bool {}

        /** @before 8.3 */
        public function load(string $filename, int $options = 0) {}

        /**
         * @from 8.3
         * @tentative-return
         */
        public function loadXML(string $source, int $options = 0): bool {}

        /** @before 8.3 */
        public function loadXML(string $source, int $options = 0) {}

        /** @tentative-return */
        public function normalizeDocument(): void {}

        /**
         * @from 8.4
         * @tentative-return
         */
        public function registerNodeClass(string $baseClass, ?string $extendedClass): true {}

        /**
         * @before 8.4
         * @tentative-return
         */
        public function registerNodeClass(string $baseClass, ?string $extendedClass): bool {}

        /** @tentative-return */
        public function save(string $filename, int $options = 0): int|false {}

        /**
         * @from 8.3
         * @tentative-return
         */
        public function loadHTML(string $source, int $options = 0): bool {}

        /** @before 8.3 */
        public function loadHTML(string $source, int $options = 0) {}

        /**
         * @from 8.3
         * @tentative-return
         */
        public function loadHTMLFile(string $filename, int $options = 0): bool {}

        /** @before 8.3 */
        public function loadHTMLFile(string $filename, int $options = 0) {}

        /** @tentative-return */
        public function saveHTML(?DOMNode $node = null): string|false {}

        /** @tentative-return */
        public function saveHTMLFile(string $filename): int|false {}

        /** @tentative-return */
        public function saveXML(?DOMNode $node = null, int $options = 0): string|false {}

        /** @tentative-return */
        public function schemaValidate(string $filename, int $flags = 0): bool {}

        /** @tentative-return */
        public function schemaValidateSource(string $source, int $flags = 0): bool {}

        /** @tentative-return */
        public function relaxNGValidate(string $filename): bool {}

        /** @tentative-return */
        public function relaxNGValidateSource(string $source): bool {}

        /** @tentative-return */
        public function validate(): bool {}

        /** @tentative-return */
        public function xinclude(int $options = 0): int|false {}

        /**
         * @from 8.3
         * @tentative-return
         */
        public function adoptNode(DOMNode $node): DOMNode|false {}

        /** @before 8.3 */
        public function adoptNode(DOMNode $node) {}

        /** @since 8.0 */
        public function append(...$nodes): void {}

        /** @since 8.0 */
        public function prepend(...$nodes): void {}

        /** @since 8.3 */
        public function replaceChildren(...$nodes): void {}

        /** @removed 8.0 */
        public function renameNode(DOMNode $node, $namespaceURI, $qualifiedName) {}
    }

    class DOMNodeList implements IteratorAggregate, Countable
    {
        public int $length;

        /**
         * @since 7.2
         * @tentative-return
         */
        public function count(): int {}

        /** @since 8.0 */
        public function getIterator(): Iterator {}

        public function item(int $index) {}
    }

    class DOMNamedNodeMap implements IteratorAggregate, Countable
    {
        public int $length;

        /** @tentative-return */
        public function getNamedItem(string $qualifiedName): ?DOMNode {}

        /**
         * @from 8.0
         * @tentative-return
         */
        public function getNamedItemNS(?string $namespace, string $localName): ?DOMNode {}

        /**
         * @before 8.0
         * @tentative-return
         */
        public function getNamedItemNS(?string $namespace = UNKNOWN, string $localName = UNKNOWN): ?DOMNode {}

        /**
         * @from 8.0
         * @tentative-return
         */
        public function item(int $index): ?DOMNode {}

        /**
         * @before 8.0
         * @tentative-return
         */
        public function item(int $index = UNKNOWN): ?DOMNode {}

        /**
         * @since 7.2
         * @tentative-return
         */
        public function count(): int {}

        /** @since 8.0 */
        public function getIterator(): Iterator {}

        /** @removed 8.0 */
        public function setNamedItem(DOMNode $arg) {}

        /** @removed 8.0 */
        public function removeNamedItem($name = UNKNOWN) {}

        /** @removed 8.0 */
        public function setNamedItemNS(DOMNode $arg = UNKNOWN) {}

        /** @removed 8.0 */
        public function removeNamedItemNS($namespaceURI = UNKNOWN, $localName = UNKNOWN) {}
    }

    class DOMCharacterData extends DOMNode implements DOMChildNode
    {
        public string $data;
        public int $length;
        public ?DOMElement $previousElementSibling;
        public ?DOMElement $nextElementSibling;

        /**
         * @from 8.3
         * @tentative-return
         */
        public function appendData(string $data): true {}

        /**
         * @before 8.3
         * @tentative-return
         */
        public function appendData(string $data): bool {}

        public function substringData(int $offset, int $count) {}

        /** @tentative-return */
        public function insertData(int $offset, string $data): bool {}

        /** @tentative-return */
        public function deleteData(int $offset, int $count): bool {}

        /** @tentative-return */
        public function replaceData(int $offset, int $count, string $data): bool {}

        /** @since 8.0 */
        public function replaceWith(...$nodes): void {}

        /** @since 8.0 */
        public function remove(): void {}

        /** @since 8.0 */
        public function before(...$nodes): void {}

        /** @since 8.0 */
        public function after(...$nodes): void {}
    }

    class DOMAttr extends DOMNode
    {
        public string $name;
        public bool $specified;
        public string $value;
        public ?DOMElement $ownerElement;
        public mixed $schemaTypeInfo;
        public function __construct(string $name, string $value = "") {}

        /** @tentative-return */
        public function isId(): bool {}
    }

    class DOMElement extends DOMNode implements DOMParentNode, DOMChildNode
    {
        public string $tagName;

        /** @since 8.3 */
        public string $className;

        /** @since 8.3 */
        public string $id;

        public mixed $schemaTypeInfo;
        public ?DOMElement $firstElementChild;
        public ?DOMElement $lastElementChild;
        public int $childElementCount;
        public ?DOMElement $previousElementSibling;
        public ?DOMElement $nextElementSibling;
        public function __construct(string $qualifiedName, ?string $value = null, string $namespace = "") {}

        /** @tentative-return */
        public function getAttribute(string $qualifiedName): string {}

        /** @since 8.3 */
        public function getAttributeNames(): array {}

        /** @tentative-return */
        public function getAttributeNS(?string $namespace, string $localName): string {}

        public function getAttributeNode(string $qualifiedName) {}
        public function getAttributeNodeNS(?string $namespace, string $localName) {}

        /** @tentative-return */
        public function getElementsByTagName(string $qualifiedName): DOMNodeList {}

        /** @tentative-return */
        public function getElementsByTagNameNS(?string $namespace, string $localName): DOMNodeList {}

        /** @tentative-return */
        public function hasAttribute(string $qualifiedName): bool {}

        /** @tentative-return */
        public function hasAttributeNS(?string $namespace, string $localName): bool {}

        /** @tentative-return */
        public function removeAttribute(string $qualifiedName): bool {}

        /** @tentative-return */
        public function removeAttributeNS(?string $namespace, string $localName): void {}

        public function removeAttributeNode(DOMAttr $attr) {}
        public function setAttribute(string $qualifiedName, string $value) {}

        /** @tentative-return */
        public function setAttributeNS(?string $namespace, string $qualifiedName, string $value): void {}

        public function setAttributeNode(DOMAttr $attr) {}
        public function setAttributeNodeNS(DOMAttr $attr) {}

        /** @tentative-return */
        public function setIdAttribute(string $qualifiedName, bool $isId): void {}

        /** @tentative-return */
        public function setIdAttributeNS(string $namespace, string $qualifiedName, bool $isId): void {}

        /** @tentative-return */
        public function setIdAttributeNode(DOMAttr $attr, bool $isId): void {}

        /** @since 8.3 */
        public function toggleAttribute(string $qualifiedName, ?bool $force = null): bool {}

        /** @since 8.0 */
        public function remove(): void {}

        /** @since 8.0 */
        public function before(...$nodes): void {}

        /** @since 8.0 */
        public function after(...$nodes): void {}

        /** @since 8.0 */
        public function replaceWith(...$nodes): void {}

        /** @since 8.0 */
        public function append(...$nodes): void {}

        /** @since 8.0 */
        public function prepend(...$nodes): void {}

        /** @since 8.3 */
        public function replaceChildren(...$nodes): void {}

        /** @since 8.3 */
        public function insertAdjacentElement(string $where, DOMElement $element): ?DOMElement {}

        /** @since 8.3 */
        public function insertAdjacentText(string $where, string $data): void {}
    }

    class DOMText extends DOMCharacterData
    {
        public string $wholeText;
        public function __construct(string $data = "") {}

        /** @tentative-return */
        public function isWhitespaceInElementContent(): bool {}

        /** @tentative-return */
        public function isElementContentWhitespace(): bool {}

        public function splitText(int $offset) {}

        /** @removed 8.0 */
        public function replaceWholeText($content) {}
    }

    class DOMComment extends DOMCharacterData
    {
        public function __construct(string $data = "") {}
    }

    class DOMCdataSection extends DOMText
    {
        public function __construct(string $data) {}
    }

    class DOMDocumentType extends DOMNode
    {
        public string $name;
        public DOMNamedNodeMap $entities;
        public DOMNamedNodeMap $notations;
        public string $publicId;
        public string $systemId;
        public ?string $internalSubset;
    }

    class DOMNotation extends DOMNode
    {
        public string $publicId;
        public string $systemId;
    }

    class DOMEntity extends DOMNode
    {
        public ?string $publicId;
        public ?string $systemId;
        public ?string $notationName;
        public ?string $actualEncoding;
        public ?string $encoding;
        public ?string $version;
    }

    class DOMEntityReference extends DOMNode
    {
        public function __construct(string $name) {}
    }

    class DOMProcessingInstruction extends DOMNode
    {
        public string $target;
        public string $data;
        public function __construct(string $name, string $value = "") {}
    }

    class DOMXPath
    {
        public DOMDocument $document;
        public bool $registerNodeNamespaces;
        public function __construct(DOMDocument $document, bool $registerNodeNS = true) {}

        /** @tentative-return */
        public function evaluate(string $expression, ?DOMNode $contextNode = null, bool $registerNodeNS = true): mixed {}

        /** @tentative-return */
        public function query(string $expression, ?DOMNode $contextNode = null, bool $registerNodeNS = true): mixed {}

        /** @tentative-return */
        public function registerNamespace(string $prefix, string $namespace): bool {}

        /** @tentative-return */
        public function registerPhpFunctions(array|string|null $restrict = null): void {}

        /** @since 8.4 */
        public function registerPhpFunctionNS(string $namespaceURI, string $name, callable $callable): void {}

        /** @since 8.4 */
        public static function quote(string $str): string {}
    }

    /** @removed 8.0 */
    class DOMStringList
    {
        public function item($index) {}
    }

    /** @removed 8.0 */
    class DOMNameList
    {
        public function getName($index) {}
        public function getNamespaceURI($index) {}
    }

    /** @removed 8.0 */
    class DOMImplementationList
    {
        public function item($index) {}
    }

    /** @removed 8.0 */
    class DOMImplementationSource
    {
        public function getDomimplementation($features) {}
        public function getDomimplementations($features) {}
    }

    /** @removed 8.0 */
    class DOMTypeinfo {}

    /** @removed 8.0 */
    class DOMUserDataHandler
    {
        public function handle() {}
    }

    /** @removed 8.0 */
    class DOMDomError {}

    /** @removed 8.0 */
    class DOMErrorHandler
    {
        public function handleError(DOMDomError $error) {}
    }

    /** @removed 8.0 */
    class DOMLocator {}

    /** @removed 8.0 */
    class DOMConfiguration
    {
        public function setParameter($name, $value) {}
        public function getParameter($name = UNKNOWN) {}
        public function canSetParameter($name = UNKNOWN, $value = UNKNOWN) {}
    }

    /** @removed 8.0 */
    class DOMStringExtend
    {
        public function findOffset16($offset32) {}
        public function findOffset32($offset16) {}
    }
}

namespace Dom {
    /** @since 8.4 */
    const INDEX_SIZE_ERR = 1;

    /** @since 8.4 */
    const STRING_SIZE_ERR = 2;

    /** @since 8.4 */
    const HIERARCHY_REQUEST_ERR = 3;

    /** @since 8.4 */
    const WRONG_DOCUMENT_ERR = 4;

    /** @since 8.4 */
    const INVALID_CHARACTER_ERR = 5;

    /** @since 8.4 */
    const NO_DATA_ALLOWED_ERR = 6;

    /** @since 8.4 */
    const NO_MODIFICATION_ALLOWED_ERR = 7;

    /** @since 8.4 */
    const NOT_FOUND_ERR = 8;

    /** @since 8.4 */
    const NOT_SUPPORTED_ERR = 9;

    /** @since 8.4 */
    const INUSE_ATTRIBUTE_ERR = 10;

    /** @since 8.4 */
    const INVALID_STATE_ERR = 11;

    /** @since 8.4 */
    const SYNTAX_ERR = 12;

    /** @since 8.4 */
    const INVALID_MODIFICATION_ERR = 13;

    /** @since 8.4 */
    const NAMESPACE_ERR = 14;

    /** @since 8.4 */
    const VALIDATION_ERR = 16;

    /** @since 8.4 */
    const HTML_NO_DEFAULT_NS = 2147483648;

    /** @since 8.4 */
    function import_simplexml(object $node): \Dom\Attr|\Dom\Element {}

    /** @since 8.4 */
    enum AdjacentPosition: string
    {
        case BeforeBegin = 'beforebegin';
        case AfterBegin = 'afterbegin';
        case BeforeEnd = 'beforeend';
        case AfterEnd = 'afterend';
    }

    /** @since 8.4 */
    interface ParentNode
    {
        public function append(\Dom\Node|string ...$nodes): void;
        public function prepend(\Dom\Node|string ...$nodes): void;
        public function replaceChildren(\Dom\Node|string ...$nodes): void;
        public function querySelector(string $selectors): ?\Dom\Element;
        public function querySelectorAll(string $selectors): \Dom\NodeList;
    }

    /** @since 8.4 */
    interface ChildNode
    {
        public function remove(): void;
        public function before(\Dom\Node|string ...$nodes): void;
        public function after(\Dom\Node|string ...$nodes): void;
        public function replaceWith(\Dom\Node|string ...$nodes): void;
    }

    /** @since 8.4 */
    class Implementation
    {
        public function createDocumentType(string $qualifiedName, string $publicId, string $systemId): \Dom\DocumentType {}
        public function createDocument(?string $namespace, string $qualifiedName, ?\Dom\DocumentType $doctype = null): \Dom\XMLDocument {}
        public function createHTMLDocument(?string $title = null): \Dom\HTMLDocument {}
    }

    /** @since 8.4 */
    class Node
    {
        const DOCUMENT_POSITION_DISCONNECTED = 1;
        const DOCUMENT_POSITION_PRECEDING = 2;
        const DOCUMENT_POSITION_FOLLOWING = 4;
        const DOCUMENT_POSITION_CONTAINS = 8;
        const DOCUMENT_POSITION_CONTAINED_BY = 16;
        const DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC = 32;
        public int $nodeType;
        public string $nodeName;
        public string $baseURI;
        public bool $isConnected;
        public ?\Dom\Document $ownerDocument;
        public ?\Dom\Node $parentNode;
        public ?\Dom\Element $parentElement;
        public \Dom\NodeList $childNodes;
        public ?\Dom\Node $firstChild;
        public ?\Dom\Node $lastChild;
        public ?\Dom\Node $previousSibling;
        public ?\Dom\Node $nextSibling;
        public ?string $nodeValue;
        public ?string $textContent;
        final private function __construct() {}
        public function getRootNode(array $options = []): \Dom\Node {}
        public function hasChildNodes(): bool {}
        public function normalize(): void {}
        public function cloneNode(bool $deep = false): \Dom\Node {}
        public function isEqualNode(?\Dom\Node $otherNode): bool {}
        public function isSameNode(?\Dom\Node $otherNode): bool {}
        public function compareDocumentPosition(\Dom\Node $other): int {}
        public function contains(?\Dom\Node $other): bool {}
        public function lookupPrefix(?string $namespace): ?string {}
        public function lookupNamespaceURI(?string $prefix): ?string {}
        public function isDefaultNamespace(?string $namespace): bool {}
        public function insertBefore(\Dom\Node $node, ?\Dom\Node $child): \Dom\Node {}
        public function appendChild(\Dom\Node $node): \Dom\Node {}
        public function replaceChild(\Dom\Node $node, \Dom\Node $child): \Dom\Node {}
        public function removeChild(\Dom\Node $child): \Dom\Node {}
        public function getLineNo(): int {}
        public function getNodePath(): string {}
        public function C14N(bool $exclusive = false, bool $withComments = false, ?array $xpath = null, ?array $nsPrefixes = null): string|false {}
        public function C14NFile(string $uri, bool $exclusive = false, bool $withComments = false, ?array $xpath = null, ?array $nsPrefixes = null): int|false {}
        public function __sleep(): array {}
        public function __wakeup(): void {}
    }

    /** @since 8.4 */
    final readonly class NamespaceInfo
    {
        public readonly ?string $prefix;
        public readonly ?string $namespaceURI;
        public readonly \Dom\Element $element;
        private function __construct() {}
    }

    /** @since 8.4 */
    class DocumentFragment extends \Dom\Node implements \Dom\ParentNode
    {
        /** @since 8.5 */
        public \Dom\HTMLCollection $children;

        public ?\Dom\Element $firstElementChild;
        public ?\Dom\Element $lastElementChild;
        public int $childElementCount;
        public function appendXml(string $data): bool {}
        public function append(\Dom\Node|string ...$nodes): void {}
        public function prepend(\Dom\Node|string ...$nodes): void {}
        public function replaceChildren(\Dom\Node|string ...$nodes): void {}
        public function querySelector(string $selectors): ?\Dom\Element {}
        public function querySelectorAll(string $selectors): \Dom\NodeList {}
    }

    /** @since 8.4 */
    abstract class Document extends \Dom\Node implements \Dom\ParentNode
    {
        /** @since 8.5 */
        public \Dom\HTMLCollection $children;

        public ?\Dom\Element $firstElementChild;
        public ?\Dom\Element $lastElementChild;
        public int $childElementCount;
        public \Dom\Implementation $implementation;
        public string $URL;
        public string $documentURI;
        public string $characterSet;
        public string $charset;
        public string $inputEncoding;
        public ?\Dom\DocumentType $doctype;
        public ?\Dom\Element $documentElement;
        public ?\Dom\HTMLElement $body;
        public ?\Dom\HTMLElement $head;
        public string $title;
        public function getElementsByTagName(string $qualifiedName): \Dom\HTMLCollection {}
        public function getElementsByTagNameNS(?string $namespace, string $localName): \Dom\HTMLCollection {}

        /** @since 8.5 */
        public function getElementsByClassName(string $classNames): \Dom\HTMLCollection {}

        public function createElement(string $localName): \Dom\Element {}
        public function createElementNS(?string $namespace, string $qualifiedName): \Dom\Element {}
        public function createDocumentFragment(): \Dom\DocumentFragment {}
        public function createTextNode(string $data): \Dom\Text {}
        public function createCDATASection(string $data): \Dom\CDATASection {}
        public function createComment(string $data): \Dom\Comment {}
        public function createProcessingInstruction(string $target, string $data): \Dom\ProcessingInstruction {}
        public function importNode(?\Dom\Node $node, bool $deep = false): \Dom\Node {}
        public function adoptNode(\Dom\Node $node): \Dom\Node {}
        public function createAttribute(string $localName): \Dom\Attr {}
        public function createAttributeNS(?string $namespace, string $qualifiedName): \Dom\Attr {}
        public function getElementById(string $elementId): ?\Dom\Element {}
        public function registerNodeClass(string $baseClass, ?string $extendedClass): void {}
        public function schemaValidate(string $filename, int $flags = 0): bool {}
        public function schemaValidateSource(string $source, int $flags = 0): bool {}
        public function relaxNgValidate(string $filename): bool {}
        public function relaxNgValidateSource(string $source): bool {}
        public function append(\Dom\Node|string ...$nodes): void {}
        public function prepend(\Dom\Node|string ...$nodes): void {}
        public function replaceChildren(\Dom\Node|string ...$nodes): void {}
        public function importLegacyNode(\DOMNode $node, bool $deep = false): \Dom\Node {}
        public function querySelector(string $selectors): ?\Dom\Element {}
        public function querySelectorAll(string $selectors): \Dom\NodeList {}
    }

    /** @since 8.4 */
    final class HTMLDocument extends \Dom\Document
    {
        public static function createEmpty(string $encoding = "UTF-8"): \Dom\HTMLDocument {}
        public static function createFromFile(string $path, int $options = 0, ?string $overrideEncoding = null): \Dom\HTMLDocument {}
        public static function createFromString(string $source, int $options = 0, ?string $overrideEncoding = null): \Dom\HTMLDocument {}
        public function saveXml(?\Dom\Node $node = null, int $options = 0): string|false {}
        public function saveXmlFile(string $filename, int $options = 0): int|false {}
        public function saveHtml(?\Dom\Node $node = null): string {}
        public function saveHtmlFile(string $filename): int|false {}
    }

    /** @since 8.4 */
    final class XMLDocument extends \Dom\Document
    {
        public string $xmlEncoding;
        public bool $xmlStandalone;
        public string $xmlVersion;
        public bool $formatOutput;
        public static function createEmpty(string $version = "1.0", string $encoding = "UTF-8"): \Dom\XMLDocument {}
        public static function createFromFile(string $path, int $options = 0, ?string $overrideEncoding = null): \Dom\XMLDocument {}
        public static function createFromString(string $source, int $options = 0, ?string $overrideEncoding = null): \Dom\XMLDocument {}
        public function createEntityReference(string $name): \Dom\EntityReference {}
        public function validate(): bool {}
        public function xinclude(int $options = 0): int {}
        public function saveXml(?\Dom\Node $node = null, int $options = 0): string|false {}
        public function saveXmlFile(string $filename, int $options = 0): int|false {}
    }

    /** @since 8.4 */
    class NodeList implements \IteratorAggregate, \Countable
    {
        public int $length;
        public function count(): int {}
        public function getIterator(): \Iterator {}
        public function item(int $index): ?\Dom\Node {}
    }

    /** @since 8.4 */
    class NamedNodeMap implements \IteratorAggregate, \Countable
    {
        public int $length;
        public function item(int $index): ?\Dom\Attr {}
        public function getNamedItem(string $qualifiedName): ?\Dom\Attr {}
        public function getNamedItemNS(?string $namespace, string $localName): ?\Dom\Attr {}
        public function count(): int {}
        public function getIterator(): \Iterator {}
    }

    /** @since 8.4 */
    class DtdNamedNodeMap implements \IteratorAggregate, \Countable
    {
        public int $length;
        public function item(int $index): \Dom\Entity|\Dom\Notation|null {}
        public function getNamedItem(string $qualifiedName): \Dom\Entity|\Dom\Notation|null {}
        public function getNamedItemNS(?string $namespace, string $localName): \Dom\Entity|\Dom\Notation|null {}
        public function count(): int {}
        public function getIterator(): \Iterator {}
    }

    /** @since 8.4 */
    class HTMLCollection implements \IteratorAggregate, \Countable
    {
        public int $length;
        public function item(int $index): ?\Dom\Element {}
        public function namedItem(string $key): ?\Dom\Element {}
        public function count(): int {}
        public function getIterator(): \Iterator {}
    }

    /** @since 8.4 */
    class CharacterData extends \Dom\Node implements \Dom\ChildNode
    {
        public ?\Dom\Element $previousElementSibling;
        public ?\Dom\Element $nextElementSibling;
        public string $data;
        public int $length;
        public function substringData(int $offset, int $count): string {}
        public function appendData(string $data): void {}
        public function insertData(int $offset, string $data): void {}
        public function deleteData(int $offset, int $count): void {}
        public function replaceData(int $offset, int $count, string $data): void {}
        public function remove(): void {}
        public function before(\Dom\Node|string ...$nodes): void {}
        public function after(\Dom\Node|string ...$nodes): void {}
        public function replaceWith(\Dom\Node|string ...$nodes): void {}
    }

    /** @since 8.4 */
    class Attr extends \Dom\Node
    {
        public ?string $namespaceURI;
        public ?string $prefix;
        public string $localName;
        public string $name;
        public string $value;
        public ?\Dom\Element $ownerElement;
        public bool $specified;
        public function isId(): bool {}
        public function rename(?string $namespaceURI, string $qualifiedName): void {}
    }

    /** @since 8.4 */
    class Element extends \Dom\Node implements \Dom\ParentNode, \Dom\ChildNode
    {
        public ?string $namespaceURI;
        public ?string $prefix;
        public string $localName;
        public string $tagName;

        /** @since 8.5 */
        public \Dom\HTMLCollection $children;

        public ?\Dom\Element $firstElementChild;
        public ?\Dom\Element $lastElementChild;
        public int $childElementCount;
        public ?\Dom\Element $previousElementSibling;
        public ?\Dom\Element $nextElementSibling;
        public string $id;
        public string $className;
        public \Dom\TokenList $classList;
        public \Dom\NamedNodeMap $attributes;
        public string $innerHTML;

        /** @since 8.5 */
        public string $outerHTML;

        public string $substitutedNodeValue;
        public function hasAttributes(): bool {}
        public function getAttributeNames(): array {}
        public function getAttribute(string $qualifiedName): ?string {}
        public function getAttributeNS(?string $namespace, string $localName): ?string {}
        public function setAttribute(string $qualifiedName, string $value): void {}
        public function setAttributeNS(?string $namespace, string $qualifiedName, string $value): void {}
        public function removeAttribute(string $qualifiedName): void {}
        public function removeAttributeNS(?string $namespace, string $localName): void {}
        public function toggleAttribute(string $qualifiedName, ?bool $force = null): bool {}
        public function hasAttribute(string $qualifiedName): bool {}
        public function hasAttributeNS(?string $namespace, string $localName): bool {}
        public function getAttributeNode(string $qualifiedName): ?\Dom\Attr {}
        public function getAttributeNodeNS(?string $namespace, string $localName): ?\Dom\Attr {}
        public function setAttributeNode(\Dom\Attr $attr): ?\Dom\Attr {}
        public function setAttributeNodeNS(\Dom\Attr $attr): ?\Dom\Attr {}
        public function removeAttributeNode(\Dom\Attr $attr): \Dom\Attr {}
        public function getElementsByTagName(string $qualifiedName): \Dom\HTMLCollection {}
        public function getElementsByTagNameNS(?string $namespace, string $localName): \Dom\HTMLCollection {}

        /** @since 8.5 */
        public function getElementsByClassName(string $classNames): \Dom\HTMLCollection {}

        public function insertAdjacentElement(\Dom\AdjacentPosition $where, \Dom\Element $element): ?\Dom\Element {}
        public function insertAdjacentText(\Dom\AdjacentPosition $where, string $data): void {}

        /** @since 8.5 */
        public function insertAdjacentHTML(\Dom\AdjacentPosition $where, string $string): void {}

        public function setIdAttribute(string $qualifiedName, bool $isId): void {}
        public function setIdAttributeNS(?string $namespace, string $qualifiedName, bool $isId): void {}
        public function setIdAttributeNode(\Dom\Attr $attr, bool $isId): void {}
        public function remove(): void {}
        public function before(\Dom\Node|string ...$nodes): void {}
        public function after(\Dom\Node|string ...$nodes): void {}
        public function replaceWith(\Dom\Node|string ...$nodes): void {}
        public function append(\Dom\Node|string ...$nodes): void {}
        public function prepend(\Dom\Node|string ...$nodes): void {}
        public function replaceChildren(\Dom\Node|string ...$nodes): void {}
        public function querySelector(string $selectors): ?\Dom\Element {}
        public function querySelectorAll(string $selectors): \Dom\NodeList {}
        public function closest(string $selectors): ?\Dom\Element {}
        public function matches(string $selectors): bool {}
        public function getInScopeNamespaces(): array {}
        public function getDescendantNamespaces(): array {}
        public function rename(?string $namespaceURI, string $qualifiedName): void {}
    }

    /** @since 8.4 */
    class HTMLElement extends \Dom\Element {}

    /** @since 8.4 */
    class Text extends \Dom\CharacterData
    {
        public string $wholeText;
        public function splitText(int $offset): \Dom\Text {}
    }

    /** @since 8.4 */
    class Comment extends \Dom\CharacterData {}

    /** @since 8.4 */
    class CDATASection extends \Dom\Text {}

    /** @since 8.4 */
    class DocumentType extends \Dom\Node implements \Dom\ChildNode
    {
        public string $name;
        public \Dom\DtdNamedNodeMap $entities;
        public \Dom\DtdNamedNodeMap $notations;
        public string $publicId;
        public string $systemId;
        public ?string $internalSubset;
        public function remove(): void {}
        public function before(\Dom\Node|string ...$nodes): void {}
        public function after(\Dom\Node|string ...$nodes): void {}
        public function replaceWith(\Dom\Node|string ...$nodes): void {}
    }

    /** @since 8.4 */
    class Notation extends \Dom\Node
    {
        public string $publicId;
        public string $systemId;
    }

    /** @since 8.4 */
    class Entity extends \Dom\Node
    {
        public ?string $publicId;
        public ?string $systemId;
        public ?string $notationName;
    }

    /** @since 8.4 */
    class EntityReference extends \Dom\Node {}

    /** @since 8.4 */
    class ProcessingInstruction extends \Dom\CharacterData
    {
        public string $target;
    }

    /** @since 8.4 */
    final class XPath
    {
        public \Dom\Document $document;
        public bool $registerNodeNamespaces;
        public function __construct(\Dom\Document $document, bool $registerNodeNS = true) {}
        public function evaluate(string $expression, ?\Dom\Node $contextNode = null, bool $registerNodeNS = true): \Dom\NodeList|string|float|bool|null {}
        public function query(string $expression, ?\Dom\Node $contextNode = null, bool $registerNodeNS = true): \Dom\NodeList {}
        public function registerNamespace(string $prefix, string $namespace): bool {}
        public function registerPhpFunctions(array|string|null $restrict = null): void {}
        public function registerPhpFunctionNS(string $namespaceURI, string $name, callable $callable): void {}
        public static function quote(string $str): string {}
    }

    /** @since 8.4 */
    final class TokenList implements \IteratorAggregate, \Countable
    {
        public int $length;
        public string $value;
        private function __construct() {}
        public function item(int $index): ?string {}
        public function contains(string $token): bool {}
        public function add(string ...$tokens): void {}
        public function remove(string ...$tokens): void {}
        public function toggle(string $token, ?bool $force = null): bool {}
        public function replace(string $token, string $newToken): bool {}
        public function supports(string $token): bool {}
        public function count(): int {}
        public function getIterator(): \Iterator {}
    }
}
