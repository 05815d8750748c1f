//- only: dump-type syntax/ internal-error
<?php
use function PHPStan\dumpType;

/** @template T */
class Box {
    /** @param T $item */
    public function __construct(public $item) {}
    /**
     * @template U
     * @param callable(T): U $change
     * @return self<U>
     */
    public function map(callable $change): self { return new self($change($this->item)); }
    /**
     * @template D
     * @param D|(Closure(): D) $default
     * @return T|D
     */
    public function getOr($default = null) { return $this->item; }
    /** @return static */
    public function copy() { return clone $this; }
}

/** @extends Box<DateTime> */
class DateBox extends Box {}

/** @template T */
trait Stack {
    /** @return T */
    public function top() {}
}

/** @implements IteratorAggregate<string, DateBox> */
class Shelf implements IteratorAggregate {
    /** @use Stack<DateBox> */
    use Stack;
    public function getIterator(): Traversable { return new EmptyIterator(); }
}

/**
 * @template T of object
 * @param string|class-string<T> $id
 * @return ($id is class-string<T> ? T : mixed)
 */
function service(string $id) {}

function generics(DateBox $dates, Shelf $shelf) {
    $box = new Box(1);
    dumpType($box); //= Box<int>
    dumpType($box->map(fn($n) => $n / 2.0)); //= Box<float>
    dumpType($box->getOr()); //= int|null
    dumpType($box->getOr(fn() => 'none')); //= 'none'|int
    dumpType($dates->copy()); //= DateBox
    dumpType($dates->item); //= DateTime
    dumpType($shelf->top()); //= DateBox
    foreach ($shelf as $label => $each) {
        dumpType([$label, $each]); //= array{string, DateBox}
    }
    dumpType(service(Shelf::class)); //= Shelf
    dumpType(service('mailer')); //= mixed
}
