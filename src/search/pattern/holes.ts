// The variables and matcher expressions of a pattern.
import type { Span } from '../../base/span.ts';
import type { Expr, Node } from '../../syntax/tree.ts';
import { codeTokens, type Fragment, fragmentError } from './fragment.ts';

const MATCHER_CLASSES = ['*', '+', 'int', 'float', 'num', 'str', 'char', 'const', 'var', 'func', 'expr'] as const;

export interface Hole extends Span {
  /** `_` if it captures nothing. */
  readonly name: string;
  /** `any` for a plain variable. */
  readonly accepts: (typeof MATCHER_CLASSES)[number] | 'any';
}

export const ANONYMOUS = '_';

const MATCHER = /\$\s*\{\s*(["'])(.*?)\1\s*\}/y;
const CAPTURE_NAME = /^[a-z_\x80-\uffff][\w\x80-\uffff]*$/i;
const VARIABLE = /\$[a-z_\x80-\uffff][\w\x80-\uffff]*/gi;

/** In order. */
export function findHoles(fragment: Fragment): Hole[] {
  const { source } = fragment;
  return codeTokens(fragment).flatMap(({ kind, start, end }): Hole[] => {
    // In a string, one token holds both variables of `$a[$b]`.
    if (kind === 'variable')
      return Array.from(source.slice(start, end).matchAll(VARIABLE), (found) => plainHole(start, found));
    MATCHER.lastIndex = start;
    const found = kind === 'symbol' && end === start + 1 ? MATCHER.exec(source) : null;
    return found ? [matcherHole(fragment, { start, end: MATCHER.lastIndex }, found[2] ?? '')] : [];
  });
}

function plainHole(tokenStart: number, { 0: text, index }: RegExpExecArray): Hole {
  return { start: tokenStart + index, end: tokenStart + index + text.length, name: text.slice(1), accepts: 'any' };
}

function matcherHole(fragment: Fragment, span: Span, matcher: string): Hole {
  const colon = matcher.indexOf(':');
  const name = colon < 0 ? ANONYMOUS : matcher.slice(0, colon);
  const written = matcher.slice(colon + 1);
  const accepts = MATCHER_CLASSES.find((known) => known === written);
  if (!accepts)
    throw fragmentError(fragment, span, `"${written}" is no matcher class; use one of ${MATCHER_CLASSES.join(' ')}`);
  if (!CAPTURE_NAME.test(name))
    throw fragmentError(fragment, span, `"${name}" cannot name a capture; use letters, digits and _`);
  return { ...span, name, accepts };
}

export function isSequence({ accepts }: Hole): boolean {
  return accepts === '*' || accepts === '+';
}

/** The hole that a node of a pattern or template stands for. `holes` are keyed by their start. */
export function holeAt<T extends Span>(holes: ReadonlyMap<number, T>, node: Node): T | undefined {
  if (node.kind !== 'variable' && node.kind !== 'identifier') return undefined;
  const hole = holes.get(node.start);
  return hole?.end === node.end ? hole : undefined;
}

/** The expression or variable of a list item that has nothing else, such as a key, a name or a type. */
export function bareContent(item: Node): Node {
  switch (item.kind) {
    case 'argument':
      return item.name || item.unpack ? item : item.value;
    case 'arrayItem':
      return item.key || item.unpack || item.byRef ? item : item.value;
    case 'expressionStatement':
      return item.expr;
    case 'parameter':
    case 'closureUse':
    case 'staticVariable':
      return item.start === item.variable.start && item.end === item.variable.end ? item.variable : item;
    default:
      return item;
  }
}

const EXPRESSION_KINDS: Readonly<Record<Exclude<Expr['kind'], 'missing'>, true>> = {
  int: true,
  float: true,
  string: true,
  bool: true,
  null: true,
  interpolated: true,
  magicConstant: true,
  array: true,
  variable: true,
  variableVariable: true,
  constant: true,
  offset: true,
  propertyFetch: true,
  staticPropertyFetch: true,
  classConstantFetch: true,
  call: true,
  methodCall: true,
  staticCall: true,
  new: true,
  closure: true,
  arrowFunction: true,
  assign: true,
  compoundAssign: true,
  incDec: true,
  unary: true,
  binary: true,
  instanceof: true,
  ternary: true,
  cast: true,
  isset: true,
  empty: true,
  clone: true,
  include: true,
  eval: true,
  exit: true,
  print: true,
  throw: true,
  yield: true,
  yieldFrom: true,
  match: true,
};

/** A piece of an interpolated string is none. */
export function isExpression(node: Node): node is Expr {
  return Object.hasOwn(EXPRESSION_KINDS, node.kind) && !(node.kind === 'string' && node.quote === 'part');
}

export function holeAccepts({ accepts }: Hole, node: Node): boolean {
  const { kind } = node;
  switch (accepts) {
    case 'any':
    case '*':
    case '+':
      // The text of an anonymous class holds the arguments of its `new`, so it is no whole of its own.
      return kind !== 'missing' && (kind !== 'class' || node.name !== undefined);
    case 'int':
    case 'float':
      return kind === accepts;
    case 'num':
      return kind === 'int' || kind === 'float';
    case 'str':
      return kind === 'string' && node.quote !== 'part';
    case 'char':
      return kind === 'string' && node.quote !== 'part' && node.value.length === 1;
    case 'const':
      return kind === 'constant' || kind === 'classConstantFetch' || kind === 'bool' || kind === 'null';
    case 'var':
      return kind === 'variable' || kind === 'variableVariable';
    case 'func':
      return kind === 'closure' || kind === 'arrowFunction';
    case 'expr':
      return isExpression(node);
  }
}
