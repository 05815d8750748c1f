<?php

class XMLReader
{
    /** @phpstan-impure */
    function read() {}

    /** @phpstan-impure */
    function next() {}

    /** @phpstan-impure */
    function moveToNextAttribute() {}

    /** @phpstan-impure */
    function moveToFirstAttribute() {}

    /** @phpstan-impure */
    function moveToElement() {}

    /** @phpstan-impure */
    function moveToAttribute() {}
}
