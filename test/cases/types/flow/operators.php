//- only: dump-type syntax/ internal-error
<?php
use function PHPStan\dumpType;

/** @param int<1, 6> $die */
function operators(int $die, int $any, float $rate, string $text, ?string $maybe, $unknown) {
    dumpType($die * 2 + 1); //= int<3, 13>
    dumpType($any % 3); //= int<-2, 2>
    dumpType($any / 2); //= (float|int)
    dumpType($any * $rate); //= float
    dumpType(7 / 2); //= 3.5
    dumpType(0b1100 & 0b1010); //= 8
    dumpType($text ^ $text); //= string
    dumpType($text ^ $maybe); //= (int|string)
    dumpType($unknown | $text); //= (int|string)
    dumpType($any & $maybe); //= int
    dumpType("a{$text}"); //= non-falsy-string
    dumpType('v' . 2); //= 'v2'
    dumpType($die > 0); //= true
    dumpType('1' == '01'); //= true
    dumpType(0 == 'a'); //= false
    dumpType((int) '12 monkeys'); //= 12
    dumpType((array) $text); //= array{string}
    dumpType((object) ['a' => 1]); //= object{a: 1}&stdClass
}
