<?php

/** @return numeric-string */
function bcadd() {}

/** @return numeric-string */
function bcsub() {}

/** @return numeric-string */
function bcmul() {}

/** @return numeric-string */
function bcpow() {}

/** @return numeric-string */
function bcsqrt() {}

/** @return numeric-string */
function bcpowmod() {}

/** @return numeric-string */
function bcfloor() {}

/** @return numeric-string */
function bcceil() {}

/** @return numeric-string */
function bcround() {}

/**
 * @return numeric-string
 * @throws DivisionByZeroError
 */
function bcdiv() {}

/**
 * @return numeric-string
 * @throws DivisionByZeroError
 */
function bcmod() {}

/**
 * @return array{numeric-string, numeric-string}
 * @throws DivisionByZeroError
 */
function bcdivmod() {}

/** @return -1|0|1 */
function bccomp() {}
