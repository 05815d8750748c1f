import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { parseCHeader, parseCType } from '../../src/kphp/ffi/c/parse.ts';
import { printCFunction, printCType } from '../../src/kphp/ffi/c/types.ts';

const HEADER = readFileSync(new URL('sample.h', import.meta.url), 'utf8');

test('a header gives its functions, variables, records and scope', () => {
  const header = parseCHeader(HEADER);
  assert.equal(header.error, undefined);
  assert.equal(header.defines.get('FFI_SCOPE'), 'shapes');
  assert.deepEqual(
    [...header.functions.values()].map(({ name, type }) => printCFunction(type, name)),
    [
      'struct Canvas** open_canvas(const char* title, uint64_t, int32_t fill, ...)',
      'void flush()',
      'uint16_t walk(struct Canvas*, int32_t (*visitor)(const struct Point* point, void* state))',
    ],
  );
  assert.deepEqual([...header.variables.keys()], ['last_error', 'FILL_NONE', 'FILL_SOLID', 'FILL_BACK']);
  assert.deepEqual([...header.records.get('Point').fields.keys()], ['x', 'y']);
  assert.equal(header.records.get('Canvas').fields.size, 0);
  assert.equal(printCType(header.records.get('Cell').fields.get('bytes').type), 'uint8_t[4][2]');
  const { start, end } = header.functions.get('walk');
  assert.equal(HEADER.slice(start, end), 'walk');
});

test('a type is read with the typedefs of its scope', () => {
  assert.equal(printCType(parseCType('Point *[ 010 ]', parseCHeader(HEADER).typedefs)), 'struct Point*[8]');
  assert.match(parseCType('Point*').message, /Point is not a known type/);
});

for (const [source, culprit, message] of [
  ['int f()', ')', /expected ";", found the end/],
  ['struct Empty {};', '}', /expected a type/],
  ['struct Flags { int on : 1; };', ':', /expected ";"/],
  ['int table[SIZE];', 'SIZE', /expands no macros/],
  ['void f(int (*)(int));', ')', /expected a name/],
  ['FILE *open();', 'FILE', /not a known type/],
  ['int f(); int f();', 'f', /declared twice/],
  ['// @kphp-ffi-signalsafe\nvoid on(void (*handler)());', 'on', /takes a callback/],
  [`int ${'*'.repeat(100_000)}p;`, '*', /nested too deeply/],
]) {
  test(`refuses ${source.slice(0, 40).replace('\n', ' ')}`, () => {
    const { error } = parseCHeader(source);
    assert.match(error.message, message);
    assert.equal(source.slice(error.start, error.end), culprit);
  });
}

test('a chain of typedefs cannot make a type too large to print', () => {
  const chain = (first, next) =>
    first + Array.from({ length: 100 }, (_, index) => next(`t${index}`, `t${index + 1}`)).join('');
  const pointers = parseCHeader(chain('typedef int t0;', (last, name) => `typedef ${last} *${name};`));
  assert.match(pointers.error.message, /nested too deeply/);
  const callbacks = parseCHeader(
    chain('typedef int t0;', (last, name) => `typedef void (*${name})(${last}, ${last});`),
  );
  assert.ok(printCType(callbacks.typedefs.get('t100')).length < 1000);
});

test('a struct without a tag lends its fields to no other', () => {
  const { records } = parseCHeader('typedef struct { int a; } *First; typedef struct { int b; } Second;');
  assert.deepEqual([...records.keys()], ['Second']);
});
