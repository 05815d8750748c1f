import { test } from 'node:test';
import { seededRandom } from '../support/random.ts';
import { COMPOSER, KPHP, open } from './support.ts';
import { askAboutFile, askLocally, askWorkspace } from './sweep.ts';

const SOURCE = `<?php
declare(strict_types=1);
namespace App;

use Countable;
use App\\Support\\{Cache, Clock as Time};
use function App\\Support\\format;

const LIMIT = 10;
enum Status: string { case Open = 'open'; case Done = 'done'; }
trait Logs { function log(string ...$lines): void { $this->flush(); } }

/**
 * A queue, like {@see \\SplQueue::push()}.
 * @template T of object
 * @property-read int $size
 * @method static self make(array{limit?: int} $options)
 * @kphp-immutable-class
 */
#[\\Attribute(flags: 1)]
final class Queue extends \\ArrayObject implements Countable {
  use Logs { log as protected write; }
  /** @var list<T> */
  private static array $all = [];

  /** @param Status::Open|'any' $status */
  function __construct(public readonly ?Time $time = null, $status = Status::Open) { parent::__construct(); }

  function each(callable $visit, &$count) {
    global $config;
    foreach (self::$all as $key => [$item]) {
      $visit("item $key: {$this->time?->now()} $this->size", compact('key'));
      try { $count += array_map(fn($x) => $x * LIMIT, [1]); } catch (\\Error | \\Exception $e) { goto end; }
    }
    end:
    return match (true) { default => new class($count) { function __invoke() { return [$this, 'each']; } } };
  }
}
$queue = new Queue(status: 'any');
$queue->each(function ($line) use (&$queue) { echo <<<TEXT
  $line[0]
  TEXT; }, $n);
?>
<p><?= format($queue['a']) ?></p>
`;

for (const [dialect, config] of Object.entries({ PHP: {}, KPHP })) {
  test(`in ${dialect}, no request fails or leaves the document, in a whole, a truncated or a gapped file`, () => {
    const { workspace, path } = open(`${COMPOSER}//- file: index.php\n${SOURCE}`, config);
    const random = seededRandom(6);
    for (let round = 0; round < 60; round++) {
      const offset = random.below(SOURCE.length + 1);
      const rest = [SOURCE.slice(offset), '', SOURCE.slice(offset + random.below(30))][round % 3];
      const text = SOURCE.slice(0, offset) + rest;
      workspace.setFile(path(), text);
      try {
        askLocally(workspace, path(), offset);
        askWorkspace(workspace, path(), offset);
        askAboutFile(workspace, path());
      } catch (cause) {
        throw new Error(`In round ${round}, after ${JSON.stringify(text.slice(0, offset).slice(-40))}`, { cause });
      }
    }
  });
}
