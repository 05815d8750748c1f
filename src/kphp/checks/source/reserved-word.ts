import type { Identifier } from '../../../syntax/tree.ts';
import type { SourceCheck, SourceContext } from './source-check.ts';

/** Case counts: `Tuple` is an ordinary name. */
const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `abstract and AND array Array as bool boolean break callable case catch class clone const continue dbg_echo declare
  default define DEFINE defined do double echo else elseif eval extends false FALSE final float fn for foreach function
  global goto if implements include include_once INF instanceof int integer interface isset list mixed namespace NAN new
  null NULL object or OR print private protected public require require_once return shape static string switch throw
  trait true TRUE try tuple unset use var var_dump void while xor XOR`.split(/\s+/),
);

export function isReservedWord(word: string): boolean {
  return RESERVED_WORDS.has(word);
}

export const reservedWord: SourceCheck = {
  rule: {
    code: 'kphp/reserved-word',
    severity: 'error',
    explanation:
      "A function, class or constant is named by one of KPHP's keywords. KPHP reserves more words than PHP does, such as `tuple`, `shape`, `double` and `integer`. Rename it; a polyfill belongs between `#ifndef KPHP` and `#endif`.",
    bad: 'function double(int $n): int { return $n * 2; }',
    good: 'function twice(int $n): int { return $n * 2; }',
  },
  visit: {
    function: ({ name }, context) => checkName(name, 'function', context),
    class: ({ name, classKind }, context) => checkName(name, classKind, context),
    constants({ items }, context) {
      for (const { name } of items) checkName(name, 'constant', context);
    },
    catch({ classes }, { report }) {
      for (const name of classes) {
        if (isReservedWord(name.text))
          report(name, `Cannot catch ${name.text}; name a class that implements Throwable`);
      }
    },
  },
};

function checkName(name: Identifier | undefined, what: string, { report }: SourceContext): void {
  if (name && isReservedWord(name.name)) report(name, `${name.name} is a keyword in KPHP; rename this ${what}`);
}
