<?php
// The xsl extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

const XSL_CLONE_AUTO = 0;
const XSL_CLONE_NEVER = -1;
const XSL_CLONE_ALWAYS = 1;
const XSL_SECPREF_NONE = 0;
const XSL_SECPREF_READ_FILE = 2;
const XSL_SECPREF_WRITE_FILE = 4;
const XSL_SECPREF_CREATE_DIRECTORY = 8;
const XSL_SECPREF_READ_NETWORK = 16;
const XSL_SECPREF_WRITE_NETWORK = 32;
const XSL_SECPREF_DEFAULT = 44;

/** @var int */
const LIBXSLT_VERSION = UNKNOWN;

/** @var string */
const LIBXSLT_DOTTED_VERSION = UNKNOWN;

/** @var int */
const LIBEXSLT_VERSION = UNKNOWN;

/** @var string */
const LIBEXSLT_DOTTED_VERSION = UNKNOWN;

class XSLTProcessor
{
    /** @tentative-return */
    public function importStylesheet(object $stylesheet): bool {}

    /** @tentative-return */
    public function transformToDoc(object $document, ?string $returnClass = null): object|false {}

    /** @tentative-return */
    public function transformToUri(object $document, string $uri): int {}

    /** @tentative-return */
    public function transformToXml(object $document): string|false|null {}

    /** @tentative-return */
    public function setParameter(string $namespace, array|string $name, ?string $value = null): bool {}

    /** @tentative-return */
    public function getParameter(string $namespace, string $name): string|false {}

    /** @tentative-return */
    public function removeParameter(string $namespace, string $name): bool {}

    /** @tentative-return */
    public function hasExsltSupport(): bool {}

    /** @tentative-return */
    public function registerPHPFunctions(array|string|null $functions = null): void {}

    public function setProfiling(?string $filename) {}

    /** @tentative-return */
    public function setSecurityPrefs(int $preferences): int {}

    /** @tentative-return */
    public function getSecurityPrefs(): int {}
}
