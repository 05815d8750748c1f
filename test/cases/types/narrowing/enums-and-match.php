//- only: dump-type syntax/ internal-error
<?php
use function PHPStan\dumpType;

enum Suit: string { case Hearts = 'h'; case Spades = 's'; case Clubs = 'c'; }

function suits(Suit $suit, string $letter, int|string $id) {
    if ($suit !== Suit::Hearts) {
        dumpType($suit->value); //= 'c'|'s'
    }
    dumpType(match ($suit) { Suit::Hearts => 1, default => $suit }); //= 1|Suit::Clubs|Suit::Spades
    dumpType(Suit::tryFrom($letter)); //= Suit|null
    dumpType(Suit::from('s')); //= Suit::Spades
    dumpType(Suit::cases()); //= array{Suit::Hearts, Suit::Spades, Suit::Clubs}
    switch ($letter) {
        case 'a':
        case 'b':
            dumpType($letter); //= 'a'|'b'
    }
    dumpType(match (true) { is_int($id) => [$id], default => $id }); //= array{int}|string
}
