import { describeError } from '../../base/input-error.ts';
import type { Span } from '../../base/span.ts';
import { parseTypeText } from '../../phpdoc/parse-type.ts';
import type { TypeNode } from '../../phpdoc/type-node.ts';
import { GLOBAL_SCOPE } from '../../syntax/names.ts';
import type { Expr } from '../../syntax/tree.ts';
import { codeTokens, errorAt, fragmentOf, parseFragment, soleExpression, wholeSpan } from './fragment.ts';
import { isSequence } from './holes.ts';
import { compilePattern, type Pattern, type Shape } from './pattern.ts';

export type Filter = { readonly name: string; readonly isNegated: boolean } & Condition;

type Condition =
  | { readonly kind: 'text'; readonly regex: RegExp }
  | { readonly kind: 'value'; readonly values: readonly FilterValue[] }
  | { readonly kind: 'type'; readonly type: TypeNode };

export interface FilterValue {
  readonly text: string;
  readonly shape: Shape;
  /** Undefined for a value that is no expression, such as a method named like a keyword. */
  readonly expression: Expr | undefined;
}

const FILTER_HEAD = /^\s*\$?([\w\x80-\uffff]*)\s*(!?)([=~:]?)/;

export function filteredName(filter: string): string {
  return FILTER_HEAD.exec(filter)?.[1] ?? '';
}

export function compileFilter(text: string, pattern: Pattern): Filter {
  const [head = '', name = '', negation, operator] = FILTER_HEAD.exec(text) ?? [];
  const fail = (start: number, end: number, problem: string): Error => errorAt('filter', text, { start, end }, problem);
  if (name === '') throw fail(0, 1, "expected a capture's name, as in x=1, x~regex or x:type");
  if (!operator) throw fail(head.length, head.length, 'expected one of the operators = != ~ !~ : !:');
  const [hole] = pattern.captures.get(name) ?? [];
  if (!hole) {
    const known = [...pattern.captures.keys()].join(', ') || 'nothing';
    throw fail(
      text.indexOf(name),
      text.indexOf(name) + name.length,
      `the pattern has no ${name}; it captures ${known}`,
    );
  }
  const argument = text.slice(head.length);
  const common = { name, isNegated: negation === '!' };
  if (argument.trim() === '') throw fail(text.length, text.length, `expected something after ${operator}`);
  if (operator === '=') return { ...common, kind: 'value', values: filterValues(text, head.length, isSequence(hole)) };
  if (operator === '~') return { ...common, kind: 'text', regex: compileRegex('filter', text, head.length) };
  const { type, end, error } = parseTypeText(argument, head.length, GLOBAL_SCOPE);
  if (!type) throw fail(end, end, error?.message ?? 'expected a type');
  if (text.slice(end).trim() !== '') throw fail(end, text.length, 'the type ends before this');
  return { ...common, kind: 'type', type };
}

/** Takes the text from `start` on as a JavaScript regular expression, with the spellings of Go's that it lacks. */
export function compileRegex(role: string, text: string, start: number): RegExp {
  const [prefix = '', flags = ''] = /^\(\?([ims]+)\)/.exec(text.slice(start)) ?? [];
  const source = text
    .slice(start + prefix.length)
    .replace(/\\.|\(\?P<|\[:[a-z]+:\]/g, (part) => GO_SPELLINGS.get(part) ?? part);
  try {
    return new RegExp(source, source.includes('\\p{') ? `${flags}u` : flags);
  } catch (error) {
    const cause = describeError(error).replace(/^.*: /s, '').toLowerCase();
    throw errorAt(role, text, { start, end: text.length }, `this is no regular expression: ${cause}`);
  }
}

const GO_SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['\\A', '^'],
  ['\\z', '$'],
  ['(?P<', '(?<'],
  ['[:alpha:]', 'A-Za-z'],
  ['[:alnum:]', 'A-Za-z0-9'],
  ['[:digit:]', '0-9'],
  ['[:lower:]', 'a-z'],
  ['[:upper:]', 'A-Z'],
  ['[:space:]', '\\s'],
  ['[:word:]', '\\w'],
]);

/** The values for a sequence are patterns; any others are literal code. */
function filterValues(filter: string, start: number, arePatterns: boolean): FilterValue[] {
  return splitAtCommas(filter, start).map(({ start: from, end }) => {
    const text = filter.slice(from, end).trim();
    if (text === '') throw errorAt('filter', filter, { start: from, end }, 'expected a value');
    if (arePatterns) {
      const shape = compilePattern(text, [], 'filter value');
      return { text, shape, expression: shape.expression };
    }
    const fragment = fragmentOf('filter value', text);
    const expression =
      /^\w+$/.test(text) && codeTokens(fragment)[0]?.kind === 'keyword'
        ? undefined
        : soleExpression(parseFragment(fragment, []));
    return { text, shape: { source: fragment.source, holes: new Map(), captures: new Map() }, expression };
  });
}

function splitAtCommas(filter: string, start: number): Span[] {
  const fragment = fragmentOf('filter', filter.slice(start));
  const shift = start - wholeSpan(fragment).start;
  const parts: Span[] = [];
  let from = start;
  let depth = 0;
  for (const token of codeTokens(fragment).filter(({ kind }) => kind === 'symbol')) {
    const symbol = fragment.source.charAt(token.end - 1);
    if ('([{'.includes(symbol)) depth++;
    else if (')]}'.includes(symbol)) depth--;
    else if (symbol === ',' && depth === 0) {
      parts.push({ start: from, end: token.start + shift });
      from = token.end + shift;
    }
  }
  return [...parts, { start: from, end: filter.length }];
}
