import { compact } from '../../base/lists.ts';
import { hintToTypeNode } from '../../phpdoc/hint.ts';
import type { TypeNode } from '../../phpdoc/type-node.ts';
import { nameScopeAt } from '../../syntax/names.ts';
import type { Comment, FunctionLike, Parameter as ParameterNode } from '../../syntax/tree.ts';
import type { BuiltinFunction, BuiltinParameter } from '../builtins/model.ts';
import { Cell } from '../inference/graph.ts';
import { type KphpType, OR_NULL, UNKNOWN, VOID } from '../lattice/type.ts';
import { Cached } from '../tracking.ts';
import { builtinType } from './builtin-types.ts';
import { findTag, type KphpTag, tagsOf } from './doc-tags.ts';
import { isGenericKeyword, readTypedTag, resolveType, type TypeScope } from './doc-types.ts';
import type { KphpFunction } from './function.ts';
import { readTypeParameters, type TypeParameter } from './type-parameters.ts';

export interface Parameter {
  readonly name: string;
  /** Its `declared` type is that of the whole array, for a variadic parameter. */
  readonly cell: Cell;
  readonly byRef: boolean;
  readonly isVariadic: boolean;
  readonly isOptional: boolean;
  /** Arguments are converted to the declared type, not checked against it. */
  readonly isCast: boolean;
  readonly builtin: BuiltinParameter | undefined;
}

export interface Generics {
  readonly typeParameters: readonly TypeParameter[];
  /** The type of each parameter as written, from which calls tell the type arguments. */
  readonly patterns: readonly (TypeNode | undefined)[];
  readonly isStrict: boolean;
  readonly scope: TypeScope;
}

export interface Signature {
  /** Without `$this`. */
  readonly params: readonly Parameter[];
  readonly result: Cell;
  /** Set for a generic function as declared, which is never compiled itself; not for its copies. */
  readonly generics: Generics | undefined;
  /** Code after a call of it is dead. */
  readonly neverReturns: boolean;
  /** A type could not be resolved. */
  readonly hasFaults: boolean;
}

/** Whether a call can give just so many arguments, one for each parameter. */
export function takesExactly({ params }: Signature, count: number): boolean {
  return (
    count <= params.length && count >= params.filter(({ isOptional, isVariadic }) => !isOptional && !isVariadic).length
  );
}

export function signatureOf(fn: KphpFunction): Signature {
  if (fn.lambda) {
    const { body } = fn.outermost;
    if (body) fn.program.tracker.read(body);
    return fn.lambda.signature;
  }
  fn.cachedSignature ??= Cached.of(fn.program.tracker, fn, computeSignature);
  return fn.cachedSignature.get();
}

function computeSignature(fn: KphpFunction): Signature {
  const callable = fn.owner?.callable;
  if (callable) {
    const params = callable.params.map((type, index) => plainParameter(fn, `arg${index + 1}`, type));
    return plainSignature(fn, params, callable.returns);
  }
  if (fn.origin.builtin) return builtinSignature(fn, fn.origin.builtin);
  return fn.node ? readSignature(fn, fn.node, fn.node.doc) : plainSignature(fn, [], undefined);
}

function plainParameter(fn: KphpFunction, name: string, type: KphpType | undefined): Parameter {
  const cell = new Cell('parameter', name, fn, type);
  return { name, cell, byRef: false, isVariadic: false, isOptional: false, isCast: false, builtin: undefined };
}

function plainSignature(fn: KphpFunction, params: Parameter[], returns: KphpType | undefined): Signature {
  return {
    params,
    result: new Cell('result', '', fn, returns),
    generics: undefined,
    neverReturns: false,
    hasFaults: false,
  };
}

function builtinSignature(fn: KphpFunction, { params, returns, flags }: BuiltinFunction): Signature {
  const converted = params.map((builtin): Parameter => {
    const type = builtin.type && builtinType(fn.program, builtin.type);
    return {
      ...plainParameter(fn, builtin.name, builtin.isVariadic ? type?.inArray() : type),
      byRef: builtin.byRef === true,
      isVariadic: builtin.isVariadic === true,
      isOptional: builtin.default !== undefined,
      isCast: builtin.isCast === true,
      builtin,
    };
  });
  const signature = plainSignature(fn, converted, returns ? builtinType(fn.program, returns) : VOID);
  return { ...signature, neverReturns: flags?.includes('noReturn') === true };
}

/** The scope in which the types written in or above a function are read. */
export function typeScopeOf(fn: KphpFunction, onFault?: TypeScope['onFault'], writer = fn): TypeScope {
  const { program, owner, context, typeArguments } = fn;
  if (!writer.written) throw new Error(`${writer.displayName} has no source`);
  const { file, tree, node } = writer.written;
  return {
    program,
    file,
    text: tree.text,
    names: nameScopeAt(tree, node.start),
    owner,
    context,
    typeArguments,
    onFault,
  };
}

function describesTypes(tags: readonly KphpTag[]): boolean {
  return tags.some(({ name }) => name === 'param' || name === 'return');
}

/** A method with no `@param` or `@return` of its own takes the doc comment of the one that it overrides. */
function documenterOf(fn: KphpFunction): KphpFunction {
  const { owner, name, origin } = fn;
  const isInheritable = fn.isStatic
    ? owner?.parent !== undefined
    : name !== '__construct' && fn.visibility !== 'private';
  if (!owner || fn.kind === 'lambda' || !isInheritable || owner.ancestors.size === 1) return fn;
  if (describesTypes(tagsOf(fn.doc))) return fn;
  for (const ancestor of owner.ancestors) {
    const method = ancestor === owner ? undefined : ancestor.findMethod(name);
    if (method && method !== origin && describesTypes(tagsOf(method.doc))) return method;
  }
  return fn;
}

interface WrittenType {
  readonly node: TypeNode | undefined;
  readonly scope: TypeScope;
  /** `T ...$rest`. */
  readonly isElement?: boolean;
}

/** `onFault` hears of each type that cannot be resolved. */
export function readSignature(
  fn: KphpFunction,
  node: FunctionLike,
  doc: Comment | undefined,
  onFault?: TypeScope['onFault'],
): Signature {
  let hasFaults = false;
  const documenter = documenterOf(fn);
  const isInherited = documenter !== fn;
  const ownScope = typeScopeOf(fn, (...fault) => {
    hasFaults = true;
    onFault?.(...fault);
  });
  const docScope = isInherited ? typeScopeOf(fn, undefined, documenter) : ownScope;
  const tags = tagsOf(isInherited ? documenter.doc : doc);
  const { list, templated, isStrict } = readTypeParameters(tags, docScope.names);
  const templates = new Set(fn.typeArguments?.keys());
  for (const { name } of list) templates.add(name);

  const documented = new Map<string, WrittenType>();
  let documentedResult: WrittenType | undefined;
  for (const tag of tags) {
    if (tag.name !== 'param' && tag.name !== 'return' && tag.name !== 'kphp-return') continue;
    const { type, variable, isVariadic } = readTypedTag(tag, docScope.names, templates);
    if (!type && /^(?:\$\S+)?$/.test(tag.value)) continue;
    const written = { node: type, scope: docScope, isElement: isVariadic };
    if (tag.name === 'param') documented.set(variable ?? '', written);
    else if (tag.name === 'kphp-return' || !tags.some(({ name }) => name === 'kphp-return')) documentedResult = written;
  }

  const native = (hint: ParameterNode['type'], isElement = false): WrittenType | undefined =>
    hint && { node: asTemplate(hintToTypeNode(hint), templates), scope: ownScope, isElement };
  const choose = (hint: WrittenType | undefined, fromDoc: WrittenType | undefined): WrittenType | undefined => {
    if (!hint || !fromDoc) return hint ?? fromDoc;
    return !isInherited || (!fn.isStatic && refines(fromDoc.node, hint.node)) ? fromDoc : hint;
  };

  const patterns: (TypeNode | undefined)[] = [];
  const params: Parameter[] = [];
  for (const param of node.params) {
    const { name } = param.variable;
    const hint = native(param.type, param.isVariadic);
    let written = choose(hint, documented.get(name));
    const isNullByDefault = written !== undefined && written === hint && param.default?.kind === 'null';
    const keyword = isGenericKeyword(written?.node) && !isNullByDefault && !param.isVariadic ? written.node : undefined;
    const template = templated.get(name) ?? (keyword && fn.kind !== 'lambda' ? `$${name}` : undefined);
    if (template !== undefined) {
      const index = list.findIndex((each) => each.name === template);
      list[index < 0 ? list.length : index] = { name: template, bound: keyword, default: undefined, isVariadic: false };
      written = { node: { kind: 'template', name: template, start: param.start, end: param.end }, scope: ownScope };
    }
    patterns.push(written?.isElement || !param.isVariadic ? written?.node : elementNode(written?.node));
    const pattern = patterns.at(-1);
    const pack = list.find((each) => each.isVariadic && pattern?.kind === 'template' && pattern.name === each.name);
    if (pack && param.isVariadic && fn.typeArguments) {
      params.push(...unpacked(fn, name, pack.name));
      continue;
    }
    const isCast = documented.has(name) && tags.some((tag) => tag.name === 'kphp-infer' && tag.value.includes('cast'));
    // A lambda with such a parameter would be copied for each call, which we do not follow.
    const type = keyword && fn.kind === 'lambda' ? UNKNOWN : written && resolveWritten(written, isNullByDefault);
    const { byRef, isVariadic } = param;
    const cell = new Cell('parameter', name, fn, type);
    params.push({ name, cell, byRef, isVariadic, isOptional: param.default !== undefined, isCast, builtin: undefined });
  }

  const writtenResult = choose(native(node.returnType), documentedResult);
  const returns = writtenResult ? resolveWritten(writtenResult, false) : impliedResult(fn, doc);
  const isTemplate = list.length > 0 && !fn.typeArguments && fn.kind !== 'lambda';
  const generics = isTemplate ? { typeParameters: list, patterns, isStrict, scope: docScope } : undefined;
  const result = new Cell('result', '', fn, fn.name === '__construct' ? VOID : returns);
  const neverReturns = tags.some(({ name }) => name === 'kphp-no-return');
  return { params: compact(params), result, generics, neverReturns, hasFaults };
}

function resolveWritten({ node, scope, isElement }: WrittenType, isNullByDefault: boolean): KphpType {
  if (!node) return UNKNOWN;
  const { start, end } = node;
  const type = resolveType(isNullByDefault ? { kind: 'nullable', type: node, start, end } : node, scope);
  return (isElement ? type.inArray() : type).with(isNullByDefault ? OR_NULL : 0);
}

function asTemplate(node: TypeNode, templates: ReadonlySet<string>): TypeNode {
  const isTemplate = node.kind === 'class' && templates.has(node.text);
  return isTemplate ? { kind: 'template', name: node.text, start: node.start, end: node.end } : node;
}

function elementNode(node: TypeNode | undefined): TypeNode | undefined {
  return node?.kind === 'arrayOf' ? node.element : undefined;
}

/** An inherited doc type wins over a method's own hint only where the hint says no more than `array` or `callable`. */
function refines(documented: TypeNode | undefined, hint: TypeNode | undefined): boolean {
  const family = (node: TypeNode | undefined): string | undefined => {
    if (node?.kind === 'nullable') return family(node.type);
    if (node?.kind === 'union') return node.types.map(family).find((each) => each !== undefined);
    if (node?.kind === 'arrayOf') return 'array';
    if (node?.kind === 'callable') return 'callable';
    return node?.kind === 'keyword' && (node.name === 'array' || node.name === 'callable') ? node.name : undefined;
  };
  return family(hint) !== undefined && family(hint) === family(documented);
}

/** The name of one of the types, or parameters, that a variadic generic one stands for. */
export function packMember(name: string, index: number): string {
  return `${name}#${index + 1}`;
}

function unpacked(fn: KphpFunction, name: string, pack: string): Parameter[] {
  const params: Parameter[] = [];
  for (;;) {
    const type = fn.typeArguments?.get(packMember(pack, params.length));
    if (!type) return params;
    params.push(plainParameter(fn, packMember(name, params.length), type));
  }
}

/** Under `requireFunctionsTyping`, saying nothing of the result says `void`. */
function impliedResult(fn: KphpFunction, doc: Comment | undefined): KphpType | undefined {
  return mustBeTyped(fn, doc) ? VOID : undefined;
}

export function mustBeTyped(fn: KphpFunction, doc: Comment | undefined): boolean {
  return fn.program.settings.kphp.requireFunctionsTyping && fn.kind !== 'lambda' && !returnsAnything(doc);
}

/** `@kphp-disable-warnings return` makes every returned value `mixed`. */
export function returnsAnything(doc: Comment | undefined): boolean {
  const tag = findTag(doc, 'kphp-disable-warnings');
  return tag !== undefined && /\breturn\b/.test(tag.value);
}
