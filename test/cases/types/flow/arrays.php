//- only: dump-type syntax/ internal-error
<?php
use function PHPStan\dumpType;

/** @param list<int> $ids */
function evolve(array $ids, string $key, bool $more) {
    $row = ['id' => 1];
    $row['tags'][] = 'new';
    if ($more) {
        $row['note'] = 1.5;
    }
    dumpType($row); //= array{id: 1, tags: array{'new'}, note?: 1.5}
    unset($row['tags']);
    ['id' => $id] = $row;
    dumpType($id); //= 1
    dumpType([0, ...$ids]); //= non-empty-list<int>
    dumpType([$key => true]); //= non-empty-array<string, true>
    dumpType(['a' => 1] + ['a' => 2, 'b' => 3]); //= array{a: 1, b: 3}
    dumpType(['7' => 'x', 'y']); //= array{7: 'x', 8: 'y'}
    foreach ($ids as &$each) {
        $each = 'text';
    }
    dumpType($ids); //= list<'text'|int>
}

/** @param array{page?: int, query?: string} $options */
function defaults(array $options) {
    dumpType(['page' => null, ...$options]); //= array{page: int|null, query?: string}
}
