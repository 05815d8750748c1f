import assert from 'node:assert/strict';
import type { DocName, DocTag } from '../../../src/phpdoc/doc-comment.ts';
import { parseDocComment } from '../../../src/phpdoc/parse-doc.ts';
import { typesOfTag, walkType } from '../../../src/phpdoc/walk-type.ts';
import { GLOBAL_SCOPE } from '../../../src/syntax/names.ts';
import { assertInside, type Target } from '../fuzz.ts';

const RARE_FORMS = `/**
 * @template-covariant T of object = stdClass
 * @param array{id: int, 'a b'?: list<T>, A::B: -1.5e3, ...<string, mixed>} &$row The row
 * @param callable<U>(U $a, int ...$b): (U|null) $map
 * @phpstan-assert-if-true !null $this->name()
 * @method static T[] make<U>(U $seed, array $more = [1, 2], &...$out) Makes one
 * @psalm-type Row = shape(id: int, tags?: tuple(string, ?A::B_*)[])
 * @phpstan-import-type Row from Table as Line
 * @var ffi_cdata<C, struct Point*>
 * @return ($row is not int<0, max> ? T['id'] : key-of<T>&Countable)
 */`;

function namesOf(tag: DocTag): (DocName | undefined)[] {
  if (tag.kind === 'typed') return [tag.variable];
  if (tag.kind === 'method') return [tag.method, ...tag.params];
  if (tag.kind === 'template') return [tag.template];
  return tag.kind === 'text' ? [] : [tag.alias];
}

export const phpdoc: Target = {
  rounds: 1500,
  splinters: [
    ...'<>(){}[]|&?:$*,=\'"\n-\\',
    '::',
    '...',
    '[]',
    ' is ',
    ' of ',
    '$this',
    '@param ',
    '\n * @method ',
    '*/',
  ],
  seeds(corpus) {
    const found = corpus.flatMap((text) => text.match(/\/\*\*(?:(?!\*\/)[^@])*@.*?\*\//gs) ?? []);
    return [RARE_FORMS, ...found.map((comment, index) => (index % 4 === 0 ? RARE_FORMS : comment))];
  },
  check(mutant) {
    const text = mutant.startsWith('/**') ? mutant : `/**${mutant}`;
    const doc = parseDocComment({ kind: 'comment', style: 'doc', text, start: 0, end: text.length }, GLOBAL_SCOPE);
    assert.ok(doc.description.length <= text.length, 'the description is longer than the comment');
    let reached = 0;
    for (const tag of doc.tags) {
      assertInside(tag, { start: reached, end: text.length }, 'a tag');
      reached = tag.end;
      assert.ok(text.startsWith(`@${tag.name}`, tag.start), `a tag does not start with its name at ${tag.start}`);
      const withoutStars = (value: string) => value.replace(/\*|\s/g, ' ');
      const written = text.slice(tag.valueStart, tag.end);
      assert.ok(withoutStars(written) === withoutStars(tag.value), `a value differs from the text at ${tag.start}`);
      if (tag.kind === 'typed' && tag.error) assertInside(tag.error, tag, 'an error');
      for (const { name, start, end } of namesOf(tag).filter((each) => each !== undefined)) {
        assert.ok(text.slice(start, end).replace(/^\$/, '') === name, `a name differs from the text at ${start}`);
      }
      for (const type of typesOfTag(tag)) {
        assertInside(type, tag, 'a type');
        walkType(type, (outer) => walkType(outer, (inner) => assertInside(inner, outer, `a part of ${outer.kind}`)));
      }
    }
  },
};
