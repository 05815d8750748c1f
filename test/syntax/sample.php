<?php

declare(strict_types=1);

namespace Shop\Orders;

use Shop\Money\{Amount, Currency as Unit, function round_half, const SCALE};
use function array_map as map;

const LIMIT = 10, RATE = 0.2;
define('SHOP_READY', true);
define(__NAMESPACE__ . '\VERSION', '1.0');

/** Something with a price. */
interface Priced extends \Countable, \Stringable
{
    public const DEFAULT = 0;

    public function price(?Unit $unit = null): Amount|int;
}

trait Logs
{
    protected static array $lines = [];

    abstract protected function name(): string;

    public function log(string $format, mixed ...$values): static
    {
        static::$lines[] = sprintf("[{$this->name()}] $format", ...$values);
        return $this;
    }
}

enum Status: string implements \JsonSerializable
{
    case Open = 'open';
    case Paid = 'paid';

    public function jsonSerialize(): string
    {
        return match ($this) {
            self::Open, self::Paid => $this->value,
            default => throw new \LogicException('Unknown status'),
        };
    }
}

#[Entity(table: 'orders'), Cached]
final class Order extends Record implements Priced
{
    use Logs, Events {
        Logs::log insteadof Events;
        Events::log as protected emit;
    }

    private (\Countable&\Traversable)|null $items = null;
    var $legacy = array('a' => 1, 'b' => [2, 3]);

    public function __construct(public readonly int $id, private Status $status = Status::Open)
    {
        parent::__construct();
    }

    public function &lines(array &$seen): iterable
    {
        foreach ($this->items ?? [] as $key => ['sku' => $sku, 'count' => $count]) {
            if ($count <= 0 || isset($seen[$sku], $seen['*'])) {
                continue;
            } elseif (!$sku instanceof Sku) {
                break 1;
            } else if ($count > LIMIT) {
                unset($seen[$sku]);
            } else {
                yield $key => (string) $sku?->code;
            }
        }
    }

    public function report(): string
    {
        $total = fn(int $sum, $line): int => $sum + $line->price * 2 ** -1;
        $format = static function ($line) use ($total, &$count): string {
            return "$line->name: $line[0] ${count} {$line->tags['main']}\n";
        };
        return <<<TEXT
            Order {$this->id}
              has $count lines
            TEXT . <<<'RAW'
        $kept as is
        RAW;
    }
}

function load(string $path, $retries = 3)
{
    global $config;
    static $cache = [], $hits;
    /** @var Order $order */
    $order = @include $path;
    list($first, , list(, $third)) = [$a, $b] = explode(',', $path);
    for ($i = 0, $j = 0x1F; $i < $retries; $i++, --$j) {
        try {
            $cache[$path] ??= new class ($order) extends Record {
                public function __invoke() { return clone $this; }
            };
        } catch (\RuntimeException | \Error $error) {
            echo $error::class, PHP_EOL; // try again
        } finally {
            $hits .= `date`;
        }
    }
    switch (true) {
        case empty($cache) and print 'empty':
            goto done;
        default:
            do {
                $$path = strlen(...);
            } while ($retries-- > 0 ? 1_000 : .5e3);
    }
    done:
    while (false);
    return $order ?: exit(1);
}

#ifndef KPHP
if (!function_exists('Shop\Orders\tuple')) {
    function tuple(...$parts) { return $parts; }
}
#endif

class_alias(Order::class, Purchase::class);
?>
<ul>
<?php foreach ($orders as &$order): ?>
    <?php if ($order->id): ?>
        <li><?= $order->id, ' ', Order::DEFAULT ?></li>
    <?php else: ?>
        <li>{new}</li>
    <?php endif ?>
<?php endforeach; ?>
</ul>
