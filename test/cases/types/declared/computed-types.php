//- only: dump-type syntax/ internal-error
<?php
use function PHPStan\dumpType;

/** @phpstan-type Point array{x: int, y: int} */
class Plane {
    const MODE_FAST = 'fast';
    const MODE_SAFE = 'safe';
    const SIZES = ['small' => 1, 'large' => 2];

    /**
     * @template K of key-of<self::SIZES>
     * @param K $name
     * @return self::SIZES[K]
     */
    public function size(string $name): int { return self::SIZES[$name]; }

    /** @return ($asText is true ? string : int) */
    public function id(bool $asText = false) {}
}

/** @phpstan-import-type Point from Plane as Spot */
class Map {
    /**
     * @param Spot $spot
     * @param Plane::MODE_* $mode
     * @param value-of<Plane::SIZES> $size
     * @param int-mask<1, 4> $flags
     */
    public function mark(Plane $plane, array $spot, string $mode, int $size, int $flags, bool $unknown) {
        dumpType($spot); //= array{x: int, y: int}
        dumpType($mode); //= 'fast'|'safe'
        dumpType($size); //= 1|2
        dumpType($flags); //= 0|1|4|5
        dumpType($plane->size('large')); //= 2
        dumpType($plane->id()); //= int
        dumpType($plane->id(true)); //= string
        dumpType($plane->id($unknown)); //= int|string
    }
}
