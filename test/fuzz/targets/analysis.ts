// Whole projects, in both dialects. A fixture's manifests, C headers and composer.json are mutated with its PHP.
import assert from 'node:assert/strict';
import type { Finding } from '../../../src/base/finding.ts';
import { applyEdits } from '../../../src/base/span.ts';
import type { Workspace } from '../../../src/session/workspace.ts';
import { parse } from '../../../src/syntax/parse.ts';
import { openFixture } from '../../support/workspace.ts';
import { assertInside, type Target, wholeOf } from '../fuzz.ts';
import { PHP_SPLINTERS } from './php.ts';

const PLAIN_PHP = { dialect: 'php', level: 3, phpVersion: '8.1' };
const ALL_REACHABLE = { dialect: 'kphp', kphp: { performance: 'all' } };
const FROM_ENTRY = {
  dialect: 'kphp',
  kphp: { entries: ['index.php'], composerRoot: '.', requireFunctionsTyping: true },
};

/** A mutated directive would be a fault of the fixture, so only those that name a plain file are kept. */
function withSoundDirectives(text: string): string {
  return text.replace(/(?<![^\n])\/\/- (?!file: (?:\w[\w.-]*\/)*\.?\w[\w-]*\.\w+\n)/g, '// ');
}

function checkFinding({ project }: Workspace, { code, message, related = [], fixes = [], ...place }: Finding): void {
  assert.ok(code !== 'internal-error', message);
  assert.doesNotMatch(message, /\[object |(?<![\w$-])NaN\b/, `${code} prints a raw value\n${message}`);
  const text = (file: string) => project.files.read(file) ?? '';
  for (const each of [place, ...related, ...fixes.flatMap(({ edits }) => edits)]) {
    assertInside(each, wholeOf(text(each.file)), `a place of ${code}`);
  }
  const source = text(place.file);
  for (const { edits, title } of fixes) {
    if (edits.some(({ file }) => file !== place.file) || parse(source).errors.length > 0) continue;
    assert.ok(parse(applyEdits(source, edits)).errors.length === 0, `a fix of ${code} breaks the syntax\n${title}`);
  }
}

export const analysis: Target = {
  rounds: 60,
  splinters: PHP_SPLINTERS,
  seeds: (corpus) => corpus,
  check(text) {
    const fixture = withSoundDirectives(text);
    const hasEntry = fixture.includes('//- file: index.php\n');
    for (const config of [PLAIN_PHP, ALL_REACHABLE, ...(hasEntry ? [FROM_ENTRY] : [])]) {
      const { workspace, findings } = openFixture(fixture, config);
      for (const finding of findings()) checkFinding(workspace, finding);
    }
  },
};
