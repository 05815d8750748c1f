//- only: dump-type syntax/ internal-error
<?php
use function PHPStan\dumpType;

/** @param list<string> $words */
function loops(array $words, int $limit) {
    $lengths = [];
    $last = null;
    $total = 0;
    foreach ($words as $index => $word) {
        dumpType($last); //= string|null
        $lengths[] = strlen($word);
        $last = $word;
        $total++;
        $words[$index] = 'seen';
    }
    dumpType($lengths); //= list<int<0, max>>
    dumpType($total); //= int<0, max>
    dumpType($words); //= list<string>
    for ($i = 0; $i < 10; $i++) {
        dumpType($i); //= int<0, 9>
    }
    while (true) {
        if (rand()) {
            break;
        }
        $late = 'set';
    }
    dumpType($late); //= 'set'
    $nested = 1;
    while ($limit--) {
        $nested = [$nested];
    }
    dumpType(is_array($nested)); //= bool
}
