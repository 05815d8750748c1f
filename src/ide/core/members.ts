// Which members an access or a call reaches.
import { finish } from '../../base/task.ts';
import type { ClassInfo } from '../../index/project.ts';
import type { FunctionSymbol, MemberSymbol, MethodSymbol } from '../../index/symbols.ts';
import type { Expr, Name, Node } from '../../syntax/tree.ts';
import { classNamesOf } from '../../types/inspect.ts';
import { distinct } from './distinct.ts';
import type { Document } from './document.ts';
import { type Entity, findMember, keyOf, memberEntities } from './entity.ts';
import { kphpClassesOf } from './kphp-types.ts';
import type { Site } from './site.ts';
import { allSubtypes } from './subtypes.ts';

type MemberKind = MemberSymbol['kind'];

/** `site` is that of the access: a call, or a fetch of a property or constant. */
export function accessedMembers(document: Document, site: Site, kind: MemberKind, name: string): Entity[] {
  const receiver = receiverOf(site.node);
  if (!receiver) return [];
  // Most accesses name their class or go through `$this`, and so need no inference.
  const evident = findMember(evidentClass(document, site, receiver), kind, name);
  if (evident) return memberEntities([evident]);
  const inferred = distinct(inferredMembers(document, site), keyOf);
  return inferred.length > 0 ? inferred : membersOn(document, site, receiver, kind, name);
}

/** The members of that name in the classes that an expression or a class name stands for. */
export function membersOn(
  document: Document,
  site: Site,
  receiver: Name | Expr,
  kind: MemberKind,
  name: string,
): Entity[] {
  const classes = classesOf(document, site, receiver);
  const among = (candidates: readonly ClassInfo[]): Entity[] =>
    distinct(memberEntities(candidates.map((info) => findMember(info, kind, name))), keyOf);
  const found = among(classes);
  const [first] = classes;
  // A trait may use what only the classes that use it declare.
  const isInTrait = found.length === 0 && first?.symbol.classKind === 'trait';
  return isInTrait ? among(finish(allSubtypes(document.project, first))) : found;
}

/** The functions and methods that a call or an attribute runs. */
export function calledSymbols(document: Document, site: Site): (FunctionSymbol | MethodSymbol)[] {
  const { node } = site;
  const constructorOf = ({ resolved }: Name): MethodSymbol[] => {
    const method = document.findClass(resolved, site)?.findMethod('__construct');
    return method ? [method.symbol] : [];
  };
  if (node.kind === 'attribute') return constructorOf(node.name);
  if (node.kind === 'new' && node.class.kind === 'name') return constructorOf(node.class);
  if (node.kind !== 'call' && node.kind !== 'methodCall' && node.kind !== 'staticCall' && node.kind !== 'new')
    return [];
  const targets = document.flowAt(site).callOf(node)?.targets ?? [];
  return targets.flatMap(({ signature }) => signature.symbol ?? []);
}

export function receiverOf(node: Node): Name | Expr | undefined {
  switch (node.kind) {
    case 'methodCall':
    case 'propertyFetch':
      return node.object;
    case 'staticCall':
    case 'staticPropertyFetch':
    case 'classConstantFetch':
      return node.class;
    default:
      return undefined;
  }
}

function evidentClass(document: Document, site: Site, receiver: Name | Expr): ClassInfo | undefined {
  if (receiver.kind === 'name') return document.findClass(receiver.resolved, site);
  if (receiver.kind === 'classConstantFetch' && receiver.class.kind === 'name') {
    const isClassName = receiver.name.kind === 'identifier' && receiver.name.name.toLowerCase() === 'class';
    return isClassName ? document.findClass(receiver.class.resolved, site) : undefined;
  }
  if (receiver.kind === 'string') return document.project.findClass(receiver.value.replace(/^\\/, ''), document.file);
  const isOwnClass = receiver.kind === 'magicConstant' && receiver.name === '__CLASS__';
  // A closure may be bound to another object.
  const isThis = receiver.kind === 'variable' && receiver.name === 'this' && site.owner?.node.kind === 'method';
  return isOwnClass || isThis ? document.classAround(site) : undefined;
}

function classesOf(document: Document, site: Site, receiver: Name | Expr): ClassInfo[] {
  const evident = evidentClass(document, site, receiver);
  if (evident || receiver.kind === 'name') return evident ? [evident] : [];
  const inferred = classNamesOf(document.flowAt(site).typeOf(receiver));
  const names = inferred.length > 0 ? inferred : kphpClassesOf(document, receiver);
  return names.flatMap((name) => document.project.findClass(name, document.file) ?? []);
}

function inferredMembers(document: Document, site: Site): Entity[] {
  const { node } = site;
  const flow = document.flowAt(site);
  switch (node.kind) {
    case 'methodCall':
    case 'staticCall':
      return memberEntities(flow.callOf(node)?.targets.map(({ method }) => method?.member) ?? []);
    case 'propertyFetch':
    case 'staticPropertyFetch':
      return memberEntities(flow.propertyOf(node)?.targets.map(({ member }) => member) ?? []);
    case 'classConstantFetch':
      return memberEntities(flow.classConstantOf(node)?.targets.map(({ member }) => member) ?? []);
    default:
      return [];
  }
}
