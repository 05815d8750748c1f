<?php

class XSLTProcessor
{
    /** @var bool */
    public $doXInclude;

    /** @var bool */
    public $cloneDocument;

    /** @since 8.4 */
    public int $maxTemplateDepth;

    /** @since 8.4 */
    public int $maxTemplateVars;

    /** @since 8.4 */
    public function registerPHPFunctionNS(string $namespaceURI, string $name, callable $callable): void {}
}
