// How messages name things. They hold no paths or line numbers, so that a baseline can store them.
import type { RelatedLocation } from '../../base/finding.ts';
import type { Span } from '../../base/span.ts';
import type { MemberInfo } from '../../index/project.ts';
import type { DeclaredSymbol, MemberSymbol } from '../../index/symbols.ts';
import { shortName } from '../../syntax/names.ts';
import type { CallLike, FunctionLike, SourceFile } from '../../syntax/tree.ts';
import { printType } from '../../types/print.ts';
import type { Type } from '../../types/type.ts';
import type { RuleContext } from '../rule.ts';
import { enclosingClass } from './position.ts';

/** A large array shape would bury the rest of the message. */
const MAX_TYPE_LENGTH = 200;
const WORD = /[\w\\]+|\S/y;

export function className(name: string): string {
  return name.startsWith('class@anonymous') ? 'class@anonymous' : shortName(name);
}

export function typeName(type: Type): string {
  return shortened(printType(type, 'short'));
}

/** Two types that a message sets side by side, with namespaces if they would look alike without. */
export function typeNames(a: Type, b: Type): [string, string] {
  const style = typeName(a).replace('|null', '') === typeName(b).replace('|null', '') ? 'full' : 'short';
  return [shortened(printType(a, style)), shortened(printType(b, style))];
}

/** `f()`, `A::f()`, `A::$b` or `A::C`. */
export function symbolName(symbol: DeclaredSymbol): string {
  switch (symbol.kind) {
    case 'class':
    case 'constant':
      return className(symbol.name);
    case 'function':
      return `${shortName(symbol.name)}()`;
    default:
      return memberName(symbol.owner, symbol.kind, symbol.name);
  }
}

export function memberName(owner: string, kind: MemberSymbol['kind'], name: string): string {
  return `${className(owner)}::${kind === 'property' ? '$' : ''}${name}${kind === 'method' ? '()' : ''}`;
}

export function calleeName(symbol: DeclaredSymbol | undefined): string {
  return symbol ? symbolName(symbol) : 'the closure';
}

/** `a`, `a and b`, or `a, b, c and 4 more`. */
export function listed(items: readonly string[], most = 3): string {
  const parts = items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : [...items];
  const last = parts.pop() ?? '';
  return parts.length === 0 ? last : `${parts.join(', ')} and ${last}`;
}

export function declaredAt(
  declared: DeclaredSymbol | MemberInfo<MemberSymbol> | undefined,
): RelatedLocation[] | undefined {
  const symbol = declared && 'symbol' in declared ? declared.symbol : declared;
  if (!symbol || symbol.builtin) return undefined;
  const { start, end } = symbol.nameSpan;
  return [{ file: symbol.file, start, end, message: `${symbolName(symbol)} is declared here` }];
}

/** The first word of a node, so that a finding on a long one underlines only its keyword. */
export function keywordOf({ text }: SourceFile, { start }: Span): Span {
  WORD.lastIndex = start;
  return { start, end: start + (WORD.exec(text)?.[0].length ?? 0) };
}

/** What to underline for a fault of a whole call. */
export function calleeSpan(call: CallLike): Span {
  if (call.kind === 'methodCall' || call.kind === 'staticCall') return call.name;
  const callee = call.kind === 'call' ? call.callee : call.class;
  if (callee.kind === 'class') return { start: call.start, end: call.start + 'new'.length };
  return callee.kind === 'closure' ? { start: call.argsStart, end: call.end } : callee;
}

/** For the visited function, or one around the visited node. */
export function functionName(node: FunctionLike, context: RuleContext): string {
  if (node.kind === 'function') return `${node.name.name}()`;
  if (node.kind !== 'method') return 'the closure';
  return memberName(enclosingClass(context)?.name?.name ?? 'class@anonymous', 'method', node.name.name);
}

function shortened(type: string): string {
  return type.length > MAX_TYPE_LENGTH ? `${type.slice(0, MAX_TYPE_LENGTH)}…` : type;
}
