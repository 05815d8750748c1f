// Random functions over a few variables, with calls of `probe(id, value)` between their statements.
import { seededRandom } from '../support/random.ts';

const VARIABLES = ['$a', '$b', '$c', '$d'];
const SCALARS = ['0', '1', '2', '-1', "''", "'a'", "'0'", "'1'", 'null', 'null', 'true', 'false', '1.5'];
const LITERALS = [...SCALARS, '[]', '[]', '[1]', "['k' => 1]", 'new A', 'new B'];
const KEYS = ['0', '1', "'k'", "'j'", '$i'];
const CHECKS = ['is_int', 'is_string', 'is_array', 'is_null', 'is_numeric', 'is_object', 'is_bool'];

export function randomFunctions(seed: number, count: number): string[] {
  const { below, pick } = seededRandom(seed);
  const oneOf = (...makers: (() => string)[]) => pick(makers)();
  const variable = () => pick(VARIABLES);
  const literal = () => pick(LITERALS);
  const element = () => `${variable()}[${pick(KEYS)}]`;
  const place = () => (below(4) ? variable() : element());
  let probes = 0;
  const probe = (value: string) => `probe(${++probes}, ${value});`;

  const arrayCheck = (array: string) =>
    pick([
      `count(${array}) > ${below(3)}`,
      `count(${array}) === ${below(3)}`,
      `array_key_exists(${pick(KEYS)}, ${array})`,
      `in_array(${variable()}, ${array}, true)`,
    ]);

  function condition(depth = 0): string {
    if (depth < 2 && below(4) === 0) return `(${condition(depth + 1)} ${pick(['&&', '||'])} ${condition(depth + 1)})`;
    const array = variable();
    return oneOf(
      () => 'chance()',
      () => `${pick(['', '!'])}${place()}`,
      () => `${place()} ${pick(['===', '!==', '==', '!=', '<', '>='])} ${below(4) ? literal() : variable()}`,
      () => `${pick([...CHECKS, 'isset', 'empty', '!empty'])}(${place()})`,
      () => `${variable()} instanceof ${pick(['A', 'B'])}`,
      () => `(is_array(${array}) && ${arrayCheck(array)})`,
      () => `(${variable()} = ${operand()})`,
    );
  }

  const operand = () => (below(2) ? literal() : place());
  const expression = () =>
    oneOf(
      operand,
      operand,
      () => `(${condition(1)} ? ${operand()} : ${operand()})`,
      () => `(${place()} ${pick(['??', '?:'])} ${operand()})`,
      () => `[${operand()}, 'k' => ${operand()}]`,
      () => `((int) ${variable()} ${pick(['+', '-', '*', '%', '.'])} ${pick(['1', '2', '$i'])})`,
      () => `(${condition(1)})`,
      () => `match (${variable()}) { ${literal()}, ${literal()} => ${operand()}, default => ${operand()} }`,
    );

  function statement(depth: number, isInLoop: boolean): string {
    const body = (loops = isInLoop) => block(depth + 1, loops);
    if (depth < 3 && below(4) === 0) {
      return oneOf(
        () => `if (${condition()}) { ${body()} }`,
        () => `if (${condition()}) { ${body()} } else { ${body()} }`,
        () => `while (chance()) { ${body(true)} }`,
        () => `do { ${body(true)} } while (chance());`,
        () => `for ($i = 0; $i < 3 && chance(); $i++) { ${body(true)} }`,
        () => `foreach ((array) ${variable()} as ${variable()}) { ${body(true)} }`,
        () => `switch (${variable()}) { case ${literal()}: ${body()} case ${literal()}: break; default: ${body()} }`,
        () => `try { ${body()} risk(); ${body()} risk(); } catch (Exception) { ${body()} }`,
      );
    }
    return oneOf(
      () => `${variable()} = ${expression()};`,
      () => `${pick([place(), `${variable()}[]`, `${element()}[0]`])} = ${expression()};`,
      () => pick([`unset(${element()});`, `${variable()}++;`, `${place()} ??= ${operand()};`]),
      () => `if (${condition()}) ${isInLoop ? pick(['break', 'continue']) : 'return'};`,
      () => probe(variable()),
      () => probe(expression()),
    );
  }

  const block = (depth: number, isInLoop: boolean): string =>
    Array.from({ length: 1 + below(4) }, () => statement(depth, isInLoop)).join('\n');

  return Array.from({ length: count }, (_, index) => {
    const start = `$c = ${literal()}; $i = 0; ${below(3) ? `$d = ${literal()};` : ''}`;
    return `function f${index}(mixed $a, int|string|null $b) { ${start}\n${block(0, false)}\n${VARIABLES.map(probe).join(' ')} }`;
  });
}
