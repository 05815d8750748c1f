<?php
// The exif extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

/** @var int */
const EXIF_USE_MBSTRING = UNKNOWN;

function exif_tagname(int $index): string|false {}
function exif_read_data($file, ?string $required_sections = null, bool $as_arrays = false, bool $read_thumbnail = false): array|false {}
function exif_thumbnail($file, &$width = null, &$height = null, &$image_type = null): string|false {}
function exif_imagetype(string $filename): int|false {}

/**
 * @deprecated 7.2
 * @removed 8.0
 */
function read_exif_data($filename, $sections_needed = UNKNOWN, $sub_arrays = UNKNOWN, $read_thumbnail = UNKNOWN) {}
