import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parseCHeader, parseCType } from '../../../src/kphp/ffi/c/parse.ts';
import { printCFunction, printCType } from '../../../src/kphp/ffi/c/types.ts';
import { assertInside, type Target, wholeOf } from '../fuzz.ts';

const HEADER = readFileSync(new URL('../../kphp-checks/sample.h', import.meta.url), 'utf8');
/** Scalars, tagged records and pointers to them, which are printed as C writes them. */
const PLAIN_TYPE = /^(?:const )?(?:\w+|(?:struct|union) \w+)\**$/;

export const cHeader: Target = {
  rounds: 1500,
  splinters: [
    ...'*()[]{};,=#-\\\n',
    ...'... /* */ // (*f) [4]'.split(' '),
    ...'typedef struct union enum const unsigned long void extern 0x 09'.split(' ').map((word) => ` ${word} `),
  ],
  seeds: () => [HEADER, ...HEADER.split(/(?<=;)\n/)],
  check(text) {
    const { error, functions, variables, records, typedefs } = parseCHeader(text);
    if (error) assertInside(error, wholeOf(text), 'the error');
    const fields = [...records.values()].flatMap((record) => [...record.fields.values()]);
    for (const { name, start, end, type } of [...functions.values(), ...variables.values(), ...fields]) {
      assert.ok(name !== '' && text.slice(start, end) === name, `a name differs from the text at ${start}`);
      if (type.kind === 'function') assert.ok(printCFunction(type, name).includes(name), 'a function loses its name');
      const printed = printCType(type);
      if (PLAIN_TYPE.test(printed))
        assert.deepEqual(parseCType(printed), type, `a printed type reads back changed\n${printed}`);
    }
    for (const line of text.split(/[;\n]/)) {
      const type = parseCType(line, typedefs);
      if ('message' in type) assertInside(type, wholeOf(line), 'the error in a type');
    }
  },
};
