//- only: dump-type
<?php

declare(strict_types=1);

use function PHPStan\dumpType;

function refusals(string $amount, int $scale): void
{
    dumpType(bcdiv($amount, '3', $scale)); //= numeric-string
    dumpType(bcdiv($amount, '0.00')); //= *NEVER*
    dumpType(bcadd($amount, 'ten')); //= *NEVER*
    dumpType(round($scale)); //= float
    dumpType(round($amount)); //= *NEVER*
}
