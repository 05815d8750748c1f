import assert from 'node:assert/strict';
import { InputError } from '../../../src/base/input-error.ts';
import { Rewriter } from '../../../src/search/rewrite/rewrite.ts';
import { compileTemplate } from '../../../src/search/rewrite/template.ts';
import { compileQuery, searchFile } from '../../../src/search/search.ts';
import { sameProgram } from '../../../src/syntax/equal.ts';
import { parse } from '../../../src/syntax/parse.ts';
import { openFixture } from '../../support/workspace.ts';
import { nodesOf } from '../../syntax/support.ts';
import { assertInside, type Target, wholeOf } from '../fuzz.ts';
import { PHP_SPLINTERS, phpFilesIn } from './php.ts';

/** A pattern, then its filters, each after this word. */
const WHERE = ' WHERE ';
const QUERIES = [
  'if (f(${"x:*"}, [$k => "a$v"])) { $this->$m(new A); return fn($a) => $k; }',
  'f(${"*"}, $x, ${"rest:+"}) WHERE x=1,[2, 3] WHERE rest!~(?i)^[[:alpha:]]',
  '[${"*"}, $k => $_, ${"*"}, $k => $v] WHERE k:int|string WHERE v!=${"str"}',
  '$x = ${"n:num"}; ${"*"}; echo ${"all:*"};',
];
const SEARCHED = `if (f(1, [2 => "a$b"])) { $this->c(new A); return fn($d) => 2; }
$a = 1; f(1, $a, [0 => 1, 0 => 2]); echo (($a)), ($a + 1);`;
const LONGEST_STATEMENT = 200;

const { workspace, path } = openFixture('<?php', { dialect: 'php' });

/** Undefined if the text is refused, which must be with a mark under the place. */
function accepted<T>(compile: () => T): T | undefined {
  try {
    return compile();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    assert.match(error.message, /^Bad [a-z ]+ at (?:line \d+, )?column \d+: .*\n +\^+$/s, 'a refusal shows no place');
    return undefined;
  }
}

export const pattern: Target = {
  rounds: 600,
  splinters: [...PHP_SPLINTERS, '${"*"}', '${"x:expr"}', '$_', '$x', '{{.x}}', `${WHERE}x~`, `${WHERE}x:`],
  seeds(corpus) {
    const statements = phpFilesIn(corpus.slice(0, 100)).flatMap((text) =>
      nodesOf(parse(text), 'block').flatMap(({ body }) => body.map(({ start, end }) => text.slice(start, end))),
    );
    const short = statements.filter(({ length }) => length < LONGEST_STATEMENT);
    return [
      ...QUERIES,
      ...short.map((statement, index) => (index % 2 ? statement : QUERIES[(index / 2) % QUERIES.length])),
    ];
  },
  check(text) {
    const [written, ...filters] = text.split(WHERE);
    const query = accepted(() => compileQuery({ pattern: written, filters }));
    if (!query) return;
    const isPlainCode =
      filters.length === 0 && !/\$\s*\{|\?>/.test(written) && parse(`<?php ${written}`).errors.length === 0;
    const source = `<?php ${isPlainCode ? written : SEARCHED}`;
    workspace.setFile(path(), source);
    const found = searchFile(workspace.project, path(), query);
    assert.ok(found || !isPlainCode, 'code does not match itself');
    if (!found) return;
    for (const match of found.matches) assertInside(match, wholeOf(source), 'a match');
    const kept = new Rewriter(found.tree, compileTemplate('template', '{{.Match}}', query.pattern)).rewrite(
      found.matches,
    );
    assert.ok(sameProgram(found.tree, parse(kept.text)), `putting each match back changes the code\n${kept.text}`);
    const template = accepted(() => compileTemplate('template', written, query.pattern));
    const rebuilt = template && new Rewriter(found.tree, template).rewrite(found.matches);
    assert.ok(!rebuilt?.error, `the pattern, as its own template, breaks the code\n${rebuilt?.text}`);
  },
};
