//- only: dump-type syntax/ internal-error
<?php
use function PHPStan\dumpType;

class Router {
    /** @param-closure-this Router $routes */
    public static function group(Closure $routes): void {}
}

/** @param callable(int, string): void $visit */
function each_entry(callable $visit): void {}

/** @param-out list<string> $found */
function collect_into(?array &$found): void {}

function closures() {
    each_entry(function ($position, $name) {
        dumpType($name); //= string
    });
    dumpType(fn(int $n) => $n > 0 ? 'some' : null); //= Closure(int): ('some'|null)
    dumpType((fn($n) => [$n])(3)); //= array{3}
    dumpType((function () { yield 'k' => 1; return true; })()); //= Generator<'k', 1, mixed, true>
    dumpType(array_map(strlen(...), ['abc'])); //= array{3}
    Router::group(function () {
        dumpType($this); //= Router
    });
    (function () {
        dumpType($this); //= Router
    })->call(new Router());
    $state = 'idle';
    each_entry(function () use (&$state) {
        dumpType($state); //= 'busy'|'idle'
        $state = 'busy';
    });
    dumpType($state); //= 'busy'|'idle'
    (function () use (&$state) { $state = 'done'; })();
    dumpType($state); //= 'done'
    collect_into($found);
    dumpType($found); //= list<string>
}
