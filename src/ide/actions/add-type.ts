import type { PhpVersion } from '../../base/settings.ts';
import type { MemberSymbol } from '../../index/symbols.ts';
import type { Expr, FunctionLike, PropertyDeclaration } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import type { Document } from '../core/document.ts';
import { findMember } from '../core/entity.ts';
import { overridden } from '../core/family.ts';
import { type InferredType, inferredPropertyType, inferredTypesOf, typeOffsetOf } from '../core/inferred-types.ts';
import { isFunctionLike, type Site } from '../core/site.ts';
import { Importer } from '../editing/imports.ts';
import { writeNativeType } from '../editing/write-type.ts';
import type { CodeAction } from '../results.ts';
import { declarationHeadAt } from './declaration-head.ts';

const TYPED_PROPERTIES: PhpVersion = 70400;
const ONLY_FOR_RESULTS = /\b(?:void|static|^null)\b/;
/** For each kind of literal, the native types that take it. */
const TAKERS: Partial<Record<Expr['kind'], RegExp>> = {
  null: /^\?|\bnull\b/,
  bool: /\bbool\b/,
  int: /\b(?:int|float)\b/,
  float: /\bfloat\b/,
  string: /\bstring\b/,
  array: /\b(?:array|iterable)\b/,
};

/** A place where a type may be written. */
interface Slot {
  readonly subject: string;
  readonly type: InferredType | undefined;
  readonly offset: number;
  readonly isResult?: true;
  /** Whether PHP takes the type there. */
  accepts(native: string): boolean;
}

/** Declares an inferred type natively, where the project's version of PHP can express it. */
export function addTypeActions(document: Document, offset: number): CodeAction[] {
  const { file, project } = document;
  const site = declarationHeadAt(document, offset);
  return (site ? slotsAt(document, site) : []).flatMap((slot): CodeAction[] => {
    const importer = new Importer(document, offset);
    const native = slot.type && writeNativeType(slot.type, importer, project.settings.phpVersion);
    if (!native || !slot.accepts(native)) return [];
    const insertion = { start: slot.offset, end: slot.offset, text: slot.isResult ? `: ${native}` : `${native} ` };
    const edits = [...importer.edits(), insertion].map((edit) => ({ ...edit, file }));
    return [{ title: `Declare ${slot.subject} as ${native}`, kind: 'refactor', edits }];
  });
}

function slotsAt(document: Document, site: Site): Slot[] {
  const { node } = site;
  if (node.kind === 'properties') return propertySlots(document, site, node);
  return isFunctionLike(node) ? functionSlots(document, site, node) : [];
}

function propertySlots(document: Document, site: Site, node: PropertyDeclaration): Slot[] {
  const [item] = node.items;
  if (node.type || !item || document.project.settings.phpVersion < TYPED_PROPERTIES) return [];
  const { name, start } = item.name;
  if (isInherited(document, site, 'property', name)) return [];
  const accepts = (native: string): boolean =>
    !ONLY_FOR_RESULTS.test(native) && !/\bcallable\b/.test(native) && takesDefault(native, item.default);
  return [{ subject: `$${name}`, type: inferredPropertyType(document, site, node), offset: start, accepts }];
}

function functionSlots(document: Document, site: Site, node: FunctionLike): Slot[] {
  const method = node.kind === 'method' ? node.name.name : undefined;
  // PHP prescribes the signatures of the other magic methods.
  if (method !== undefined && /^__(?!construct$|invoke$)/i.test(method)) return [];
  const mayNarrow =
    method === undefined || /^__construct$/i.test(method) || !isInherited(document, site, 'method', method);
  const { params, returns } = inferredTypesOf(document, site, node);
  const ofParams = node.params.map(
    (param, index): Slot => ({
      subject: `$${param.variable.name}`,
      type: params[index],
      offset: typeOffsetOf(document.text, param),
      accepts: (native) => mayNarrow && !ONLY_FOR_RESULTS.test(native),
    }),
  );
  const accepts = (native: string): boolean =>
    native === 'void' ? node.kind !== 'arrowFunction' : alwaysGivesValue(document, site, node);
  return [...ofParams, { subject: 'the result', type: returns, offset: node.paramsEnd, isResult: true, accepts }];
}

/** The type may come from a doc comment, which the default is free to contradict. */
function takesDefault(native: string, value: Expr | undefined): boolean {
  return (value && TAKERS[value.kind])?.test(native) ?? true;
}

function isInherited(document: Document, site: Site, kind: MemberSymbol['kind'], name: string): boolean {
  const member = findMember(document.classAround(site), kind, name);
  return member !== undefined && overridden(member.owner, member.symbol).length > 0;
}

/** Under a declared type, even a nullable one, PHP refuses a bare `return` and the end of the body. */
function alwaysGivesValue(document: Document, site: Site, holder: FunctionLike): boolean {
  if (holder.isGenerator || holder.kind === 'arrowFunction') return true;
  let hasBareReturn = false;
  walk(holder, (node) => {
    hasBareReturn ||= node.kind === 'return' && !node.value;
    return node === holder || !isFunctionLike(node);
  });
  const frame = document.flowAt(site).frames.find(({ node }) => node === holder);
  return !hasBareReturn && frame?.reachesEnd !== 'yes';
}
