import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseDocComment } from '../../src/phpdoc/parse-doc.ts';
import { typedTags } from '../../src/phpdoc/select-tags.ts';
import { GLOBAL_SCOPE } from '../../src/syntax/names.ts';

function parse(text: string) {
  const doc = parseDocComment({ kind: 'comment', style: 'doc', text, start: 0, end: text.length }, GLOBAL_SCOPE);
  const source = (span?: { start: number; end: number }) => span && text.slice(span.start, span.end);
  return { doc, source };
}

const SAMPLE = `/**
 * Finds rows; write to a@param.example.
 *
 *     indented();
 * @template T of object
 * @param array{
 *   id: int,
 * } &$row The row
 * @param $limit int
 * @param $note The note
 * @param T ...$rest
 * @phpstan-param positive-int $limit
 * @phpstan-assert-if-true !null $this->name
 * @method static T[] make<U>(U $seed, array $more = [1, 2], &...$out) Makes one
 * @phpstan-import-type Row from Table as Line
 * @return
 */`;

for (const [name, lineEnd] of [
  ['LF', '\n'],
  ['CRLF', '\r\n'],
  ['CR', '\r'],
]) {
  test(`reads tags with exact places, with ${name} line ends`, () => {
    const { doc, source } = parse(SAMPLE.replaceAll('\n', lineEnd));
    assert.equal(doc.description, 'Finds rows; write to a@param.example.\n\n    indented();');
    const params = doc.tags.flatMap((tag) =>
      tag.kind === 'typed' && tag.name === 'param'
        ? [[source(tag.variable), tag.type?.kind, tag.isVariadic, tag.description]]
        : [],
    );
    assert.deepEqual(params, [
      ['$row', 'shape', false, 'The row'],
      ['$limit', 'keyword', false, ''],
      ['$note', undefined, false, 'The note'],
      ['$rest', 'template', true, ''],
    ]);
    assert.equal(source(typedTags(doc, 'param').find((tag) => tag.variable?.name === 'limit')?.type), 'positive-int');
    const [assertion] = typedTags(doc, 'assert-if-true');
    assert.deepEqual([assertion.operator, assertion.variable?.name], ['!', 'this->name']);
    const method = doc.tags.find((tag) => tag.kind === 'method');
    assert.deepEqual([source(method?.method), method?.isStatic, source(method?.returns)], ['make', true, 'T[]']);
    assert.deepEqual(
      method?.params.map((param) => [param.name, param.type?.kind, param.defaultText]),
      [
        ['seed', 'template', undefined],
        ['more', 'keyword', '[1, 2]'],
        ['out', undefined, undefined],
      ],
    );
    assert.equal(doc.tags.find((tag) => tag.kind === 'import')?.alias.name, 'Line');
    assert.deepEqual(typedTags(doc, 'return'), []);
  });
}

test('reads several tags on one line', () => {
  assert.deepEqual(
    parse('/** @param int $a @return string */').doc.tags.map((tag) => tag.value),
    ['int $a', 'string'],
  );
});
