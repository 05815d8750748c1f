import assert from 'node:assert/strict';
import { test } from 'node:test';
import { applyEdits } from '../../src/base/span.ts';
import { analyseFileAfresh } from '../../src/flow/analyse.ts';
import { applyRules } from '../../src/rules/apply.ts';
import { undefinedFunction } from '../../src/rules/names/undefined-function.ts';
import type { Rule } from '../../src/rules/rule.ts';
import { RuleSet } from '../../src/rules/rule-set.ts';
import { openFixture } from '../support/workspace.ts';

test('a rule that throws gives one internal error, and the others go on', () => {
  const { workspace, path } = openFixture('<?php\ngone();\nlost();\n');
  const faulty: Rule = { ...undefinedFunction, code: 'php/faulty', visit: { call: () => assert.fail('broken') } };
  const findings = applyRules(
    new RuleSet([faulty, undefinedFunction], workspace.project.settings),
    workspace.project,
    path(),
    analyseFileAfresh(workspace.project, path()),
  );
  assert.deepEqual(
    findings.map(({ code }) => code),
    ['internal-error', 'php/undefined-function', 'php/undefined-function'],
  );
  assert.match(findings[0]?.message ?? '', /the rule php\/faulty.*broken/);
});

test('a rule that is turned off does not run', () => {
  const { workspace, path } = openFixture('<?php\ngone();\n', { rules: { 'php/undefined-f*': 'off' } });
  const { project } = workspace;
  const rules = new RuleSet([undefinedFunction], project.settings);
  assert.deepEqual(applyRules(rules, project, path(), analyseFileAfresh(project, path())), []);
});

test('a subclass in another file changes what is said of a call', () => {
  const { workspace, path, findings } = openFixture(
    '<?php\nclass User {}\nfunction f(User $user) { $user->grant(); }\n',
  );
  assert.equal(findings().length, 1);
  workspace.setFile(path('admin.php'), '<?php class Admin extends User { function grant() {} }');
  assert.equal(findings().length, 0);
  workspace.setFile(path('admin.php'), '<?php class Admin extends User {}');
  assert.equal(findings().length, 1);
});

const TYPED_IN = `<?php
namespace App;

use ArrayObject;

class Cart implements \\Countable {
  private const LIMIT = 10;
  private array $items = [];

  public function add(string $name, int $price): int {
    $label = trim($name);
    |
    $this->items[$label] = $price;
    return $this->count();
  }

  public function count(): int {
    return min(count(new ArrayObject($this->items)), self::LIMIT);
  }
}
`;
const STATEMENTS = [
  `$this->add("$name (copy)", max($price, self::LIMIT));`,
  `if ($price > 0 && isset($this->items['a'])) { return strlen($label); }`,
  `$this->items = array_map(fn (int $each) => $each * 2, [new \\DateTime('now')]);`,
  `foreach ($this->items as $key => $value) { echo $key, match ($value) { 1 => 'a', default => 'b' }; }`,
];

for (const statement of STATEMENTS) {
  test(`each step of typing gives syntax errors alone: ${statement}`, () => {
    const { workspace, path, findings } = openFixture(TYPED_IN);
    for (let length = 1; length < statement.length; length++) {
      const typed = statement.slice(0, length);
      workspace.setFile(
        path(),
        TYPED_IN.replace('|', () => typed),
      );
      const codes = findings().map(({ code }) => code);
      const others = codes.filter((code) => !code.startsWith('syntax/'));
      if (others.length < codes.length) assert.deepEqual(others, [], `after typing ${typed}`);
    }
  });
}

const FIXES: [before: string, after: string][] = [
  ['use A\\B;\nuse A\\C;\nC::class;', 'use A\\C;\nC::class;'],
  ['use Random\\{Engine, Randomizer};\nEngine::class;', 'use Random\\{Engine};\nEngine::class;'],
  ['use Random\\{Engine, Randomizer};\nRandomizer::class;', 'use Random\\{Randomizer};\nRandomizer::class;'],
  ['function f(int|string $a = null) {}', 'function f(int|string|null $a = null) {}'],
  ['function f($a) { return "${a}s"; }', 'function f($a) { return "{$a}s"; }'],
  ['function f($a) { return (integer) $a; }', 'function f($a) { return (int) $a; }'],
  ['function f($title) { return $titel; }', 'function f($title) { return $title; }'],
  ["(new DateTime())->fromat('Y');", "(new DateTime())->format('Y');"],
  ["function f(?DateTime $a) { $a->format('Y'); }", "function f(?DateTime $a) { $a?->format('Y'); }"],
];

for (const [before, after] of FIXES) {
  test(`the fix of ${before.replaceAll('\n', ' ')}`, () => {
    const source = `<?php\n${before}`;
    const [fix, ...others] = openFixture(source, { level: 2 })
      .findings()
      .flatMap(({ fixes = [] }) => fixes);
    assert.ok(fix && others.length === 0);
    assert.equal(applyEdits(source, fix.edits), `<?php\n${after}`);
  });
}
