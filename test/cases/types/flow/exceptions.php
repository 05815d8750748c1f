//- only: dump-type syntax/ internal-error
<?php
use function PHPStan\dumpType;

function risky(): int { return 1; }
function stop(): never { exit; }

function attempts(?string $name) {
    $step = 'start';
    try {
        risky();
        $step = 'middle';
        risky();
        $step = 'end';
    } catch (LogicException|InvalidArgumentException $error) {
        dumpType($step); //= 'middle'|'start'
        dumpType($error); //= LogicException
        $step = 'failed';
    } finally {
        dumpType($step); //= 'end'|'failed'|'middle'|'start'
    }
    dumpType($step); //= 'end'|'failed'
    if ($name === null) {
        stop();
    }
    dumpType($name); //= string
}
