//- only: dump-type syntax/ internal-error
<?php
use function PHPStan\dumpType;

function checks(int|string|array|null $value, mixed $any) {
    if (is_int($value)) {
        dumpType($value); //= int
    } elseif (is_string($value)) {
        dumpType($value); //= string
    } else {
        dumpType($value); //= array|null
    }
    dumpType($value); //= array|int|string|null
    if ($any !== null && !is_object($any)) {
        dumpType($any); //= mixed~(object|null)
    }
    dumpType($any); //= mixed
    if (is_numeric($any)) {
        dumpType($any); //= float|int|numeric-string
    }
}

function truthiness(?string $text, int $count, array|false $rows) {
    if ($text) {
        dumpType($text); //= non-falsy-string
    } else {
        dumpType($text); //= ''|'0'|null
    }
    if (!$count || empty($rows)) {
        return;
    }
    dumpType($count); //= int<min, -1>|int<1, max>
    dumpType($rows); //= non-empty-array
}

function comparisons(int $age, ?string $name, bool|int $flag) {
    if ($age >= 18 && $age < 65) {
        dumpType($age); //= int<18, 64>
    }
    if ($name == null) {
        dumpType($name); //= ''|null
    }
    if ($flag !== false) {
        dumpType($flag); //= int|true
    }
    if ((string) $name !== '') {
        dumpType($name); //= non-empty-string
    }
    assert($name !== null);
    dumpType($name); //= string
}
