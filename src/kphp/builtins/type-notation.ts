// The types of built-ins as text: `string|false`, `^1[*]`, `callable(^2[*]):any`, `instance<^2>`.
import type { BuiltinPrimitive, BuiltinType } from './model.ts';
import { Tokens } from './tokens.ts';

/** Where the compiler puts the classes that its declarations write as `@tl\Name`. */
export const TL_NAMESPACE = 'VK\\TL';

/** Real declarations nest three deep; the cap keeps a damaged file from overflowing the stack. */
const MAX_DEPTH = 40;

const PRIMITIVES: ReadonlyMap<string, BuiltinPrimitive> = new Map([
  ...(
    [
      'any',
      'array',
      'bool',
      'callable',
      'false',
      'float',
      'int',
      'mixed',
      'null',
      'object',
      'regexp',
      'string',
      'void',
    ] as const
  ).map((name) => [name, name] as const),
  ['boolean', 'bool'],
  ['true', 'bool'],
  ['integer', 'int'],
  ['double', 'float'],
  ['_tmp_string', 'string'],
]);

export function parseBuiltinType(text: string): BuiltinType {
  return readType(new Tokens(text), '');
}

export function orNull(type: BuiltinType): BuiltinType {
  const types = type.kind === 'union' ? type.types : [type];
  const holdsNull = types.some((one) => one.kind === 'primitive' && (one.name === 'null' || one.name === 'mixed'));
  return holdsNull ? type : { kind: 'union', types: [...types, { kind: 'primitive', name: 'null' }] };
}

export function resolveBuiltinName(text: string, namespace: string): string {
  if (text.startsWith('@tl\\')) return TL_NAMESPACE + text.slice('@tl'.length);
  if (text.startsWith('\\')) return text.slice(1);
  return namespace === '' ? text : `${namespace}\\${text}`;
}

export function readType(tokens: Tokens, namespace: string, depth = 0): BuiltinType {
  if (depth > MAX_DEPTH) tokens.fail('a type that is less deeply nested');
  const inner = (): BuiltinType => readType(tokens, namespace, depth + 1);
  if (tokens.accept('?')) return orNull(inner());
  const types: BuiltinType[] = [];
  do types.push(withSuffixes(tokens, readAtom(tokens, namespace, inner)));
  while (tokens.accept('|'));
  return types.length === 1 && types[0] ? types[0] : { kind: 'union', types };
}

function withSuffixes(tokens: Tokens, atom: BuiltinType): BuiltinType {
  let type = atom;
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    if (tokens.accept('[', ']')) type = { kind: 'arrayOf', element: type };
    else if (tokens.accept('[', '*', ']')) type = { kind: 'elementOf', container: type };
    else break;
  }
  return type;
}

function readAtom(tokens: Tokens, namespace: string, inner: () => BuiltinType): BuiltinType {
  if (tokens.accept('(')) return closedBy(tokens, ')', inner());
  if (tokens.peek().text === '^') {
    const index = readArgumentIndex(tokens);
    return { kind: tokens.accept('(', ')') ? 'callbackResult' : 'argument', index };
  }
  if (tokens.accept('array', '<')) return closedBy(tokens, '>', { kind: 'arrayOf', element: inner() });
  if (tokens.accept('future', '<')) return closedBy(tokens, '>', { kind: 'future', element: inner() });
  if (tokens.accept('future_queue', '<')) return closedBy(tokens, '>', { kind: 'futureQueue', element: inner() });
  if (tokens.accept('tuple', '(')) return { kind: 'tuple', types: readList(tokens, inner) };
  if (tokens.accept('callable', '(')) {
    const params = readList(tokens, inner);
    return { kind: 'signature', params, returns: tokens.accept(':') ? inner() : { kind: 'primitive', name: 'void' } };
  }
  if (tokens.accept('instance', '<')) {
    return closedBy(tokens, '>', { kind: 'instanceNamedBy', index: readArgumentIndex(tokens) });
  }
  if (tokens.accept('ffi_scope', '<')) {
    return closedBy(tokens, '>', { kind: 'scopeNamedBy', index: readArgumentIndex(tokens) });
  }
  if (tokens.accept('ffi_cdata', '<')) {
    const scope = tokens.take('word', 'the name of an FFI scope');
    tokens.expect(',');
    return closedBy(tokens, '>', { kind: 'cdata', scope, cType: tokens.textUntil('>') });
  }
  const word = tokens.take('word', 'a type');
  const name = PRIMITIVES.get(word);
  return name ? { kind: 'primitive', name } : { kind: 'class', name: resolveBuiltinName(word, namespace) };
}

function closedBy(tokens: Tokens, bracket: string, type: BuiltinType): BuiltinType {
  tokens.expect(bracket);
  return type;
}

function readArgumentIndex(tokens: Tokens): number {
  tokens.expect('^');
  if (!/^[1-9]\d?$/.test(tokens.peek().text)) tokens.fail('the number of an argument');
  return Number(tokens.next().text) - 1;
}

function readList(tokens: Tokens, inner: () => BuiltinType): BuiltinType[] {
  const types: BuiltinType[] = [];
  while (!tokens.accept(')')) {
    if (types.length > 0) tokens.expect(',');
    types.push(inner());
    if (tokens.peek().kind === 'variable') tokens.next();
  }
  return types;
}

/** The inverse of `parseBuiltinType`. */
export function printBuiltinType(type: BuiltinType): string {
  switch (type.kind) {
    case 'primitive':
    case 'class':
      return type.name;
    case 'arrayOf':
      return `${printOperand(type.element)}[]`;
    case 'elementOf':
      return `${printOperand(type.container)}[*]`;
    case 'future':
      return `future<${printBuiltinType(type.element)}>`;
    case 'futureQueue':
      return `future_queue<${printBuiltinType(type.element)}>`;
    case 'union':
      return type.types.map(printOperand).join('|');
    case 'tuple':
      return `tuple(${type.types.map(printBuiltinType).join(', ')})`;
    case 'signature':
      return `callable(${type.params.map(printBuiltinType).join(', ')}):${printBuiltinType(type.returns)}`;
    case 'argument':
      return `^${type.index + 1}`;
    case 'callbackResult':
      return `^${type.index + 1}()`;
    case 'instanceNamedBy':
      return `instance<^${type.index + 1}>`;
    case 'scopeNamedBy':
      return `ffi_scope<^${type.index + 1}>`;
    case 'cdata':
      return `ffi_cdata<${type.scope}, ${type.cType}>`;
  }
}

function printOperand(type: BuiltinType): string {
  const text = printBuiltinType(type);
  return type.kind === 'union' || type.kind === 'signature' ? `(${text})` : text;
}
