//- only: dump-type syntax/ internal-error
<?php
use function PHPStan\dumpType;

function flags(bool $verbose, ?int $from, ?int $to, ?string $text) {
    $log = null;
    if ($verbose) {
        $log = new ArrayIterator([1]);
    }
    if ($verbose) {
        dumpType($log); //= ArrayIterator<int, int>
    }
    $hasText = $text !== null;
    if ($hasText) {
        dumpType($text); //= string
    }
    $text = rand() ? null : 'other';
    if ($hasText) {
        dumpType($text); //= 'other'|null
    }
    if ($from === null && $to === null) {
        return;
    }
    dumpType($from ?? $to); //= int
}

/** @param array{id: int, name: string} $row */
function keys(array $row) {
    foreach ($row as $column => $value) {
        if ($column === 'id') {
            dumpType($value); //= int
        }
    }
}
