import assert from 'node:assert/strict';
import { test } from 'node:test';
import { applyEdits } from '../../src/base/span.ts';
import { baselineProblem, baselineText } from '../../src/rules/adoption/baseline.ts';
import { matchesCode } from '../../src/rules/adoption/code-glob.ts';
import { suppressionEdit } from '../../src/rules/adoption/suppress-edit.ts';
import { parse } from '../../src/syntax/parse.ts';
import { openFixture } from '../support/workspace.ts';

const BASELINE = 'kphp-ls-baseline.json';

function withBaseline(source: string) {
  const { workspace, path, findings } = openFixture(source);
  const text = baselineText(workspace.project, findings());
  workspace.setFile(path(BASELINE), text);
  const after = (edited: string) => {
    workspace.setFile(path(), edited);
    return findings().map(({ start }) => edited.slice(start).split('\n')[0]);
  };
  return { workspace, path, findings, text, after };
}

test('the baseline is sorted, has one entry on a line, and counts repeats', () => {
  const { text, findings } = withBaseline(
    '//- file: b.php\n<?php\n  zeta();\nzeta();\nalpha();\n//- file: a.php\n<?php\nnew   Gone();\n',
  );
  assert.equal(
    text,
    `{
  "version": 1,
  "files": {
    "a.php": [
      {"code":"php/undefined-class","source":"new Gone();","message":"Class Gone is not defined"}
    ],
    "b.php": [
      {"code":"php/undefined-function","source":"alpha();","message":"Function alpha() is not defined"},
      {"code":"php/undefined-function","source":"zeta();","message":"Function zeta() is not defined","count":2}
    ]
  }
}
`,
  );
  assert.deepEqual(findings(), []);
});

test('the baseline outlives moved and edited lines, and shows exactly the new finding', () => {
  const { after } = withBaseline('<?php\ngone(1);\ngone(2);\n');
  assert.deepEqual(after('<?php\n\nif (true) {\n    gone(2);\n}\ngone(1);\n'), []);
  assert.deepEqual(after('<?php\ngone(1);\ngone(\n  2\n);\n'), []);
  assert.deepEqual(after('<?php\ngone(3);\ngone(1);\ngone(2);\n'), ['gone(3);']);
  assert.deepEqual(after('<?php\nother();\n'), ['other();']);
});

test('a baseline of version 1 is read whatever its messages say, and with keys that are unknown', () => {
  const stored = {
    version: 1,
    note: '',
    files: { 'index.php': [{ code: 'php/undefined-function', source: 'gone();', message: 'Old words', by: '' }] },
  };
  const { findings } = openFixture(`<?php\ngone();\n//- file: ${BASELINE}\n\uFEFF${JSON.stringify(stored)}`);
  assert.deepEqual(findings(), []);
});

for (const [text, problem] of [
  ['{"version": 1, "files": {', /JSON/],
  ['{\n<<<<<<< HEAD\n', /merge conflict/],
  ['[]', /expected an object with a "version"/],
  ['{"version": 2, "files": {}}', /version 2 needs a newer kphp-ls/],
  ['{"version": 1, "files": {"index.php": [{"code": 1}]}}', /"index.php" must be a list of entries/],
] as const) {
  test(`a broken baseline hides nothing and names its fault: ${problem.source}`, () => {
    const { workspace, path, findings } = withBaseline('<?php\ngone();\n');
    workspace.setFile(path(BASELINE), text);
    assert.match(baselineProblem(workspace.project) ?? '', problem);
    assert.match(baselineProblem(workspace.project) ?? '', /^kphp-ls-baseline\.json: /);
    assert.equal(findings().length, 1);
  });
}

const PLACES = {
  'a statement': '<?php\nif (true) {\n\tgone();\n}\n',
  'the first line': '<?php gone();\n',
  'a later line of a statement': '<?php\nvar_dump(\n  1,\n  gone(),\n);\n',
  'CRLF lines': '<?php\r\n\r\ngone();\r\n',
  'a template': '<?php $a = 1; ?>\n<ul>\n  <li><?= gone() ?></li>\n</ul>\n',
  'a tag that opens its line': '<p>\n<?php gone(); ?>\n',
  'a line that ends a string': "<?php\necho 'a\nb' . gone();\n",
  'a line that ends a comment': '<?php\n/* a\n b */ gone();\n',
  'a doc comment': '<?php\n/**\n * @param int $gone\n */\nfunction f() {}\n',
  'a doc comment on one line': '<?php\n/** @param int $gone */\nfunction f() {}\n',
};

for (const [place, source] of Object.entries(PLACES)) {
  for (const scope of ['line', 'file'] as const) {
    test(`the edit for a ${scope} hides a finding in ${place}`, () => {
      const { workspace, path, findings } = openFixture(source);
      const [finding, ...others] = findings();
      assert.ok(finding && others.length === 0);
      const edit = suppressionEdit(parse(source), finding, scope);
      assert.ok(edit);
      workspace.setFile(path(), applyEdits(source, [edit]));
      assert.deepEqual(findings(), []);
    });
  }
}

test('no comment hides a syntax error, and no edit is offered for one or inside a heredoc', () => {
  const broken = '<?php\necho 1 +; // kphp-ls-ignore\n';
  const heredoc = '<?php\nfunction f() {\n  echo <<<TEXT\n  $gone\n  TEXT;\n}\n';
  for (const source of [broken, heredoc]) {
    const [finding] = openFixture(source).findings();
    assert.ok(finding);
    assert.equal(suppressionEdit(parse(source), finding, 'line'), undefined);
  }
});

test('a star in a code stands for any text', () => {
  const fitting = ['*', 'php/*', '*/unused-*', 'php/*-import', 'php/unused-import'];
  const others = ['php', 'kphp/*', 'php/unused', '*-imports', 'php/unused-import*t'];
  assert.deepEqual(
    [...fitting, ...others].filter((pattern) => matchesCode(pattern, 'php/unused-import')),
    fitting,
  );
});
