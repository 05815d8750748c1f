import type { ClassConstantTarget, MethodTarget, PropertyTarget } from '../../flow/result.ts';
import { instanceOf } from '../../flow/symbols/callables.ts';
import { membersOf } from '../../flow/symbols/members.ts';
import type { ClassInfo } from '../../index/project.ts';
import type { Expr, Name } from '../../syntax/tree.ts';
import { classNamesOf } from '../../types/inspect.ts';
import { objectOf, type Type } from '../../types/type.ts';
import { unionOf } from '../../types/union.ts';
import { distinct } from '../core/distinct.ts';
import { isConstructor } from '../core/entity.ts';
import type { Member } from '../core/family.ts';
import { kphpClassesOf } from '../core/kphp-types.ts';
import { receiverOf } from '../core/members.ts';
import { isIdentifier } from '../core/names.ts';
import { ownersOf, type Site, siteAt } from '../core/site.ts';
import { symbolKindOf } from '../navigation/symbol-item.ts';
import type { CompletionItem } from '../results.ts';
import { parameterText, typeText } from '../text/declaration.ts';
import { ffiCandidates } from './ffi.ts';
import { type Candidate, callInsertion, Relevance, type Request, words, wordsUsedIn } from './request.ts';
import { traitUsers } from './trait-users.ts';

export interface Access {
  readonly type: Type;
  /** `own` is `parent::`, `self::` and their kin in an object, which reach instance methods too. */
  readonly form: 'instance' | 'static' | 'own';
  /** The class whose hidden members are visible. */
  readonly from: ClassInfo | undefined;
  /** The method around a `parent::`, which is the one most likely to be called. */
  readonly overriding?: string;
}

/** After `->` or `::`. */
export function memberCandidates(request: Request): Candidate[] {
  const { document, start, before } = request;
  const operator = start - (before.length - before.trimEnd().length) - 1;
  const site = siteAt(document.tree, operator);
  const receiver = receiverOf(site.node);
  if (!receiver) return [];
  const frame = document.flowAt(site).frameAt(operator);
  const type = receiverType(request, site, receiver);
  const from = frame.selfClass;
  if (document.text[operator] === '>')
    return ffiCandidates(request, receiver) ?? withTraitUsers(request, { type, from, form: 'instance' });
  const isOwn =
    receiver.kind === 'name' && frame.thisType && classNamesOf(type).some((name) => from?.isSubtypeOf(name));
  const method = [...ownersOf(site)].find(({ node }) => node.kind === 'method')?.node;
  const isParent = receiver.kind === 'name' && receiver.resolved === 'parent';
  const overriding = isParent && method?.kind === 'method' ? method.name.name : undefined;
  return [
    ...withTraitUsers(request, { type: instanceOf(type), from, form: isOwn ? 'own' : 'static', overriding }),
    ...(request.typed.startsWith('$') ? [] : words(['class'], 'keyword', -1)),
  ];
}

/** A trait may use on itself what all the classes that use it have. */
function withTraitUsers(request: Request, access: Access): Candidate[] {
  const own = candidatesOn(request, access);
  const { from, type } = access;
  if (from?.symbol.classKind !== 'trait' || !classNamesOf(type).includes(from.name)) return own;
  const [first = [], ...others] = traitUsers(request.document.project, from).map((user) =>
    candidatesOn(request, { ...access, type: objectOf(user.name), from: user }),
  );
  const namesInOthers = others.map((candidates) => new Set(candidates.map(({ name }) => name)));
  const shared = first.filter(({ name }) => namesInOthers.every((names) => names.has(name)));
  return distinct([...own, ...shared], ({ name }) => name);
}

export function candidatesOn(request: Request, access: Access): Candidate[] {
  const { methods, properties, constants } = membersOf(request.document.codebase, access.type);
  const isInstance = access.form === 'instance';
  const isOffered = ({ member }: { member: Member | undefined }): boolean => !member || isVisible(member, access.from);
  const fitting = properties.filter(
    (each) => isOffered(each) && isInstance !== (each.member?.symbol.isStatic ?? false),
  );
  const ofProperties = fitting.map((property) => propertyCandidate(request, access, property));
  if (request.typed.startsWith('$')) return isInstance ? [] : ofProperties;
  return [
    ...(isInstance ? [] : constants.filter(isOffered).flatMap((each) => constantCandidate(request, access, each))),
    ...methods.filter(isOffered).flatMap((method) => methodCandidate(request, access, method)),
    ...ofProperties,
  ];
}

function receiverType({ document }: Request, site: Site, receiver: Name | Expr): Type {
  const flow = document.flowAt(site);
  if (receiver.kind === 'name') {
    const { selfClass } = flow.frameAt(receiver.start);
    const own = receiver.resolved === 'self' || receiver.resolved === 'static' ? selfClass : undefined;
    return objectOf((own ?? document.findClass(receiver.resolved, site))?.name ?? '');
  }
  const type = flow.typeOf(receiver);
  const inferred = type.kind === 'mixed' ? kphpClassesOf(document, receiver) : [];
  return inferred.length > 0 ? unionOf(inferred.map((name) => objectOf(name))) : type;
}

function isVisible({ symbol, declaringClass }: Member, from: ClassInfo | undefined): boolean {
  if (symbol.visibility === 'public') return true;
  if (!from || symbol.visibility === 'private') return from?.name === declaringClass.name;
  return from.isSubtypeOf(declaringClass.name) || declaringClass.isSubtypeOf(from.name);
}

function methodCandidate(request: Request, access: Access, { member, signature, via }: MethodTarget): Candidate[] {
  if (!member) return [];
  const { name, isStatic } = member.symbol;
  const isMagic = name.startsWith('__');
  // A facade forwards static calls to the instance methods of its mixin.
  if (access.form === 'static' && !isStatic && via !== 'mixin') return [];
  if (isConstructor(member.symbol) && access.form !== 'own') return [];
  const isOdd = isMagic || (access.form === 'instance' ? isStatic : !isStatic && access.overriding === undefined);
  const bonus = name === access.overriding ? Relevance.expected : isOdd ? Relevance.unlikely : 0;
  const build = (): CompletionItem => ({
    ...commonFields(member),
    label: name,
    signature: `(${signature.params.map(parameterText).join(', ')})`,
    description: signature.hasDeclaredReturn ? typeText(signature.returns) : undefined,
    ...callInsertion(request, name, signature.params.length > 0),
  });
  return [{ name, relevance: relevanceOf(request, access, member) + bonus, build }];
}

function propertyCandidate(request: Request, access: Access, property: PropertyTarget & { name: string }): Candidate {
  const { member, type } = property;
  const name = access.form === 'instance' ? property.name : `$${property.name}`;
  const isPlain = isIdentifier(property.name);
  const build = (): CompletionItem | undefined =>
    isPlain
      ? { kind: 'property', ...(member && commonFields(member)), label: name, description: typeText(type), text: name }
      : undefined;
  return { name, relevance: member ? relevanceOf(request, access, member) : Relevance.near, build };
}

function constantCandidate(request: Request, access: Access, { member, type }: ClassConstantTarget): Candidate[] {
  if (!member) return [];
  const { name, isEnumCase, value } = member.symbol;
  const description = isEnumCase ? value?.text : typeText(type);
  const build = (): CompletionItem => ({ ...commonFields(member), label: name, description, text: name });
  return [{ name, relevance: relevanceOf(request, access, member) + (isEnumCase ? Relevance.local : 0), build }];
}

function commonFields({ symbol, declaringClass }: Member): Pick<CompletionItem, 'kind' | 'key' | 'isDeprecated'> {
  return {
    kind: symbolKindOf(symbol),
    key: { kind: symbol.kind, name: symbol.name, owner: declaringClass.name },
    isDeprecated: symbol.deprecated === undefined ? undefined : true,
  };
}

function relevanceOf({ document }: Request, { type }: Access, { symbol, declaringClass }: Member): number {
  const isOwn = classNamesOf(type).includes(declaringClass.name);
  return (
    (isOwn ? Relevance.near : 0) +
    (wordsUsedIn(document).has(symbol.name) ? Relevance.usedInFile : 0) +
    (symbol.name.startsWith('_') ? Relevance.unlikely : 0)
  );
}
