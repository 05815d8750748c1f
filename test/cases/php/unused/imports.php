<?php
namespace App;

use ArrayObject;
use Countable; //! hint php/unused-import: Countable
use DateTime as Moment;
use Doctrine\Mapping as ORM;
use Random\{Engine, Randomizer}; //! hint php/unused-import: Randomizer
use SplStack;
use function strlen;
use function trim; //! hint php/unused-import
use const PHP_EOL;

// A Countable in prose is no use.
/**
 * @ORM\Entity
 * @param list<SplStack> $stacks
 */
function uses(array $stacks, Engine\Secure $engine, $object) {
  return [new arrayobject(), Moment::class, strlen(PHP_EOL), $object->trim()];
}
