// Reads the types of doc comments and native hints as KPHP means them.
import type { Span } from '../../base/span.ts';
import { parseTypeText } from '../../phpdoc/parse-type.ts';
import type { CallableType, ClassType, ConstantType, KeywordType, TypeNode } from '../../phpdoc/type-node.ts';
import { walkType } from '../../phpdoc/walk-type.ts';
import { isRelativeClassName, type NameScope, resolveClassName } from '../../syntax/names.ts';
import { join } from '../lattice/join.ts';
import { printType } from '../lattice/print.ts';
import {
  ANY,
  BOOL,
  compound,
  FALSE,
  FLOAT,
  INT,
  KphpType,
  MIXED,
  NULL,
  OPEN_SHAPE,
  OR_FALSE,
  OR_NULL,
  REGEXP,
  STRING,
  shapeOf,
  tupleOf,
  UNKNOWN,
  VOID,
} from '../lattice/type.ts';
import type { KphpClass } from './class.ts';
import type { KphpTag } from './doc-tags.ts';
import { cellOfField } from './fields.ts';
import type { Program } from './program.ts';

export const KEYWORD_TYPES: ReadonlyMap<string, KphpType> = new Map([
  ['int', INT],
  ['integer', INT],
  ['float', FLOAT],
  ['double', FLOAT],
  ['string', STRING],
  ['bool', BOOL],
  ['boolean', BOOL],
  ['true', BOOL],
  ['false', FALSE],
  ['null', NULL],
  ['mixed', MIXED],
  ['void', VOID],
  ['any', ANY],
  ['regexp', REGEXP],
  ['array', ANY.inArray()],
]);

const DROPPED_BY: ReadonlyMap<string, number> = new Map([
  ['not_null', OR_NULL],
  ['not_false', OR_FALSE],
]);

/** The classes of C scalars, such as `FFI\CData_int32`, start with this. */
const BOXED_SCALAR = 'FFI\\CData_';

/** Of the argument of `not_null(…)`. */
const MAX_TYPE_LENGTH = 256;

/** A bare `callable`. It is `any`, but a function's name that is assigned to it becomes a closure. */
export const UNTYPED_CALLABLE = new KphpType('any');

export interface TypedTag {
  /** Undefined if it is missing or cannot be read, which checks/ reports. */
  readonly type: TypeNode | undefined;
  /** Without the dollar sign. */
  readonly variable: string | undefined;
  readonly isVariadic: boolean;
}

const LEADING_VARIABLE = /^\$([\w\u0080-\uffff]+)\s*/;
const TRAILING_VARIABLE = /^\s*(\.\.\.)?\s*(?:\$([\w\u0080-\uffff]+))?/;
const PLAIN_TAG = /^(?:int|string|bool|float|mixed|array|void)(?:\[\])* /;

/** `@param`, `@var` or `@return`, with the variable before or after the type. */
export function readTypedTag(tag: KphpTag, scope: NameScope, templates?: ReadonlySet<string>): TypedTag {
  const leading = LEADING_VARIABLE.exec(tag.value);
  const skipped = leading?.[0].length ?? 0;
  const { type, end } = parseTypeText(tag.value.slice(skipped), tag.valueStart + skipped, scope, templates);
  const trailing = type && TRAILING_VARIABLE.exec(tag.value.slice(end - tag.valueStart));
  const unread = type ? undefined : /\$(\w+)/.exec(tag.value)?.[1];
  return { type, variable: leading?.[1] ?? trailing?.[2] ?? unread, isVariadic: trailing?.[1] !== undefined };
}

export function classNamesIn(tag: KphpTag, scope: NameScope): string[] {
  const names: string[] = [];
  const type = PLAIN_TAG.test(tag.value) ? undefined : readTypedTag(tag, scope).type;
  if (type) walkType(type, (node) => node.kind === 'class' && names.push(node.name));
  return names;
}

export type TypeFault = 'unknownClass' | 'unloadedClass' | 'notAType' | 'conflict' | 'foreign';

export function whyNoClass(program: Program, name: string, from: string): [TypeFault, string] {
  if (!program.locator.classFile(name, from)) {
    const advice = program.locator.lacksInstall
      ? 'no Composer package is installed, so run composer install'
      : 'check its name and case, or require its file';
    return ['unknownClass', `KPHP cannot find the class ${name}; ${advice}`];
  }
  const cause = 'its file does not declare it, or it is named only in @return or a closure';
  return ['unloadedClass', `KPHP does not load the class ${name}: ${cause}`];
}

export interface TypeScope {
  readonly program: Program;
  readonly file: string;
  readonly text: string;
  readonly names: NameScope;
  readonly owner: KphpClass | undefined;
  readonly context: KphpClass | undefined;
  readonly typeArguments?: ReadonlyMap<string, KphpType> | undefined;
  onFault?(fault: TypeFault, span: Span, message: string): void;
}

/** A bare `callable` or `object` makes a parameter generic; as any other whole type, it leaves the type to inference. */
export function isGenericKeyword(node: TypeNode | undefined): node is KeywordType {
  return node?.kind === 'keyword' && (node.name === 'callable' || node.name === 'object');
}

export function resolveType(node: TypeNode, scope: TypeScope): KphpType {
  if (!isGenericKeyword(node)) return resolvePart(node, scope);
  return node.name === 'callable' ? UNTYPED_CALLABLE : ANY;
}

function resolvePart(node: TypeNode, scope: TypeScope): KphpType {
  const resolve = (part: TypeNode): KphpType => resolvePart(part, scope);
  switch (node.kind) {
    case 'keyword':
      return resolveKeyword(node, scope);
    case 'class':
      return resolveName(node, scope);
    case 'template':
      return scope.typeArguments?.get(node.name) ?? UNKNOWN;
    case 'nullable':
      return resolve(node.type).with(OR_NULL);
    case 'union':
      return resolveUnion(node.types, scope);
    case 'arrayOf':
      return resolve(node.element).inArray();
    case 'tuple':
      return tupleOf(node.elements.map(resolve));
    case 'shape': {
      if (node.of !== 'shape') return node.of === 'array' ? ANY.inArray() : UNKNOWN;
      const fields = node.fields.map(({ key, type, isOptional }): [string, KphpType] => [
        typeof key === 'object' ? key.name : String(key),
        resolve(type).with(isOptional ? OR_NULL : 0),
      ]);
      return shapeOf(new Map(fields)).with(node.rest ? OPEN_SHAPE : 0);
    }
    case 'callable':
      return resolveCallable(node, [], scope);
    case 'constant':
      return resolveMember(node, scope);
    case 'raw': {
      const type = scope.program.foreign.typeNamed(node);
      return typeof type === 'string' ? fault(scope, 'foreign', node, type) : type;
    }
    case 'literal':
    case 'intersection':
    case 'offset':
    case 'conditional':
      return UNKNOWN;
  }
}

function fault(scope: TypeScope, kind: TypeFault, span: Span, message: string): KphpType {
  scope.onFault?.(kind, span, message);
  return UNKNOWN;
}

/** PHP takes these for classes; KPHP has its own meaning for some. */
function resolveName(node: ClassType, scope: TypeScope): KphpType {
  const dropped = DROPPED_BY.get(node.text);
  if (dropped === undefined) {
    return KEYWORD_TYPES.get(node.text) ?? (node.args.length > 0 ? UNKNOWN : resolveClass(node.name, node, scope));
  }
  const templates = new Set(scope.typeArguments?.keys());
  const line = /^\([^\r\n]*/.exec(scope.text.slice(node.end, node.end + MAX_TYPE_LENGTH))?.[0] ?? '';
  const inner = node.args[0] ?? parseTypeText(line, node.end, scope.names, templates).type;
  return inner && scope.typeArguments ? resolvePart(inner, scope).without(dropped) : UNKNOWN;
}

function resolveKeyword(node: KeywordType, scope: TypeScope): KphpType {
  const { name, args } = node;
  const last = args.at(-1);
  if (last && name === 'array') return resolvePart(last, scope).inArray();
  if (last && (name === 'future' || name === 'future_queue')) {
    return compound(name === 'future' ? 'future' : 'futureQueue', { items: [resolvePart(last, scope)] });
  }
  if (name === 'class-string' && last?.kind === 'template') return STRING;
  if (name === 'callable' || name === 'object') {
    const instead = name === 'callable' ? 'a typed callable(…):…' : 'a class, or @kphp-generic';
    return fault(
      scope,
      'notAType',
      node,
      `KPHP takes ${name} only as a whole type, not inside another; use ${instead}`,
    );
  }
  const written = scope.text.slice(node.start, node.start + name.length);
  const isSpelledRight = written === name || /^(?:Array|NULL|TRUE|FALSE)$/.test(written);
  const type = KEYWORD_TYPES.get(name);
  if (type && isSpelledRight) return type;
  // To KPHP, any other word is the name of a class.
  const isWord = /^\w+$/.test(written) && args.length === 0 && !['tuple', 'shape', 'future'].includes(name);
  return isWord ? resolveClass(resolveClassName(scope.names, written), node, scope) : UNKNOWN;
}

/** What `self`, `static` or `parent` means. */
export function relativeClass(
  name: string,
  { owner, context }: Pick<TypeScope, 'owner' | 'context'>,
): KphpClass | undefined {
  if (name === 'parent') return owner?.parent;
  return name === 'self' ? owner : context;
}

function resolveClass(name: string, span: Span, scope: TypeScope): KphpType {
  const { program, owner, file } = scope;
  if (isRelativeClassName(name)) {
    const relative = relativeClass(name, scope);
    if (relative || (owner && !owner.isComplete)) return relative?.type ?? UNKNOWN;
    return fault(scope, 'unknownClass', span, `There is no class here for ${name} to mean`);
  }
  const scalar = name.startsWith(BOXED_SCALAR) && name.slice(BOXED_SCALAR.length).replace(/\d$/, '$&_t');
  const boxed = scalar && program.foreign.typeNamed({ name: 'ffi_cdata', args: ['C', scalar] });
  if (typeof boxed === 'object') return boxed;
  const found = program.findClass(name, file);
  if (!found) {
    const [kind, message] = whyNoClass(program, name, file);
    return fault(scope, kind, span, message);
  }
  if (found.kind !== 'trait') return found.type;
  return fault(scope, 'notAType', span, `The trait ${name} is not a type; use an interface`);
}

/** KPHP reads all that follows a callable's colon as its result, so `callable():int|false` may return false. */
function resolveUnion(members: readonly TypeNode[], scope: TypeScope): KphpType {
  let joined = ANY;
  let flags = 0;
  for (const [index, member] of members.entries()) {
    const takesRest = member.kind === 'callable' && member.returns && !/^\s*\)/.test(scope.text.substr(member.end, 8));
    const type = takesRest ? resolveCallable(member, members.slice(index + 1), scope) : resolvePart(member, scope);
    // Joined apart, since no value is both an instance and false, yet the type can be declared.
    flags |= type.flags & OR_FALSE;
    const wider = join(joined, type.without(OR_FALSE));
    if (wider.hasUnknown && !joined.hasUnknown && !type.hasUnknown) {
      const message = `No KPHP type holds both ${printType(joined)} and ${printType(type)}; use a common base class, or a tuple`;
      return fault(scope, 'conflict', member, message);
    }
    joined = wider;
    if (takesRest) break;
  }
  return joined.with(flags);
}

function resolveCallable(node: CallableType, moreResults: readonly TypeNode[], scope: TypeScope): KphpType {
  if (node.of === 'closure') return UNKNOWN;
  const params = node.params.map(({ type }) => resolvePart(type, scope));
  const returns = node.returns ? resolveUnion([node.returns, ...moreResults], scope) : VOID;
  const isKnown = ![...params, returns].some((type) => type.hasUnknown);
  return isKnown ? scope.program.callableInterface({ params, returns }).type : UNKNOWN;
}

/** `T::field` and `T::method()`. */
function resolveMember(node: ConstantType, scope: TypeScope): KphpType {
  const holder = resolvePart(node.class, scope);
  if (holder.hasUnknown) return UNKNOWN;
  if (node.class.kind !== 'template') {
    return fault(
      scope,
      'notAType',
      node,
      'KPHP reads Class::member as a type only for a generic T; write the type out',
    );
  }
  const field = node.isCall ? undefined : holder.class?.findField(node.name);
  const method = node.isCall ? holder.class?.findMethod(node.name) : undefined;
  if (method) return method.cachedSignature?.isComputing ? UNKNOWN : (method.signature.result.declared ?? ANY);
  const declared = field && (cellOfField(scope.program, field).declared ?? ANY);
  const member = node.isCall ? `method ${node.name}()` : `field $${node.name}`;
  return declared ?? fault(scope, 'notAType', node, `${node.class.name} has no ${member} here`);
}
