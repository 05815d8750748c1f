<?php

final class Closure
{
    /** @from 7.0 */
    public function __invoke(mixed ...$args): mixed {}
}
