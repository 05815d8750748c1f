<?php

use function PHPStan\dumpType;

/** @param list<float> $weights */
function numbers(int $page, array $weights): void
{
    dumpType(max(1, min($page, 50))); //= int<1, 50>
    dumpType(max($weights)); //= float
    dumpType(abs($page)); //= int<0, max>
    dumpType(random_int(1, 6)); //= int<1, 6>
    dumpType(intdiv(7, 2)); //= 3
    dumpType(array_sum($weights)); //= 0|float
    dumpType(array_product([2, 3])); //= 6
}

function options(string $input, DateTimeImmutable $now, CurlHandle $curl): void
{
    dumpType(filter_var($input, FILTER_VALIDATE_INT, ['options' => ['min_range' => 1]])); //= int<1, max>|false
    dumpType(filter_var($input, FILTER_VALIDATE_BOOL, FILTER_NULL_ON_FAILURE)); //= bool|null
    dumpType(filter_var($input, FILTER_VALIDATE_FLOAT, ['options' => ['default' => 0]])); //= 0|float
    dumpType(filter_input(INPUT_GET, 'page', FILTER_VALIDATE_INT)); //= int|false|null
    dumpType(filter_var_array(['id' => $input], ['id' => FILTER_VALIDATE_INT, 'q' => FILTER_DEFAULT])); //= array{id: int|false, q: null}

    dumpType(json_encode($input)); //= non-empty-string|false
    dumpType(json_encode($input, JSON_PRETTY_PRINT | JSON_THROW_ON_ERROR)); //= non-empty-string
    dumpType(curl_getinfo($curl, CURLINFO_RESPONSE_CODE)); //= int

    dumpType($now->format('Y')); //= numeric-string
    dumpType(strtotime('+1 week')); //= int
    dumpType(strtotime($input)); //= (int|false)
    dumpType(microtime(true)); //= float
    dumpType(print_r($input, true)); //= string
}
