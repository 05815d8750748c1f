//- only: dump-type syntax/ internal-error
<?php
use function PHPStan\dumpType;

/** @param array{kind: 'circle', radius: float}|array{kind: 'box', side: int} $figure */
function tagged(array $figure) {
    if ($figure['kind'] === 'box') {
        dumpType($figure); //= array{kind: 'box', side: int}
    }
    if (isset($figure['radius'])) {
        dumpType($figure['kind']); //= 'circle'
    }
}

/**
 * @param array{name?: string|null} $user
 * @param array<int, string|null> $names
 */
function optional(array $user, array $names, int $id, string $text, $untyped) {
    dumpType($user['name'] ?? 0); //= 0|string
    if (isset($user['name'])) {
        dumpType($user); //= array{name: string}
    } else {
        dumpType($user); //= array{name?: null}
    }
    if (isset($names[$id])) {
        dumpType($names[$id]); //= string
        $id++;
        dumpType($names[$id]); //= string|null
    }
    if (isset($names[$text])) {
        dumpType($text); //= lowercase-string&numeric-string
    }
    if (is_string($untyped['title'])) {
        $untyped['body'] = 1;
        dumpType($untyped['title']); //= string
    }
}
