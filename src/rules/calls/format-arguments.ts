import { plural } from '../../base/text.ts';
import type { Rule } from '../rule.ts';
import { calledName } from '../support/position.ts';

/** By function, the position of the format. */
const FORMAT_POSITIONS: ReadonlyMap<string | undefined, number> = new Map([
  ['sprintf', 0],
  ['printf', 0],
  ['fprintf', 1],
]);
const PLACEHOLDER = /%(?:%|(?:(\d+)\$)?(?:[-+ 0]|'.)*(\*|\d*)(?:\.(\*|\d*))?l?([bcdeEfFgGhHosuxX])?)/gs;

export const formatArguments: Rule = {
  code: 'php/format-arguments',
  severity: 'error',
  level: 0,
  underKphp: 'kept',
  explanation:
    'The format of `sprintf()`, `printf()` or `fprintf()` has more placeholders than the call has values, so PHP throws. Pass the missing values, or write a literal percent sign as `%%`.',
  bad: "printf('%s is %d years old', 'Ann');",
  good: "printf('%s is %d years old', 'Ann', 30);",

  appliesTo: ({ text }) => text.includes('printf'),
  visit: {
    call(call, context) {
      const position =
        call.callee.kind === 'name' && call.callee.text.endsWith('printf')
          ? FORMAT_POSITIONS.get(calledName(call))
          : undefined;
      const format = position === undefined ? undefined : call.args[position]?.value;
      if (position === undefined || format?.kind !== 'string' || call.args.some(({ unpack, name }) => unpack || name))
        return;
      if (!context.flow.callOf(call)?.targets[0]?.signature.symbol?.builtin) return;
      const [needed, given] = [valuesNeeded(format.value), call.args.length - position - 1];
      if (needed > given)
        context.report(format, `The format needs ${plural(needed, 'value')}, but the call passes ${given}`);
    },
  },
};

function valuesNeeded(format: string): number {
  let next = 0;
  let highest = 0;
  for (const [, position, width, precision, conversion] of format.matchAll(PLACEHOLDER)) {
    if (!conversion) continue;
    next += Number(width === '*') + Number(precision === '*');
    highest = Math.max(highest, position ? Number(position) : ++next);
  }
  return highest;
}
