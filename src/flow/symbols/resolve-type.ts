// From a type as written to the type that it means.

import type { ClassInfo } from '../../index/project.ts';
import type * as Doc from '../../phpdoc/type-node.ts';
import { shortName } from '../../syntax/names.ts';
import { generalArray, isArray, readOffset } from '../../types/arrays.ts';
import { toArrayKey } from '../../types/casts.ts';
import { NO_CLASSES } from '../../types/hierarchy.ts';
import { boundOf, classNamesOf } from '../../types/inspect.ts';
import { intersect } from '../../types/narrow.ts';
import { isSubtype } from '../../types/relations.ts';
import { TemplateInference } from '../../types/templates.ts';
import {
  arrayOf,
  CLASS_STRING,
  classNameLiteral,
  classStringOf,
  closureOf,
  type Field,
  field,
  floatLiteral,
  intLiteral,
  listOf,
  MIXED,
  NONE,
  OBJECT,
  objectOf,
  shapeOf,
  stringLiteral,
  type TemplateType,
  type Type,
  tupleOf,
} from '../../types/type.ts';
import { lenient, mapAtoms, nullable, union, unionOf } from '../../types/union.ts';
import { keyValueOf, normaliseKey } from '../../types/values.ts';
import { limitSize } from '../../types/widen.ts';
import type { CallFacts } from '../result.ts';
import type { Codebase, SharedCache } from './codebase.ts';
import { classConstantType, constantType } from './constants.ts';
import { classTemplates, withImpliedKey } from './generics.ts';
import { keywordType } from './keywords.ts';
import { bindStatic } from './specialise.ts';

/** Where a type is written. */
export interface TypeContext {
  readonly selfClass?: ClassInfo | undefined;
  /** The class or trait that holds the text, and so its templates and aliases; by default `selfClass`. */
  readonly owner?: ClassInfo | undefined;
  /** Those of the function, innermost first. */
  readonly templates?: readonly TemplateType[];
  /** Set while the result of one call is worked out. */
  readonly call?: CallFacts | undefined;
}

export function resolveType(codebase: Codebase, node: Doc.TypeNode, context: TypeContext = {}): Type {
  const resolve = (inner: Doc.TypeNode): Type => resolveType(codebase, inner, context);
  switch (node.kind) {
    case 'keyword':
      if (node.name === '$this') return resolveStatic('this', NONE, context);
      return keywordType(codebase, node.name, node.args.length > 0 ? node.args.map(resolve) : NONE);
    case 'class':
      return resolveClass(codebase, node, context);
    case 'template': {
      const template = findTemplate(codebase, node.name, context);
      return template ? (context.call?.template(template) ?? template) : MIXED;
    }
    case 'literal':
      if (typeof node.value === 'string') return stringLiteral(node.value);
      return node.of === 'int' ? intLiteral(node.value) : floatLiteral(node.value);
    case 'constant':
      return resolveConstant(codebase, node, resolve(node.class));
    case 'nullable':
      return nullable(resolve(node.type));
    case 'union':
      return unionOf(node.types.map(resolve));
    case 'intersection':
      return node.types.map(resolve).reduce(combine);
    case 'arrayOf':
      return arrayOf(MIXED, resolve(node.element));
    case 'shape':
      return resolveShape(node, resolve);
    case 'tuple':
      return tupleOf(node.elements.map(resolve));
    case 'callable':
      return resolveCallable(codebase, node, context);
    case 'offset': {
      const key = toArrayKey(boundOf(resolve(node.offset)));
      const found = mapAtoms(boundOf(resolve(node.base)), (atom) => (isArray(atom) ? readOffset(atom, key) : MIXED));
      return found.kind === 'never' ? MIXED : found;
    }
    case 'conditional':
      return resolveConditional(codebase, node, context);
    case 'raw':
      return objectOf(node.name === 'ffi_scope' ? 'FFI' : 'FFI\\CData');
  }
}

/** `T&Countable` keeps `T` apart, so that a call can replace it. */
function combine(a: Type, b: Type): Type {
  const hasTemplate = [a, b].some(({ kind }) => kind === 'template');
  if (!hasTemplate || a.kind === 'union' || b.kind === 'union') return intersect(NO_CLASSES, a, b);
  return {
    kind: 'intersection',
    types: [a, b].flatMap((part) => (part.kind === 'intersection' ? part.types : [part])),
  };
}

export function resolveTemplates(
  codebase: Codebase,
  declared: readonly Doc.TemplateParameter[],
  owner: string,
  context: TypeContext,
): TemplateType[] {
  // A bound may name a later template, so all start without one.
  const templates = declared.map(
    ({ name }): TemplateType => ({ kind: 'template', name, owner, bound: MIXED, default: undefined }),
  );
  for (const [index, { name, bound, default: fallback }] of declared.entries()) {
    const inner = { ...context, templates: [...templates, ...(context.templates ?? NONE)] };
    const resolve = (node: Doc.TypeNode | undefined): Type | undefined => node && resolveType(codebase, node, inner);
    templates[index] = { kind: 'template', name, owner, bound: resolve(bound) ?? MIXED, default: resolve(fallback) };
  }
  return templates;
}

function findTemplate(codebase: Codebase, name: string, context: TypeContext): TemplateType | undefined {
  const owner = context.owner ?? context.selfClass;
  const isNamed = (template: TemplateType): boolean => template.name === name;
  return context.templates?.find(isNamed) ?? (owner && classTemplates(codebase, owner).find(isNamed));
}

function resolveStatic(binding: 'static' | 'this', args: readonly Type[], { selfClass, call }: TypeContext): Type {
  if (!selfClass) return OBJECT;
  const own = objectOf(selfClass.name, args);
  if (binding === 'static' && selfClass.symbol.isFinal && !selfClass.symbol.templates) return own;
  if (!call?.receiver) return { ...own, binding };
  const bound = bindStatic({ ...own, args: NONE, binding }, call.receiver);
  return bound.kind === 'object' && args.length > 0 ? { ...bound, args } : bound;
}

function resolveConditional(codebase: Codebase, node: Doc.ConditionalType, outer: TypeContext): Type {
  const subject =
    typeof node.subject === 'string' ? outer.call?.argument(node.subject) : resolveType(codebase, node.subject, outer);
  const context = subject ? withMatchedTemplates(codebase, node.target, subject, outer) : outer;
  const resolve = (inner: Doc.TypeNode): Type => resolveType(codebase, inner, context);
  const answer = subject && context.call ? isSubtype(codebase, subject, resolve(node.target)) : 'maybe';
  if (answer === 'maybe') return union(resolve(node.whenTrue), resolve(node.whenFalse));
  return resolve((answer === 'yes') !== node.isNegated ? node.whenTrue : node.whenFalse);
}

/** In `($id is class-string<T> ? T : mixed)`, the condition itself says what `T` is. */
function withMatchedTemplates(
  codebase: Codebase,
  target: Doc.TypeNode,
  subject: Type,
  context: TypeContext,
): TypeContext {
  const { call, templates = NONE } = context;
  if (!call || templates.length === 0 || target.kind === 'template') return context;
  const inference = new TemplateInference(codebase, templates);
  inference.match(resolveType(codebase, target, { ...context, call: undefined }), subject);
  return {
    ...context,
    call: { ...call, template: (template) => inference.found(template) ?? call.template(template) },
  };
}

function resolveClass(codebase: Codebase, node: Doc.ClassType, context: TypeContext): Type {
  const { selfClass } = context;
  const args = node.args.length > 0 ? node.args.map((arg) => resolveType(codebase, arg, context)) : NONE;
  switch (node.text === '__benevolent' ? node.text : node.name) {
    case 'self':
      return selfClass ? objectOf(selfClass.name, args) : OBJECT;
    case 'static':
      return resolveStatic('static', args, context);
    case '__benevolent':
      return lenient(args[0] ?? MIXED);
    case 'parent':
      return objectOf(selfClass?.parent?.name ?? '', args);
  }
  const owner = context.owner ?? selfClass;
  const aliased = owner?.symbol.aliases && resolveAlias(codebase, owner, node.text);
  if (aliased) return aliased;
  const template = context.templates?.find(({ name }) => name === node.text);
  if (template) return context.call?.template(template) ?? template;
  if (/^[A-Z][A-Z0-9]*_[A-Z0-9_]+$/.test(shortName(node.name)) && !codebase.findClass(node.name)) {
    const constant = codebase.findConstant({ resolved: node.name, fallback: shortName(node.name) });
    if (constant) return constantType(codebase, constant);
  }
  return objectOf(node.name, withImpliedKey(node, args));
}

const ALIASES: SharedCache<object, Type> = new WeakMap();

function resolveAlias(codebase: Codebase, owner: ClassInfo, name: string): Type | undefined {
  const alias = owner.symbol.aliases?.find((each) => each.name === name);
  if (!alias) return undefined;
  const compute = (): Type => {
    if ('type' in alias) return limitSize(resolveType(codebase, alias.type, { selfClass: owner }));
    const source = codebase.findClass(alias.from);
    return (source && resolveAlias(codebase, source, alias.imported)) ?? MIXED;
  };
  return codebase.cached(ALIASES, alias, compute, MIXED);
}

function resolveConstant(codebase: Codebase, node: Doc.ConstantType, holder: Type): Type {
  const [className] = classNamesOf(holder);
  if (node.name === 'class') {
    if (holder.kind === 'template') return classStringOf(holder);
    return className ? classNameLiteral(className) : CLASS_STRING;
  }
  const info = className === undefined || node.isCall ? undefined : codebase.findClass(className);
  const pattern = new RegExp(`^${node.name.replace(/[^\w*\u0080-\uffff]/g, '').replace(/\*+/g, '.*')}$`);
  const members = info?.constants().filter(({ symbol }) => pattern.test(symbol.name)) ?? NONE;
  return members.length > 0 ? unionOf(members.map((member) => classConstantType(codebase, member))) : MIXED;
}

function resolveShape(node: Doc.ShapeType, resolve: (node: Doc.TypeNode) => Type): Type {
  let next = 0;
  const fields = new Map<Field['key'], Field>();
  for (const { key: written, type, isOptional } of node.fields) {
    let key = typeof written === 'object' ? (keyValueOf(resolve(written)) ?? written.name) : (written ?? next);
    if (node.of === 'object') key = String(key);
    else if (typeof key === 'string') key = normaliseKey(key);
    if (typeof key === 'number') next = Math.max(next, key + 1);
    fields.set(key, field(key, resolve(type), isOptional));
  }
  const known = [...fields.values()];
  if (node.of === 'object') return { kind: 'objectShape', fields: known };
  if (!node.rest) return shapeOf(known, node.of.endsWith('list'));
  const listed = generalArray(shapeOf(known));
  const [first, second] = node.rest.map(resolve);
  const value = union(second ?? first ?? MIXED, listed.value);
  const open = node.of.endsWith('list')
    ? listOf(value)
    : arrayOf(first && second ? union(first, listed.key) : MIXED, value);
  return { ...open, isNonEmpty: listed.isNonEmpty, known };
}

function resolveCallable(codebase: Codebase, node: Doc.CallableType, context: TypeContext): Type {
  const templates = resolveTemplates(codebase, node.templates, 'callable', context);
  const inner =
    templates.length > 0 ? { ...context, templates: [...templates, ...(context.templates ?? NONE)] } : context;
  const params = node.params.map(({ name = '', type, isOptional, isVariadic, byRef }) => ({
    name,
    type: resolveType(codebase, type, inner),
    isOptional: isOptional || isVariadic,
    isVariadic,
    byRef,
  }));
  const signature = { templates, params, returns: node.returns ? resolveType(codebase, node.returns, inner) : MIXED };
  return node.of === 'closure' ? closureOf(signature) : { kind: 'callable', signature };
}
