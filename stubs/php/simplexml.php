<?php
// The simplexml extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

function simplexml_load_file(string $filename, ?string $class_name = SimpleXMLElement::class, int $options = 0, string $namespace_or_prefix = "", bool $is_prefix = false): SimpleXMLElement|false {}
function simplexml_load_string(string $data, ?string $class_name = SimpleXMLElement::class, int $options = 0, string $namespace_or_prefix = "", bool $is_prefix = false): SimpleXMLElement|false {}

/** @from 8.4 */
function simplexml_import_dom(object $node, ?string $class_name = SimpleXMLElement::class): ?SimpleXMLElement {}

/** @before 8.4 */
function simplexml_import_dom(SimpleXMLElement|DOMNode $node, ?string $class_name = SimpleXMLElement::class): ?SimpleXMLElement {}

class SimpleXMLElement implements Stringable, Countable, RecursiveIterator
{
    /** @tentative-return */
    public function xpath(string $expression): array|false|null {}

    /** @tentative-return */
    public function registerXPathNamespace(string $prefix, string $namespace): bool {}

    /** @tentative-return */
    public function asXML(?string $filename = null): string|bool {}

    /** @tentative-return */
    public function saveXML(?string $filename = null): string|bool {}

    /** @tentative-return */
    public function getNamespaces(bool $recursive = false): array {}

    /** @tentative-return */
    public function getDocNamespaces(bool $recursive = false, bool $fromRoot = true): array|false {}

    /** @tentative-return */
    public function children(?string $namespaceOrPrefix = null, bool $isPrefix = false): ?SimpleXMLElement {}

    /** @tentative-return */
    public function attributes(?string $namespaceOrPrefix = null, bool $isPrefix = false): ?SimpleXMLElement {}

    public function __construct(string $data, int $options = 0, bool $dataIsURL = false, string $namespaceOrPrefix = "", bool $isPrefix = false) {}

    /** @tentative-return */
    public function addChild(string $qualifiedName, ?string $value = null, ?string $namespace = null): ?SimpleXMLElement {}

    /**
     * @from 8.0
     * @tentative-return
     */
    public function addAttribute(string $qualifiedName, string $value, ?string $namespace = null): void {}

    /**
     * @before 8.0
     * @tentative-return
     */
    public function addAttribute(string $qualifiedName, string $value = UNKNOWN, ?string $namespace = null): void {}

    /** @tentative-return */
    public function getName(): string {}

    public function __toString(): string {}

    /** @since 8.3 */
    public function __debugInfo(): ?array {}

    /** @tentative-return */
    public function count(): int {}

    /**
     * @since 8.0
     * @tentative-return
     */
    public function rewind(): void {}

    /**
     * @since 8.0
     * @tentative-return
     */
    public function valid(): bool {}

    /**
     * @since 8.0
     * @tentative-return
     */
    public function current(): SimpleXMLElement {}

    /**
     * @since 8.0
     * @tentative-return
     */
    public function key(): string {}

    /**
     * @since 8.0
     * @tentative-return
     */
    public function next(): void {}

    /**
     * @since 8.0
     * @tentative-return
     */
    public function hasChildren(): bool {}

    /**
     * @since 8.0
     * @tentative-return
     */
    public function getChildren(): ?SimpleXMLElement {}
}

class SimpleXMLIterator extends SimpleXMLElement {}
