// Names that PHP takes as strings: callbacks, `define`, `compact`, existence checks and qualified class names.

import type { NameKind } from '../../index/project.ts';
import type { MemberSymbol } from '../../index/symbols.ts';
import { calledName } from '../../rules/support/position.ts';
import { withoutLeadingBackslash } from '../../syntax/names.ts';
import type { Argument, CallLike, Expr, Node, StringLiteral } from '../../syntax/tree.ts';
import { someAtom } from '../../types/type.ts';
import type { Document } from './document.ts';
import { type Entity, findMember, memberEntities } from './entity.ts';
import { membersOn } from './members.ts';
import { exactly, IDENTIFIER, nameOccurrence } from './names.ts';
import type { Occurrence, OccurrenceKind } from './occurrence.ts';
import type { Site } from './site.ts';
import { resolveVariable } from './variables.ts';

const MAX_NAME_LENGTH = 250;
const NAME = new RegExp(`^(\\\\*${IDENTIFIER}(?:\\\\+${IDENTIFIER})*)(?:::(${IDENTIFIER}))?$`);

/** What each argument of a built-in names. */
const NAMING_FUNCTIONS: ReadonlyMap<string, readonly (NameKind | 'method' | 'property' | undefined)[]> = new Map([
  ['class_alias', ['class']],
  ['class_exists', ['class']],
  ['enum_exists', ['class']],
  ['interface_exists', ['class']],
  ['trait_exists', ['class']],
  ['is_a', [undefined, 'class']],
  ['is_subclass_of', [undefined, 'class']],
  ['function_exists', ['function']],
  ['is_callable', ['function']],
  ['constant', ['constant']],
  ['define', ['constant']],
  ['defined', ['constant']],
  ['method_exists', ['class', 'method']],
  ['property_exists', ['class', 'property']],
] as const);

export function stringOccurrences(document: Document, site: Site, literal: StringLiteral): Occurrence[] {
  const isPlain = literal.quote === 'single' || literal.quote === 'double';
  if (!isPlain || literal.value.length > MAX_NAME_LENGTH) return [];
  const start = literal.start + 1;
  const end = literal.end - 1;
  const [, name, member] = NAME.exec(document.text.slice(start, end)) ?? [];
  if (name === undefined || document.text[end] !== document.text[literal.start]) return [];

  const qualified = exactly(withoutLeadingBackslash(name.replace(/\\+/g, '\\')));
  const named = (kind: NameKind): Occurrence => ({
    ...nameOccurrence(document, site, 'string', kind, { start, end: start + name.length }, qualified),
    isAbsolute: true,
  });
  const ending = (kind: OccurrenceKind, last: string, resolve: () => Entity[]): Occurrence => {
    return { kind, name: last, start: end - last.length, end, access: 'read', medium: 'string', site, resolve };
  };
  const memberOf = (receiver: Expr, kind: MemberSymbol['kind']): Occurrence =>
    ending(kind, name, () => membersOn(document, site, receiver, kind, name));

  const passed = passing(site);
  const callee = (passed?.call.kind === 'call' && calledName(passed.call)) || '';
  if (member !== undefined) {
    const kind = NAMING_FUNCTIONS.get(callee)?.[0] === 'constant' ? 'classConstant' : 'method';
    const resolve = (): Entity[] =>
      memberEntities([findMember(document.findClass(qualified.resolved, site), kind, member)]);
    return [named('class'), ending(kind, member, resolve)];
  }
  if (callee === 'compact' || isGlobalsKey(site)) {
    const scope = callee === 'compact' ? site : { node: document.tree, parent: undefined, owner: undefined };
    return [ending('variable', name, () => [resolveVariable(document, scope, name)])];
  }
  const role = passed && NAMING_FUNCTIONS.get(callee)?.[passed.call.args.indexOf(passed.argument)];
  if (role === 'method' || role === 'property') return [memberOf(passed?.call.args[0]?.value ?? literal, role)];
  if (role) return [{ ...named(role), access: callee === 'define' ? 'declaration' : 'read' }];

  const [receiver, method] = pairAround(site) ?? [];
  const isPassedAsCallable = (value: Site | undefined): boolean => takesCallable(document, value);
  if (receiver === literal && method?.kind === 'string' && isPassedAsCallable(site.parent?.parent))
    return [named('class')];
  if (receiver && method === literal && (receiver.kind !== 'string' || isPassedAsCallable(site.parent?.parent)))
    return [memberOf(receiver, 'method')];
  if (name.includes('\\') && document.project.findClass(qualified.resolved, document.file)) return [named('class')];
  const callback = named('function');
  const resolve = (): readonly Entity[] => {
    const functions = callback.resolve();
    return functions.length > 0 && isPassedAsCallable(site) ? functions : [];
  };
  return passed ? [{ ...callback, resolve }] : [];
}

function passing({ parent }: Site): { argument: Argument; call: CallLike } | undefined {
  const call = parent?.parent?.node;
  return parent?.node.kind === 'argument' && call && 'argsStart' in call ? { argument: parent.node, call } : undefined;
}

function isGlobalsKey({ parent }: Site): boolean {
  const outer = parent?.node;
  return outer?.kind === 'offset' && outer.base.kind === 'variable' && outer.base.name === 'GLOBALS';
}

/** The two values of the array, such as `[$object, 'method']`, that the site is an item of. */
function pairAround(site: Site): Expr[] | undefined {
  const array: Node | undefined = site.parent?.parent?.node;
  if (array?.kind !== 'array' || array.items.length !== 2) return undefined;
  const values = array.items.flatMap((item) => (item && !item.key ? [item.value] : []));
  return values.length === 2 ? values : undefined;
}

function takesCallable(document: Document, value: Site | undefined): boolean {
  const passed = value && passing(value);
  const targets = (passed && document.flowAt(value).callOf(passed.call)?.targets) ?? [];
  return targets.some(({ args }) => {
    const expected = args.find(({ argument }) => argument === passed?.argument)?.parameter?.type;
    return expected !== undefined && someAtom(expected, ({ kind }) => kind === 'callable');
  });
}
