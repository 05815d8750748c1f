//- config: {"dialect": "kphp"}
//- only: dump-type syntax/ internal-error
<?php
use function PHPStan\dumpType;

class User {}
class Admin extends User {}

function load(): User { return new User(); }

/**
 * @param tuple(int, User) $pair
 * @param shape(id: int, name?: string) $row
 * @param future<User> $pending
 */
function dialect($pair, $row, $pending, ?User $user) {
    dumpType($pair[1]); //= User
    dumpType($row); //= array{id: int, name?: string}
    dumpType(tuple(1, load())); //= array{1, User}
    dumpType(shape(['id' => 1])); //= array{id: 1}
    dumpType(wait($pending)); //= User|null
    dumpType(wait(fork(load()))); //= User|null
    dumpType(not_null($user)); //= User
    dumpType(instance_cast($user, Admin::class)); //= Admin
}
