// Each CI format is read back as its consumer would read it.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { parseXml } from '@rgrove/parse-xml';
import Ajv from 'ajv';
import { ciReport } from '../../src/cli/report/ci/ci-report.ts';
import type { Diagnostic } from '../../src/library.ts';
import { ALL_RULES } from '../../src/rules/catalogue.ts';
import { toInternalPath } from '../../src/session/disk/native-path.ts';
import { runCommand, temporaryFolder } from '../support/folder.ts';

const require = createRequire(import.meta.url);
const isSarif = new Ajv({ schemaId: 'auto', format: 'full' })
  .addMetaSchema(require('ajv/lib/refs/json-schema-draft-04.json'))
  .compile(require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'));

const ROOT = toInternalPath('app');
const TEXTS = [
  `"double" 'single' <b>&amp;</b> ]]>`,
  'one\ntwo\r\n::error file=x::three\tfour',
  '100% %0A %25 a,b: c=d :: #hash ?query',
  'Привет 世界 😀',
];

function diagnostic(fields: Partial<Diagnostic> = {}): Diagnostic {
  const range = { line: 2, column: 3, endLine: 2, endColumn: 9 };
  return { file: 'a.php', ...range, severity: 'hint', code: 'custom/x', message: 'm', related: [], ...fields };
}

/** Checks the log against the schema, and gives its run. */
function sarifRun(report: string) {
  const log = JSON.parse(report);
  assert.ok(isSarif(log), JSON.stringify(isSarif.errors));
  return log.runs[0];
}

const children = (element) => element.children.filter(({ type }) => type === 'element');

/** Each gives the file, line and message of every finding. */
const READERS = {
  github: (report: string) =>
    (report.match(/[^\r\n]+/g) ?? []).map((line) => {
      const [, properties, data] = /^::(?:error|warning|notice) (.*?)::(.*)$/s.exec(line);
      const { file, line: first } = Object.fromEntries(properties.split(',').map((pair) => pair.split(/=(.*)/s)));
      const decode = (text, escapes) => text.replace(escapes, decodeURIComponent);
      return [decode(file, /%(?:0D|0A|3A|2C|25)/g), Number(first), decode(data, /%(?:0D|0A|25)/g)];
    }),
  checkstyle: (report: string) =>
    children(parseXml(report).root).flatMap((file) =>
      children(file).map(({ attributes }) => [file.attributes.name, Number(attributes.line), attributes.message]),
    ),
  sarif: (report: string) =>
    sarifRun(report).results.map(({ message, locations: [{ physicalLocation }] }) => [
      decodeURIComponent(new URL(physicalLocation.artifactLocation.uri, 'file:///').pathname.slice(1)),
      physicalLocation.region.startLine,
      message.text,
    ]),
  gitlab: (report: string) =>
    JSON.parse(report).map(({ description, location }) => [location.path, location.lines.begin, description]),
};

for (const [format, read] of Object.entries(READERS)) {
  test(`${format} keeps awkward names and messages, with paths from the current folder`, () => {
    const diagnostics = TEXTS.map((text) => diagnostic({ file: `${text}.php`, message: text }));
    const expected = TEXTS.map((text) => [`app/${text}.php`, 2, text]);
    assert.deepEqual(read(ciReport(diagnostics, ROOT, format)), expected);
    assert.deepEqual(read(ciReport([], ROOT, format)), []);
  });

  test(`${format} stays valid with characters that text cannot hold`, () => {
    const text = 'a\x00\x01\x1b[2J\x7f\x85\ufffe\ud83dz';
    const report = ciReport([diagnostic({ file: text, message: text })], ROOT, format);
    const [[, , message]] = read(report);
    assert.match(message, /^a.{9}\uFFFDz$/su);
    assert.ok(!report.includes('\x1b'));
  });

  test(`${format} comes whole from the command`, { skip: process.platform === 'win32' }, (t) => {
    const name = 'sub folder/"50%" #1,\n::я.php';
    const customRules = [{ name: 'x', pattern: 'exit', message: TEXTS[0] }];
    const folder = temporaryFolder(t, { [name]: '<?php\nexit;', 'kphp-ls.json': JSON.stringify({ customRules }) });
    const { stdout, stderr } = runCommand(folder, ['check', '--no-cache', '--format', format]);
    assert.deepEqual([read(stdout), stderr], [[[name, 2, TEXTS[0]]], '']);
  });
}

const CHAINED = diagnostic({ related: [{ file: 'b.php', line: 7, column: 1, message: 'from here' }] });

test('github and checkstyle put the chain in the message', () => {
  assert.equal(
    ciReport([CHAINED, diagnostic({ severity: 'error', endLine: 4 })], ROOT, 'github'),
    '::notice file=app/a.php,line=2,endLine=2,col=3,endColumn=9,title=custom/x::m%0Aapp/b.php:7: from here\n' +
      '::error file=app/a.php,line=2,endLine=4,title=custom/x::m\n',
  );
  const [file] = children(parseXml(ciReport([CHAINED], ROOT, 'checkstyle')).root);
  assert.deepEqual(
    { ...children(file)[0].attributes },
    { line: '2', column: '3', severity: 'info', message: 'm\napp/b.php:7: from here', source: 'custom/x' },
  );
});

test('sarif has the chain, and the whole URI of a file outside the current folder', () => {
  const { results } = sarifRun(ciReport([CHAINED, diagnostic({ file: '../../c.php' })], ROOT, 'sarif'));
  const [{ message, physicalLocation }] = results[0].relatedLocations;
  assert.deepEqual([results[0].level, message.text, physicalLocation.region.startLine], ['note', 'from here', 7]);
  const { uri, uriBaseId } = results[1].locations[0].physicalLocation.artifactLocation;
  assert.deepEqual([toInternalPath(fileURLToPath(uri)), uriBaseId], [toInternalPath('../c.php'), undefined]);
});

test('sarif makes no placeholder or link of a message', () => {
  const message = 'array{id: int} {0} $calls[0](1) [see](https://a.example)';
  const [result] = sarifRun(ciReport([diagnostic({ message })], ROOT, 'sarif')).results;
  assert.equal(result.message.text, 'array{{id: int}} {{0}} $calls[0] (1) [see] (https://a.example)');
});

test('sarif describes every rule as code scanning requires', () => {
  const diagnostics = ALL_RULES.map(({ code }) => diagnostic({ code: code.replace('*', 'own') }));
  const { results, tool } = sarifRun(ciReport(diagnostics, ROOT, 'sarif'));
  for (const { ruleId, ruleIndex } of results) {
    const { id, shortDescription, fullDescription, help } = tool.driver.rules[ruleIndex];
    assert.equal(id, ruleId);
    assert.ok(help.text && [shortDescription, fullDescription].every(({ text }) => text && text.length <= 1024), id);
  }
});

test('gitlab fingerprints differ between repeats and survive moved lines', () => {
  const issues = (diagnostics: Diagnostic[]) => JSON.parse(ciReport(diagnostics, ROOT, 'gitlab'));
  const [first, second] = issues([diagnostic(), diagnostic({ severity: 'error' })]);
  assert.notEqual(first.fingerprint, second.fingerprint);
  assert.equal(issues([diagnostic({ line: 50, endLine: 50 })])[0].fingerprint, first.fingerprint);
  assert.deepEqual([first.check_name, first.severity, second.severity], ['custom/x', 'info', 'major']);
});
