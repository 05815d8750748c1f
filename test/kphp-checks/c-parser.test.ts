import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseCHeader, parseCType } from '../../src/kphp/ffi/c/parse.ts';
import { printCFunction, printCType } from '../../src/kphp/ffi/c/types.ts';

const HEADER = `#define FFI_SCOPE "shapes"
#include <stdint.h>
/* A point. */
typedef struct { float x, y; } Point;
typedef struct Canvas Canvas;
typedef int (*Visitor)(const Point *point, void *state);
union Cell { unsigned char bytes[4][2]; long long wide; Visitor visit; };
enum Fill { FILL_NONE, FILL_SOLID = 0x10, FILL_BACK = -1, };
extern const char *last_error;
Canvas **open_canvas(const char *const title, size_t, enum Fill fill, ...);
// @kphp-ffi-signalsafe
void flush(void);
unsigned short walk(Canvas*, Visitor visitor);
`;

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

test('mutated and truncated headers give a result, with any error inside the text', () => {
  let seed = 20260101;
  const below = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  const pieces = HEADER.match(/\w+|\s+|./g);
  for (let round = 0; round < 3000; round++) {
    const mutant = pieces.slice(0, round % 3 === 0 ? below(pieces.length) : undefined);
    for (let edits = below(5); edits >= 0; edits--) {
      mutant.splice(below(pieces.length), below(3), pieces[below(pieces.length)]);
    }
    const source = mutant.join('');
    const { error, functions } = parseCHeader(source);
    assert.ok(!error || (error.start <= error.end && error.end <= source.length), source);
    for (const { name, type } of functions.values()) assert.ok(printCFunction(type, name).includes(name));
    assert.equal(typeof parseCType(source.slice(below(200), below(400))), 'object');
  }
});
