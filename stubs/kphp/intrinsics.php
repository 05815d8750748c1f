<?php

/**
 * Groups values of different types without turning them into `mixed`. A tuple is read-only, and is indexed by
 * constant numbers.
 *
 * @param mixed ...$elements
 * @return list<mixed>
 */
function tuple(...$elements) {}

/**
 * Groups named values of different types without turning them into `mixed`. A shape is read-only, and is indexed by
 * constant strings.
 *
 * @template T of array
 * @param T $fields
 * @return T
 */
function shape($fields) {}

/**
 * Drops `null` from the type of a value.
 *
 * @template T
 * @param T|null $value
 * @return T
 */
function not_null($value) {}

/**
 * Drops `false` from the type of a value.
 *
 * @template T
 * @param T|false $value
 * @return T
 */
function not_false($value) {}

/**
 * The same as an `(array)` cast.
 *
 * @param mixed $value
 * @return array
 */
function arrayval($value) {}

/**
 * Starts a call as a fork, which runs until it has to wait. `wait()` gives its result.
 *
 * @template T
 * @param T $call
 * @return future<T>
 */
function fork($call) {}

/**
 * Gives the result of a fork, or `null` if the time runs out or the result has been taken.
 *
 * @template T
 * @param future<T>|false $id
 * @param float $timeout
 * @return T|null
 */
function wait($id, $timeout = -1.0) {}

/**
 * As `wait()`, but lets no other fork run meanwhile.
 *
 * @template T
 * @param future<T>|false $id
 * @return T|null
 */
function wait_synchronously($id) {}

/**
 * Gives the results of several forks, under the same keys.
 *
 * @template T
 * @param array<future<T>> $resumables
 * @return array<T|null>
 */
function wait_multi($resumables) {}

/**
 * Compiles a KPHP library into the program.
 *
 * @param string $name
 * @return void
 */
function require_lib($name) {}
