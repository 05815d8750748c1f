import type { SourceCheck } from './source-check.ts';

const SUPPORTED: readonly string[] = ['__construct', '__clone', '__toString', '__wakeup'];

const REPLACEMENTS: ReadonlyMap<string, string> = new Map([
  ['__get', 'declare the properties, or write a getter'],
  ['__set', 'declare the properties, or write a setter'],
  ['__isset', 'write an ordinary method'],
  ['__unset', 'write an ordinary method'],
  ['__call', 'declare each method'],
  ['__callstatic', 'declare each method'],
  ['__invoke', 'write an ordinary method, or use a closure'],
  ['__destruct', 'write a method that releases the resources, and call it'],
  ['__sleep', 'use @kphp-serializable'],
  ['__serialize', 'use @kphp-serializable'],
  ['__unserialize', 'use @kphp-serializable'],
  ...SUPPORTED.map((name) => [name.toLowerCase(), `spell it ${name}`] as const),
]);

export const magicMethod: SourceCheck = {
  rule: {
    code: 'kphp/magic-method',
    severity: 'error',
    explanation:
      'KPHP does not support this magic method. Only `__construct`, `__clone`, `__toString` and `__wakeup` may start with two underscores. Write an ordinary method, or keep it for PHP alone between `#ifndef KPHP` and `#endif`.',
    bad: 'class Settings { function __get(string $name) { return ""; } }',
    good: 'class Settings { function get(string $name) { return ""; } }',
  },
  visit: {
    method({ name: identifier }, { report }) {
      const { name } = identifier;
      if (!name.startsWith('__') || name === '__' || SUPPORTED.includes(name)) return;
      const advice = REPLACEMENTS.get(name.toLowerCase()) ?? 'drop the underscores, or hide it behind #ifndef KPHP';
      report(identifier, `KPHP does not support ${name}(); ${advice}`);
    },
  },
};
