<?php

/** @return int<0, max> */
function func_num_args() {}

/** @return list<mixed> */
function func_get_args() {}

/** @return int<0, max> */
function strlen() {}

/** @return int */
function strcmp() {}

/** @return int */
function strncmp() {}

/** @return int */
function strcasecmp() {}

/** @return int */
function strncasecmp() {}

/** @phpstan-impure */
function error_reporting() {}

/** @phpstan-impure */
function define() {}

/** @phpstan-impure */
function class_alias() {}

/** @phpstan-impure */
function trigger_error() {}

/** @phpstan-impure */
function user_error() {}

/** @phpstan-impure */
function gc_collect_cycles() {}

/** @phpstan-impure */
function gc_enabled() {}

/**
 * @template T of object
 * @param T $object
 * @return class-string<T>
 */
function get_class() {}

/** @return class-string */
function get_called_class() {}

/** @return class-string|false */
function get_parent_class() {}

/** @return array<string, mixed> */
function get_class_vars() {}

/** @return array<mixed> */
function get_object_vars() {}

/** @return array<mixed> */
function get_mangled_object_vars() {}

/** @return list<non-falsy-string> */
function get_class_methods() {}

/** @param object|string $object_or_class */
function method_exists() {}

/** @param object|string $object_or_class */
function property_exists() {}

/**
 * @return list<string>
 * @phpstan-impure
 */
function get_included_files() {}

/**
 * @return list<string>
 * @phpstan-impure
 */
function get_required_files() {}

/**
 * @param (callable(int, string, string, int): mixed)|null $callback
 * @return callable|null
 * @phpstan-impure
 */
function set_error_handler() {}

/**
 * @param (callable(Throwable): mixed)|null $callback
 * @return callable|null
 * @phpstan-impure
 */
function set_exception_handler() {}

/**
 * @return list<class-string>
 * @phpstan-impure
 */
function get_declared_classes() {}

/**
 * @return list<class-string>
 * @phpstan-impure
 */
function get_declared_traits() {}

/**
 * @return list<class-string>
 * @phpstan-impure
 */
function get_declared_interfaces() {}

/** @return array{internal: non-empty-list<callable-string>, user: list<callable-string>} */
function get_defined_functions() {}

/** @return array<string, mixed> */
function get_defined_vars() {}

/** @param resource $resource */
function get_resource_type() {}

/**
 * @param resource $resource
 * @return int<1, max>
 */
function get_resource_id() {}

/**
 * @return array<int, resource>
 * @phpstan-impure
 */
function get_resources() {}

/** @return list<string> */
function get_loaded_extensions() {}

/** @return ($categorize is true ? array<string, array<string, mixed>> : array<string, mixed>) */
function get_defined_constants() {}

/** @return list<callable-string>|false */
function get_extension_funcs() {}

/** @return list<array{function: string, line?: int, file?: string, class?: class-string, type?: '->'|'::', args?: list<mixed>, object?: object}> */
function debug_backtrace() {}

/**
 * @return array<string, bool|float|int>
 * @phpstan-impure
 */
function gc_status() {}

/**
 * @param array|object $arr
 * @return array{0: int|string, 1: mixed, key: int|string, value: mixed}|false
 * @phpstan-impure
 */
function each() {}

/**
 * @param string $args
 * @param string $code
 * @return callable-string
 */
function create_function() {}

/**
 * @template T of object
 * @param T $object
 * @return T
 */
function clone_() {}
