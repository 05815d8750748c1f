<?php

class ZipArchive
{
    /** @return resource|false */
    function getStream() {}

    /** @return resource|false */
    function getStreamIndex() {}

    /** @return resource|false */
    function getStreamName() {}

    /** @return array{name: string, index: int, crc: int, size: int, mtime: int, comp_size: int, comp_method: int, encryption_method: int}|false */
    function statName() {}

    /** @return array{name: string, index: int, crc: int, size: int, mtime: int, comp_size: int, comp_method: int, encryption_method: int}|false */
    function statIndex() {}

    /** @phpstan-impure */
    function open() {}

    /** @phpstan-impure */
    function close() {}
}
