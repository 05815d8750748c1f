import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openSession } from '../../src/library.ts';
import { temporaryFolder, writeFiles } from '../support/folder.ts';

const FILES = {
  'shapes.php': `<?php
interface Shape { function area(int $scale): float; }
class Square implements Shape {
    function area(int $scale): float {
        return sqrt($scale);
    }
}
`,
  'main.php': `<?php
require __DIR__ . '/shapes.php';
function draw(Square $square) {
    return $square->area(2);
}
`,
};
const CALL = { file: 'main.php', line: 4, column: 22 };
const starts = (ranges) => ranges.map(({ file, line, column }) => `${file}:${line}:${column}`);
const names = (declarations) => declarations.map(({ name }) => name);

test('files can be set, edited, removed, reverted and refreshed', (t) => {
  const root = temporaryFolder(t, FILES);
  const session = openSession({ root });
  const errors = () => starts(session.diagnostics().filter(({ severity }) => severity === 'error'));
  assert.deepEqual([errors(), session.dependents('shapes.php')], [[], ['main.php']]);
  session.editFiles([{ file: 'main.php', line: 4, column: 26, endLine: 4, endColumn: 27, text: '[]' }]);
  assert.deepEqual(errors(), ['main.php:4:26']);
  session.revertFile('main.php');
  session.setFile('new.php', '<?php new Square();');
  session.removeFile('shapes.php');
  assert.ok(errors().includes('new.php:1:11'));
  writeFiles(root, { 'moved.php': FILES['shapes.php'] });
  assert.ok(errors().includes('new.php:1:11'), 'the disk is not looked at again unasked');
  session.refresh();
  assert.ok(!errors().includes('new.php:1:11'));
});

test('answers the queries of an editor, in lines and columns', async (t) => {
  const session = openSession({ root: temporaryFolder(t, FILES) });
  const shape = { file: 'shapes.php', line: 2, column: 12 };
  assert.match(session.hover(CALL)?.markdown ?? '', /area\(int \$scale\): float/);
  assert.deepEqual(session.definition(CALL), [{ file: 'shapes.php', line: 4, column: 14, endLine: 4, endColumn: 18 }]);
  assert.deepEqual(starts(session.declaration(CALL)), ['shapes.php:2:28']);
  assert.deepEqual(starts(session.typeDefinition({ ...CALL, column: 13 })), ['shapes.php:3:7']);
  assert.deepEqual(starts(session.implementations(shape)), ['shapes.php:3:7']);
  assert.deepEqual(starts(session.references(CALL)).sort(), ['main.php:4:21', 'shapes.php:2:28', 'shapes.php:4:14']);
  assert.deepEqual(starts(session.highlights({ ...CALL, column: 13 })), ['main.php:3:22', 'main.php:4:12']);
  assert.deepEqual(
    [names(session.subtypes(shape)), names(session.supertypes({ ...shape, line: 3, column: 8 }))],
    [['Square'], ['Shape']],
  );
  assert.deepEqual(
    session.incomingCalls(CALL).map((call) => [call.function.name, starts(call.sites)]),
    [['draw', ['main.php:4:21']]],
  );
  assert.deepEqual(
    session.outgoingCalls(CALL).map((call) => [call.function.name, starts(call.sites)]),
    [['sqrt', ['shapes.php:5:16']]],
  );
  assert.deepEqual(names(session.documentSymbols('shapes.php')), ['Shape', 'area', 'Square', 'area']);
  assert.equal(session.workspaceSymbols('Squ')[0].name, 'Square');
  assert.deepEqual(session.completions(CALL)[0].edits, [
    { ...CALL, column: 21, endLine: 4, endColumn: 25, text: 'area' },
  ]);
  assert.deepEqual(session.signatureHelp({ ...CALL, column: 26 })[0].parameters, ['int $scale']);
  assert.ok(
    session.codeActions({ file: 'main.php', line: 3, column: 11 }).some(({ edits }) => edits[0].text.includes('float')),
  );
  assert.ok(session.inlayHints('main.php').some(({ label }) => label === ': float'));
  assert.ok(session.codeLenses('shapes.php').some(({ label }) => label === '1 implementation'));
  assert.deepEqual(
    session.links('main.php').map(({ label }) => label),
    ['shapes.php'],
  );
  assert.ok(session.semanticTokens('main.php').some(({ type, line }) => type === 'method' && line === 4));
  assert.deepEqual(starts(session.foldingRanges('main.php')), ['main.php:3:1']);
  assert.equal(starts(session.selectionRanges(CALL))[0], 'main.php:4:21');
  assert.deepEqual(
    session.search('sqrt($x)').map(({ line, captures }) => [line, captures.x]),
    [[5, '$scale']],
  );

  session.editFiles(session.rename(CALL, 'size').edits);
  session.editFiles(await session.format('main.php'));
  assert.match(session.text('main.php') ?? '', /draw\(Square \$square\)\n\{\n {4}return \$square->size\(2\);/);
});

test('wrong arguments are refused with the cause, and change nothing', (t) => {
  const session = openSession({ root: temporaryFolder(t, FILES) });
  const edit = { ...CALL, endLine: 4, endColumn: 25, text: '' };
  assert.throws(() => session.hover({ ...CALL, file: 'gone.php' }), /no readable file at .*gone\.php/);
  assert.throws(() => session.hover({ ...CALL, line: 0 }), /whole numbers from 1/);
  assert.throws(() => session.rename(CALL, 'not valid'), /not valid/);
  assert.throws(() => session.editFiles([{ ...edit, file: 'shapes.php' }, edit, edit]), /overlap/);
  assert.equal(session.text('shapes.php'), FILES['shapes.php']);
});
