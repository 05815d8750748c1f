<?php

use function PHPStan\dumpType;

/**
 * @param non-empty-array<string, int> $stock
 * @param list<array{id: int, name: string, note?: string}> $rows
 * @param array{host: string, port?: int, tls: bool} $server
 */
function reshape(array $stock, array $rows, array $server, $unknown): void
{
    dumpType(array_keys($stock)); //= non-empty-list<string>
    dumpType(array_values($stock)); //= non-empty-list<int>
    dumpType(array_flip($stock)); //= non-empty-array<int, string>
    dumpType(array_unique($stock)); //= non-empty-array<string, int>
    dumpType(array_keys($unknown)); //= list<(int|string)>

    dumpType(array_keys($server)); //= array{0: 'host', 1: 'port'|'tls', 2?: 'tls'}
    dumpType(array_reverse($server)); //= array{tls: bool, port?: int, host: string}
    dumpType(array_slice($server, 1, 1)); //= array{port?: int, tls?: bool}
    dumpType(array_change_key_case(['Accept' => 1])); //= array{accept: 1}

    dumpType(array_column($rows, 'name')); //= list<string>
    dumpType(array_column($rows, 'name', 'id')); //= array<int, string>
    dumpType(array_chunk(['a', 'b', 'c'], 2)); //= array{array{'a', 'b'}, array{'c'}}
    dumpType(array_chunk($stock, 2, true)); //= non-empty-list<non-empty-array<string, int>>
    dumpType(array_pad(['a'], 2, null)); //= array{'a', null}
    dumpType(array_slice(array: $stock, offset: 1, preserve_keys: true)); //= array<string, int>
}

final class Order
{
    public function __construct(public int $id, public string $status) {}
}

/** @param non-empty-list<Order> $orders */
function columnsOfObjects(array $orders): void
{
    dumpType(array_column($orders, 'status', 'id')); //= non-empty-array<int, string>
}
