import assert from 'node:assert/strict';
import { test } from 'node:test';
import { applyEdits } from '../../src/base/span.ts';
import { customRuleProblem, runCustomRules } from '../../src/search/custom-rules.ts';
import { openFixture } from '../support/workspace.ts';

const RULE = {
  name: 'no-is-null',
  pattern: 'is_null($x)',
  filters: ['x:?int'],
  message: 'Compare {{.x}} with null',
  fix: '$x === null',
};

test('a rule gives findings with its message and fix', () => {
  const text = '<?php function f(?int $a, $b) { return !is_null($a) || is_null($b); }';
  const { workspace, path } = openFixture(text, { customRules: [RULE] });
  const [finding, ...others] = runCustomRules(workspace.project, path());
  assert.deepEqual(
    [finding.code, finding.severity, finding.message, text.slice(finding.start, finding.end), others],
    ['custom/no-is-null', 'warning', 'Compare $a with null', 'is_null($a)', []],
  );
  assert.match(applyEdits(text, finding.fixes?.[0].edits ?? []), /return !\(\$a === null\) \|\| is_null\(\$b\);/);
});

test('a fault in a rule is found with its key', () => {
  const pathOf = (change: object) => customRuleProblem({ ...RULE, ...change })?.path;
  assert.equal(pathOf({}), undefined);
  assert.deepEqual(pathOf({ pattern: 'f(' }), ['pattern']);
  assert.deepEqual(pathOf({ filters: ['x=1', 'y=1'] }), ['filters', 1]);
  assert.deepEqual(pathOf({ message: '{{.y}}' }), ['message']);
  assert.deepEqual(pathOf({ fix: '$x ===' }), ['fix']);
});
