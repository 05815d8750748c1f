import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MACHINE_FORMATS } from '../../src/cli/report/machine.ts';
import type { Diagnostic } from '../../src/library.ts';
import { toInternalPath } from '../../src/session/disk/native-path.ts';

const root = toInternalPath('app');
const awkward: Diagnostic = {
  file: 'a,b: 100% <&>.php',
  line: 2,
  column: 3,
  endLine: 2,
  endColumn: 9,
  severity: 'hint',
  code: 'custom/x',
  message: '"[see](http://a)" 5%\n::error::\x01',
  related: [{ file: 'b.php', line: 7, column: 1, message: 'from here' }],
};

test('github escapes properties and data, and gives paths from the current folder', () => {
  assert.equal(
    MACHINE_FORMATS.github([awkward], root),
    '::notice file=app/a%2Cb%3A 100%25 <&>.php,line=2,endLine=2,col=3,endColumn=9,title=custom/x::"[see](http://a)" 5%25%0A::error::␁%0Aapp/b.php:7: from here\n',
  );
});

test('checkstyle is XML whatever the text holds', () => {
  assert.equal(
    MACHINE_FORMATS.checkstyle([awkward], root),
    `<?xml version="1.0" encoding="UTF-8"?>
<checkstyle version="4.3">
  <file name="app/a,b: 100% &#60;&#38;&#62;.php">
    <error line="2" column="3" severity="info" message="&#34;[see](http://a)&#34; 5%&#10;::error::␁&#10;app/b.php:7: from here" source="custom/x"/>
  </file>
</checkstyle>
`,
  );
});

test('sarif has encoded URIs, the chain, and no link made of a message', () => {
  const [{ results, tool }] = JSON.parse(MACHINE_FORMATS.sarif([awkward], root)).runs;
  const [{ level, message, locations, relatedLocations, ruleIndex }] = results;
  assert.deepEqual([level, tool.driver.rules[ruleIndex].id], ['note', 'custom/x']);
  assert.equal(message.text, '"\\[see\\](http://a)" 5%\n::error::\x01');
  assert.deepEqual(locations[0].physicalLocation, {
    artifactLocation: { uri: 'app/a%2Cb%3A%20100%25%20%3C%26%3E.php', uriBaseId: 'SRCROOT' },
    region: { startLine: 2, startColumn: 3, endLine: 2, endColumn: 9 },
  });
  assert.deepEqual(
    [relatedLocations[0].message.text, relatedLocations[0].physicalLocation.region.startLine],
    ['from here', 7],
  );
});

test('gitlab fingerprints differ between repeats and survive moved lines', () => {
  const issues = (diagnostics: Diagnostic[]) => JSON.parse(MACHINE_FORMATS.gitlab(diagnostics, root));
  const [first, second] = issues([awkward, awkward]);
  assert.notEqual(first.fingerprint, second.fingerprint);
  assert.equal(issues([{ ...awkward, line: 50, endLine: 50 }])[0].fingerprint, first.fingerprint);
  assert.deepEqual(
    [first.check_name, first.severity, first.location],
    ['custom/x', 'info', { path: `app/${awkward.file}`, lines: { begin: 2, end: 2 } }],
  );
});
