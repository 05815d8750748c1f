// The adapter around php-parser, and the scan that stands in for it when files are indexed.
import assert from 'node:assert/strict';
import { declaredNames } from '../../../src/syntax/declared-names.ts';
import { shortName } from '../../../src/syntax/names.ts';
import { parse } from '../../../src/syntax/parse.ts';
import { scanDeclarations } from '../../../src/syntax/scan.ts';
import { tokenize } from '../../../src/syntax/tokenize.ts';
import { parseFixture } from '../../support/fixture.ts';
import { checkSpans } from '../../syntax/support.ts';
import { assertInside, type Target } from '../fuzz.ts';

export const PHP_SPLINTERS = [
  ...'{}()[]"\'`$;,:?&\\#=.|\n',
  ...'-> ?-> :: => ... ?> <?php <?= /* /** */ // #[ <<<A\n {$ ${ (...) $this'.split(' '),
  '\n#ifndef KPHP\n',
  '\n#endif\n',
  ...`new fn function class trait interface extends use namespace const static self parent case else endif public
    abstract readonly match enum yield list try catch as instanceof return global define null x 1`
    .split(/\s+/)
    .map((word) => ` ${word} `),
];

/** A fixture may hold several files. */
export function phpFilesIn(corpus: readonly string[]): string[] {
  return corpus.flatMap((text) =>
    [...parseFixture(text).files].flatMap(([name, content]) => (name.endsWith('.php') ? [content] : [])),
  );
}

export const php: Target = {
  rounds: 500,
  splinters: PHP_SPLINTERS,
  seeds: phpFilesIn,
  check(text) {
    const tree = parse(text);
    const outline = parse(text, { skipBody: () => true });
    for (const each of [tree, outline, parse(text, { hidePhpOnly: true })]) checkSpans(each);
    let reached = 0;
    for (const token of tokenize(text)) {
      assertInside(token, { start: reached, end: text.length }, 'a token');
      reached = token.end;
    }
    for (const { start, end, text: written } of tree.comments) {
      assert.ok(text.slice(start, end) === written, `a comment differs from the text at ${start}`);
    }
    if (tree.errors.length > 0) return;
    const places = ({ body }: typeof tree) => body.map(({ kind, start, end }) => [kind, start, end]).join();
    assert.ok(outline.errors.length === 0, 'skipping bodies gives an error in valid code');
    assert.ok(places(outline) === places(tree), 'skipping bodies changes the statements');
  },
};

export const scan: Target = {
  rounds: 700,
  splinters: PHP_SPLINTERS,
  seeds: phpFilesIn,
  check(text, seed) {
    const tree = parse(text);
    const scanned = scanDeclarations(text);
    // The parser may guess that broken code has an open string, so there only a name that the seed declares counts,
    // and only if the tokens show it too.
    const isValid = tree.errors.length === 0;
    const isMeant = (kind: string, name: string) =>
      declaredNames(parse(seed))[kind].includes(name) &&
      tokenize(text).some(({ start, end }) => text.slice(start, end) === shortName(name));
    for (const [kind, names] of Object.entries(declaredNames(tree))) {
      const lost = names.find((name) => !scanned[kind].includes(name) && (isValid || isMeant(kind, name)));
      assert.ok(lost === undefined, `the scan of ${isValid ? 'valid' : 'broken'} code misses ${kind}\n${lost}`);
    }
  },
};
