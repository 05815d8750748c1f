<?php
use function PHPStan\dumpType;

class Mailer {}
class Queue {}

class Container {
  /**
   * @template Services of array{mailer: Mailer, queue: Queue}
   * @template Name of key-of<Services>
   * @param Name $name
   * @return Services[Name]
   */
  public function get(string $name): mixed { return $GLOBALS[$name]; }
}

/**
 * @template T of string|object
 * @param T $value
 * @return T
 */
function same(string|object $value): string|object { return $value; }

/** @return array{mailer: Mailer, queue: Queue} */
function services(): array { return ['mailer' => new Mailer(), 'queue' => new Queue()]; }

/** @return ($value is string ? string : null) */
function textOnly($value) { return is_string($value) ? $value : null; }

dumpType((new Container())->get('queue')); //= Queue
dumpType(same(new Mailer())); //= Mailer
dumpType(services()['mailer']); //= Mailer
dumpType(textOnly(1)); //= null
