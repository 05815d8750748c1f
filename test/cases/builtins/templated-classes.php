<?php

use function PHPStan\dumpType;

#[Attribute]
class Route {}

/**
 * @param SplQueue<Route> $queue
 * @param WeakMap<Route, int> $hits
 * @param Generator<string, float> $prices
 */
function classes(SplQueue $queue, WeakMap $hits, Generator $prices, DOMDocument $page, Route $route): void
{
    dumpType($queue->dequeue()); //= Route
    dumpType($hits[$route]); //= int
    dumpType(iterator_to_array($prices)); //= array<string, float>
    dumpType(iterator_to_array($prices, false)); //= list<float>
    dumpType(WeakReference::create($route)->get()); //= Route|null

    $class = new ReflectionClass(Route::class);
    dumpType($class->newInstance()); //= Route
    foreach ($class->getAttributes(Route::class) as $attribute) {
        dumpType($attribute->newInstance()); //= Route
    }
    foreach ($page->getElementsByTagName('a') as $link) {
        dumpType($link); //= DOMElement
    }
    foreach (new FilesystemIterator('.') as $file) {
        dumpType($file); //= (SplFileInfo|string)
    }
    dumpType(Closure::fromCallable('strrev')); //= Closure(string): string
    foreach (new LimitIterator(new ArrayIterator([$route]), 0, 1) as $item) {
        dumpType($item); //= Route
    }
}
