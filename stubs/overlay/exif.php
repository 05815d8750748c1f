<?php

/**
 * @param resource|string $file
 * @return array<string, mixed>|false
 */
function exif_read_data() {}

/**
 * @param resource|string $file
 * @param-out int $width
 * @param-out int $height
 * @param-out int $image_type
 */
function exif_thumbnail() {}
