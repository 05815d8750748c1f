<?php
// The xmlreader extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

class XMLReader
{
    const NONE = 0;
    const ELEMENT = 1;
    const ATTRIBUTE = 2;
    const TEXT = 3;
    const CDATA = 4;
    const ENTITY_REF = 5;
    const ENTITY = 6;
    const PI = 7;
    const COMMENT = 8;
    const DOC = 9;
    const DOC_TYPE = 10;
    const DOC_FRAGMENT = 11;
    const NOTATION = 12;
    const WHITESPACE = 13;
    const SIGNIFICANT_WHITESPACE = 14;
    const END_ELEMENT = 15;
    const END_ENTITY = 16;
    const XML_DECLARATION = 17;
    const LOADDTD = 1;
    const DEFAULTATTRS = 2;
    const VALIDATE = 3;
    const SUBST_ENTITIES = 4;
    public int $attributeCount;
    public string $baseURI;
    public int $depth;
    public bool $hasAttributes;
    public bool $hasValue;
    public bool $isDefault;
    public bool $isEmptyElement;
    public string $localName;
    public string $name;
    public string $namespaceURI;
    public int $nodeType;
    public string $prefix;
    public string $value;
    public string $xmlLang;

    /**
     * @from 8.4
     * @tentative-return
     */
    public function close(): true {}

    /** @before 8.4 */
    public function close() {}

    /** @tentative-return */
    public function getAttribute(string $name): ?string {}

    /** @tentative-return */
    public function getAttributeNo(int $index): ?string {}

    /** @tentative-return */
    public function getAttributeNs(string $name, string $namespace): ?string {}

    /** @tentative-return */
    public function getParserProperty(int $property): bool {}

    /** @tentative-return */
    public function isValid(): bool {}

    /** @tentative-return */
    public function lookupNamespace(string $prefix): ?string {}

    /** @tentative-return */
    public function moveToAttribute(string $name): bool {}

    /** @tentative-return */
    public function moveToAttributeNo(int $index): bool {}

    /** @tentative-return */
    public function moveToAttributeNs(string $name, string $namespace): bool {}

    /** @tentative-return */
    public function moveToElement(): bool {}

    /** @tentative-return */
    public function moveToFirstAttribute(): bool {}

    /** @tentative-return */
    public function moveToNextAttribute(): bool {}

    /** @tentative-return */
    public function read(): bool {}

    /** @tentative-return */
    public function next(?string $name = null): bool {}

    public static function open(string $uri, ?string $encoding = null, int $flags = 0) {}

    /** @since 8.4 */
    public static function fromUri(string $uri, ?string $encoding = null, int $flags = 0): static {}

    /** @since 8.4 */
    public static function fromStream($stream, ?string $encoding = null, int $flags = 0, ?string $documentUri = null): static {}

    /** @tentative-return */
    public function readInnerXml(): string {}

    /** @tentative-return */
    public function readOuterXml(): string {}

    /** @tentative-return */
    public function readString(): string {}

    /** @tentative-return */
    public function setSchema(?string $filename): bool {}

    /** @tentative-return */
    public function setParserProperty(int $property, bool $value): bool {}

    /** @tentative-return */
    public function setRelaxNGSchema(?string $filename): bool {}

    /** @tentative-return */
    public function setRelaxNGSchemaSource(?string $source): bool {}

    public static function XML(string $source, ?string $encoding = null, int $flags = 0) {}

    /** @since 8.4 */
    public static function fromString(string $source, ?string $encoding = null, int $flags = 0): static {}

    /** @tentative-return */
    public function expand(?DOMNode $baseNode = null): DOMNode|false {}
}
