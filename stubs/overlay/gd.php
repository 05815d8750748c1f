<?php

/** @return array<string, bool|string> */
function gd_info() {}

/**
 * @return benevolent<GdImage|false>
 * @phpstan-impure
 */
function imagecreate() {}

/**
 * @return benevolent<GdImage|false>
 * @phpstan-impure
 */
function imagecreatetruecolor() {}

/**
 * @return benevolent<int<0, max>|false>
 * @phpstan-impure
 */
function imagecolorallocate() {}

/**
 * @return benevolent<int<0, max>|false>
 * @phpstan-impure
 */
function imagecolorallocatealpha() {}

/** @return int<1, max> */
function imagesx() {}

/** @return int<1, max> */
function imagesy() {}

/** @return array{red: int<0, 255>, green: int<0, 255>, blue: int<0, 255>, alpha: int<0, 127>} */
function imagecolorsforindex() {}

/**
 * @param resource|string|null $file
 * @phpstan-impure
 */
function imageavif() {}

/**
 * @param resource|string|null $file
 * @phpstan-impure
 */
function imagegif() {}

/**
 * @param resource|string|null $file
 * @phpstan-impure
 */
function imagepng() {}

/**
 * @param resource|string|null $file
 * @phpstan-impure
 */
function imagewebp() {}

/**
 * @param resource|string|null $file
 * @phpstan-impure
 */
function imagejpeg() {}

/**
 * @param resource|string|null $file
 * @phpstan-impure
 */
function imagewbmp() {}

/**
 * @param resource|string|null $file
 * @phpstan-impure
 */
function imagebmp() {}

/** @return array{int, int, int, int, int, int, int, int}|false */
function imageftbbox() {}

/** @return array{int, int, int, int, int, int, int, int}|false */
function imagefttext() {}

/** @return array{int, int, int, int, int, int, int, int}|false */
function imagettfbbox() {}

/** @return array{int, int, int, int, int, int, int, int}|false */
function imagettftext() {}

/** @replaces-resource */
class GdImage {}
