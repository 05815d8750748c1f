// A KPHP program of any size, all of it reachable: typed classes, long methods, and untyped helpers that many share.
import fs from 'node:fs';
import path from 'node:path';

const MODULES_PER_GROUP = 50;
const HELPER_FILES = 20;
const HELPERS_PER_FILE = 10;
const METHODS_PER_SERVICE = 9;
const FIRST_RECORD = "Record::fromRow(['id' => $limit, 'title' => 'first', 'score' => 1.5])";

export interface GeneratedProgram {
  readonly files: readonly string[];
  readonly lines: number;
  /** The file that both edits are made in. */
  readonly editedFile: string;
  /** It widens a shared helper's parameter, which gives an error in `errorFile`. */
  readonly typeEdit: Edit;
  readonly errorFile: string;
  /** It removes the only call of a static method, which changes what is loaded and what is reachable. */
  readonly callEdit: Edit;
}

export interface Edit {
  readonly from: string;
  readonly to: string;
}

/** A module is two files and about 480 lines. */
export function generateKphpProgram(root: string, modules: number): GeneratedProgram {
  const groups = Math.ceil(modules / MODULES_PER_GROUP);
  const sources = new Map<string, string>([
    ['index.php', entry(groups)],
    ['App/Core/Service.php', BASE_SERVICE],
  ]);
  for (let file = 0; file < HELPER_FILES; file++) sources.set(`lib/helpers${file}.php`, helpers(file));
  for (let group = 0; group < groups; group++) sources.set(`App/Routes/Group${group}.php`, routes(group, modules));
  for (let module = 0; module < modules; module++) {
    sources.set(`App/Module${module}/Record.php`, record(module));
    sources.set(`App/Module${module}/Handler.php`, handler(module));
  }
  for (const [name, text] of sources) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), text);
  }
  fs.writeFileSync(path.join(root, 'kphp-ls.json'), JSON.stringify({ kphp: { entries: ['index.php'] } }));
  return {
    files: [...sources.keys()].map((name) => path.join(root, name)),
    lines: [...sources.values()].reduce((sum, text) => sum + text.split('\n').length - 1, 0),
    editedFile: path.join(root, 'App/Module0/Handler.php'),
    typeEdit: { from: 'audit0(17)', to: "audit0('x')" },
    errorFile: path.join(root, 'lib/helpers0.php'),
    callEdit: { from: FIRST_RECORD, to: "new Record($limit, 'first')" },
  };
}

function repeat(count: number, part: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => part(index)).join('');
}

const BASE_SERVICE = `<?php

namespace App\\Core;

abstract class Service
{
    /** @var string[] */
    protected array $log = [];

    abstract public function run(int $limit): string;

    protected function note(string $line): void
    {
        $this->log[] = $line;
    }
}
`;

function entry(groups: number): string {
  const requires = repeat(HELPER_FILES, (file) => `require_once __DIR__ . '/lib/helpers${file}.php';\n`);
  const calls = repeat(groups, (group) => `    echo \\App\\Routes\\Group${group}::dispatch($limit);\n`);
  return `<?php\n\n${requires}\nfunction main(): void\n{\n    $limit = (int)$_GET['limit'];\n${calls}}\n\nmain();\n`;
}

function helpers(file: number): string {
  const helper = (index: number): string => {
    const id = file * HELPERS_PER_FILE + index;
    return `
function clamp${id}($value, $limit)
{
    if ($value > $limit) {
        return $limit;
    }
    return $value < 0 ? 0 : $value;
}

function label${id}($prefix, $value)
{
    return $prefix . ':' . $value;
}

function pick${id}($options, $key)
{
    return $options[$key] ?? null;
}

function audit${id}($code)
{
    store${id}($code);
}

function store${id}(int $code): void
{
    static $codes = [];
    $codes[] = $code;
}
`;
  };
  return `<?php\n${repeat(HELPERS_PER_FILE, helper)}`;
}

function routes(group: number, modules: number): string {
  const first = group * MODULES_PER_GROUP;
  const count = Math.min(MODULES_PER_GROUP, modules - first);
  return `<?php

namespace App\\Routes;

class Group${group}
{
    public static function dispatch(int $limit): string
    {
        /** @var \\App\\Core\\Service[] $services */
        $services = [];
${repeat(count, (index) => `        $services[] = new \\App\\Module${first + index}\\Handler();\n`)}        $output = '';
        foreach ($services as $service) {
            $output .= $service->run($limit);
        }
        return $output;
    }
}
`;
}

function record(module: number): string {
  return `<?php

namespace App\\Module${module};

/** One stored row. */
class Record
{
    public const KIND = ${module};

    public int $id;
    public string $title;
    public float $score = 0.0;
    public ?Record $parent = null;
    /** @var string[] */
    public array $tags = [];
    public $visits = 0;

    public function __construct(int $id, string $title)
    {
        $this->id = $id;
        $this->title = $title;
    }

    /** @param mixed[] $row */
    public static function fromRow(array $row): self
    {
        $record = new self((int)$row['id'], (string)$row['title']);
        $record->score = (float)$row['score'];
        return $record;
    }

    /** @return tuple(int, string) */
    public function summary()
    {
        return tuple($this->id, $this->title);
    }

    public function depth(): int
    {
        return $this->parent === null ? 0 : $this->parent->depth() + 1;
    }
}
`;
}

function handler(module: number): string {
  const neighbour = module >> 1;
  return `<?php

namespace App\\Module${module};

use App\\Core\\Service;

class Handler extends Service
{
    /** @var Record[] */
    private array $records = [];

    public function run(int $limit): string
    {
        $this->records[] = ${FIRST_RECORD};
        $other = new \\App\\Module${neighbour}\\Record($limit, 'neighbour');
        $total = $other->depth();
${repeat(METHODS_PER_SERVICE, (method) => `        $total += $this->step${method}($this->records, $limit);\n`)}        return implode(',', $this->log) . $total;
    }
${repeat(METHODS_PER_SERVICE, (method) => step(method, (module * 7 + method) % (HELPER_FILES * HELPERS_PER_FILE)))}}
`;
}

function step(method: number, helper: number): string {
  return `
    /**
     * Ranks the records and notes the best.
     *
     * @param Record[] $records
     */
    private function step${method}(array $records, int $limit): int
    {
        $options = ['mode' => 'fast', 'weight' => ${method + 1}];
        $weights = [];
        /** @var ?Record $best */
        $best = null;
        $sum = 0;
        foreach ($records as $index => $record) {
            if ($record->id % ${method + 2} === 0 && count($record->tags) < $limit) {
                $record->tags[] = label${helper}('tag', $record->id);
                continue;
            }
            $weight = clamp${helper}(strlen($record->title), $limit);
            $weights[$index] = $weight;
            $sum += $weight * (int)pick${helper}($options, 'weight');
            if ($best === null || $record->score > $best->score) {
                $best = $record;
            }
            $record->visits++;
        }
        // Nothing ranked: fall back to the limit.
        if ($best === null) {
            return $limit;
        }
        [$id, $title] = $best->summary();
        switch ($id % 3) {
            case 0:
                $this->note("best is {$title}");
                break;
            case 1:
                $this->note(strtoupper(trim($title)));
                break;
            default:
                audit${helper}(17);
        }
        for ($round = 0; $round < count($weights); $round++) {
            $sum += $weights[$round] + Record::KIND;
        }
        return $sum;
    }
`;
}
