// Tells the type arguments of a generic call from what is assumed of its arguments, and finds the copy to call.

import { parseTypeText } from '../../phpdoc/parse-type.ts';
import type { CallableType, TypeNode } from '../../phpdoc/type-node.ts';
import type { Node } from '../../syntax/tree.ts';
import { declaredHere } from '../checks/pointing.ts';
import { printType } from '../lattice/print.ts';
import { ANY, type KphpType, OR_FALSE, OR_NULL, UNKNOWN } from '../lattice/type.ts';
import { isGenericKeyword, resolveType, type TypeScope } from '../program/doc-types.ts';
import type { KphpFunction } from '../program/function.ts';
import { type Generics, packMember, readSignature, typeScopeOf } from '../program/signature.ts';
import type { TypeParameter } from '../program/type-parameters.ts';
import { bound, type PendingArgument, spanOfCall } from './arguments.ts';
import { assumeResult } from './assumptions.ts';
import type { Binder } from './binder.ts';
import { templatesOf } from './inline-docs.ts';
import { bindAsLambda, bindCallable, implement } from './lambdas.ts';
import { constantString } from './make.ts';
import type { Local, Op } from './ops.ts';
import { GENERIC_ARGUMENT } from './rules.ts';

/** A generic function that passes itself a new closure or a deeper array would be copied for ever. */
const MAX_COPY_DEPTH = 12;

export function instantiate(generic: KphpFunction, typeArguments: ReadonlyMap<string, KphpType>): KphpFunction {
  const names = generic.signature.generics?.typeParameters.map(({ name }) => name);
  if (!names) return generic;
  const types = [...typeArguments.values()];
  // An override may give its type parameters other names.
  const own =
    names.length === types.length &&
    names.some((name) => !typeArguments.has(name) && !typeArguments.has(packMember(name, 0)));
  const renamed = own ? new Map(names.map((name, index) => [name, types[index] ?? UNKNOWN])) : typeArguments;
  return generic.variant(`<${types.map(({ key }) => key).join()}>`, { typeArguments: renamed });
}

function copyDepth(type: KphpType): number {
  const around = type.class?.lambda?.typeArguments?.values() ?? [];
  return Math.max(type.depth, ...[...around].map((each) => 1 + copyDepth(each)));
}

function withoutOptional(node: TypeNode | undefined): TypeNode | undefined {
  if (node?.kind === 'nullable') return node.type;
  if (node?.kind !== 'union') return node;
  const rest = node.types.filter((each) => each.kind !== 'keyword' || (each.name !== 'null' && each.name !== 'false'));
  return rest.length === 1 ? rest[0] : node;
}

function templateOfClassString(node: TypeNode | undefined): string | undefined {
  const argument = node?.kind === 'keyword' && node.name === 'class-string' ? node.args[0] : undefined;
  return argument?.kind === 'template' ? argument.name : undefined;
}

/** Undefined if the type arguments cannot be told, which has been reported. */
export function reify(
  binder: Binder,
  node: Node,
  generic: KphpFunction,
  args: readonly PendingArgument[],
): KphpFunction | undefined {
  const { generics } = generic.signature;
  return generics && new Reification(binder, node, generic, generics).run(args);
}

class Reification {
  private readonly types = new Map<string, KphpType>();
  private readonly scope: TypeScope;
  private hasFailed = false;

  constructor(
    private readonly binder: Binder,
    private readonly node: Node,
    private readonly generic: KphpFunction,
    private readonly generics: Generics,
  ) {
    this.scope = {
      ...generics.scope,
      typeArguments: this.types,
      onFault: (_fault, _span, message) => this.fail(message),
    };
  }

  run(args: readonly PendingArgument[]): KphpFunction | undefined {
    const written = this.writtenTypes();
    const parameters = this.expanded(written?.length, args.length);
    if (written && written.length > parameters.length)
      this.fail(`${this.generic.displayName} has ${parameters.length} type parameters, not ${written.length}`);
    for (const [index, type] of (written ?? []).entries()) this.types.set(parameters[index]?.name ?? '', type);
    const patterns = args.map((_, index) => this.patternAt(index));
    if (!written) for (const [index, argument] of args.entries()) this.learnFrom(argument, patterns[index], parameters);
    for (const { name, default: fallback } of parameters) {
      if (fallback && !this.types.has(name)) this.types.set(name, resolveType(fallback, this.scope));
    }
    for (const [index, argument] of args.entries()) {
      const pattern = patterns[index];
      if (pattern?.kind === 'callable' && !argument.op) this.learnFromCallable(argument, pattern);
    }
    for (const parameter of parameters) this.check(parameter);
    const types = new Map(parameters.map(({ name }) => [name, this.types.get(name) ?? UNKNOWN]));
    const isUsable = [...types.values()].every((type) => !type.hasUnknown && copyDepth(type) <= MAX_COPY_DEPTH);
    if (!isUsable || this.hasFailed) return undefined;
    const copy = instantiate(this.generic, types);
    // What is wrong only with these type arguments is a fault of the call.
    if (copy.node && copy.signature.hasFaults && !this.generic.signature.hasFaults)
      readSignature(copy, copy.node, copy.doc, this.scope.onFault);
    return copy;
  }

  private fail(message: string): void {
    const { binder, generic } = this;
    if (generic.written) binder.program.declaredIn(generic.written.file);
    if (!this.hasFailed)
      binder.report(GENERIC_ARGUMENT, spanOfCall(this.node), message, {
        related: declaredHere(generic, generic.displayName),
      });
    this.hasFailed = true;
  }

  /** Those in the comment between the name and the parenthesis. */
  private writtenTypes(): KphpType[] | undefined {
    const { binder, node } = this;
    const name =
      node.kind === 'call'
        ? node.callee
        : node.kind === 'methodCall' || node.kind === 'staticCall'
          ? node.name
          : undefined;
    if (!name || !('argsStart' in node) || node.argsStart === name.end) return undefined;
    const comment = /\/\*<(.*)>\*\//.exec(binder.textOf({ start: name.end, end: node.argsStart }));
    if (!comment) return undefined;
    // Read as a tuple, whose brackets take the place of the comment's.
    const start = name.end + comment.index + '/*'.length - 'tuple'.length;
    const scope = binder.typeScope(node.start);
    const { type } = parseTypeText(`tuple(${comment[1]})`, start, scope.names, templatesOf(binder));
    return type?.kind === 'tuple' ? type.elements.map((each) => resolveType(each, scope)) : [UNKNOWN];
  }

  /** The type parameters, with a variadic one replaced by one for each of its arguments. */
  private expanded(writtenCount: number | undefined, argumentCount: number): TypeParameter[] {
    const { typeParameters, patterns } = this.generics;
    return typeParameters.flatMap((parameter) => {
      if (!parameter.isVariadic) return parameter;
      const length = writtenCount ?? Math.max(0, argumentCount - patterns.length + 1);
      return Array.from({ length }, (_, index) => ({ ...parameter, name: packMember(parameter.name, index) }));
    });
  }

  private patternAt(index: number): TypeNode | undefined {
    const { patterns, typeParameters } = this.generics;
    const last = patterns.length - 1;
    if (index < last || !this.generic.signature.params[last]?.isVariadic) return withoutOptional(patterns[index]);
    const pattern = withoutOptional(patterns[last]);
    const isPack =
      pattern?.kind === 'template' &&
      typeParameters.some(({ name, isVariadic }) => isVariadic && name === pattern.name);
    if (isPack) return { ...pattern, name: packMember(pattern.name, index - last) };
    return index === last ? pattern : undefined;
  }

  private provide(name: string, type: KphpType): void {
    const known = this.types.get(name);
    if (!known || type.hasUnknown) this.types.set(name, type);
    else if (!known.hasUnknown && !known.equals(type)) {
      this.fail(`${this.describe(name)} is both ${printType(known)} and ${printType(type)}; ${this.advice()}`);
    }
  }

  private assumed(op: Op): KphpType | undefined {
    return this.binder.assume(op) ?? (op.kind === 'variable' ? op.local.documented : undefined);
  }

  private learnFrom(
    argument: PendingArgument,
    pattern: TypeNode | undefined,
    parameters: readonly TypeParameter[],
  ): void {
    const { binder } = this;
    const named = templateOfClassString(pattern);
    if (pattern?.kind === 'template') {
      const limit = parameters.find(({ name }) => name === pattern.name)?.bound;
      const typed = limit?.kind === 'callable' ? resolveType(limit, this.scope).class : undefined;
      if (typed) argument.op ??= bindCallable(binder, argument.node, typed);
      else if (isGenericKeyword(limit) && limit.name === 'callable')
        argument.op ??= bindAsLambda(binder, argument.node, undefined);
      const op = bound(binder, argument);
      const type = argument.isSpread ? undefined : this.assumed(op);
      if (type || !this.generics.isStrict) this.provide(pattern.name, type ?? ANY);
    } else if (pattern?.kind === 'arrayOf' && pattern.element.kind === 'template') {
      const type = this.assumed(bound(binder, argument));
      if (type?.hasUnknown || (type?.kind === 'array' && !type.isOptional))
        this.provide(pattern.element.name, type.hasUnknown ? UNKNOWN : type.element);
    } else if (named !== undefined) {
      const op = bound(binder, argument);
      const found = binder.program.findClass(constantString(op) ?? '', binder.file)?.type;
      if (found || binder.assume(op)?.hasUnknown) this.provide(named, found ?? UNKNOWN);
      else this.fail(`${this.generic.displayName} needs a class that is known while compiling; write Name::class`);
    }
  }

  /** `callable(T):R` gives a closure its parameters, and learns R from its result. */
  private learnFromCallable(argument: PendingArgument, pattern: CallableType): void {
    const { binder, scope } = this;
    const open =
      pattern.returns?.kind === 'template' && !this.types.has(pattern.returns.name) ? pattern.returns.name : undefined;
    if (open === undefined) return;
    const params = pattern.params.map(({ type }) => resolveType(type, scope));
    const op = bindAsLambda(binder, argument.node, { params, returns: undefined });
    argument.op = op;
    if (op.kind !== 'lambda' || op.node.kind === 'string') return;
    const result = assumeResult(op.function, binder);
    if (!result) return;
    this.provide(open, result);
    const expected = resolveType(pattern, scope).class;
    if (expected) implement(binder, op, expected);
  }

  private check({ name, bound: limit }: TypeParameter): void {
    const type = this.types.get(name);
    if (!type) this.fail(`KPHP cannot tell ${this.describe(name)} from the arguments; ${this.advice()}`);
    else if (type.hasUnknown) this.binder.giveUp(this.node);
    else if (limit && !this.isWithin(type.without(OR_NULL | OR_FALSE), limit)) {
      const { text } = this.scope;
      const wanted = isGenericKeyword(limit)
        ? limit.name === 'object'
          ? 'an instance'
          : 'a closure'
        : text.slice(limit.start, limit.end);
      const given = type.isEmpty ? 'KPHP cannot tell that this one is; declare its type' : `it is ${printType(type)}`;
      this.fail(`${this.describe(name)} must be ${wanted}, but ${given}`);
    } else if (this.generics.isStrict && type.hasAny) {
      this.fail(`${this.describe(name)} would be ${printType(type)}, which leaves a type open; ${this.advice()}`);
    }
  }

  private isWithin(type: KphpType, limit: TypeNode): boolean {
    const isCallable = type.class?.lambda !== undefined || type.class?.callable !== undefined;
    if (limit.kind === 'union') return limit.types.some((each) => this.isWithin(type, each));
    if (limit.kind === 'callable') return isCallable;
    if (isGenericKeyword(limit))
      return limit.name === 'callable' ? isCallable : type.hasInstance && type.items.length === 0 && !isCallable;
    const expected = resolveType(limit, this.scope);
    if (expected.hasUnknown || type.class?.isComplete === false) return true;
    return expected.class ? type.class?.isSubtypeOf(expected.class) === true : type.equals(expected);
  }

  private describe(name: string): string {
    return `${name.startsWith('$') ? name : `the type ${name.replace('#', ' number ')}`} of ${this.generic.displayName}`;
  }

  private advice(): string {
    return `write the types out, as in ${this.generic.name}/*<…>*/(…)`;
  }
}

function patternOf(fn: KphpFunction, name: string): TypeNode | undefined {
  const { generics, params } = fn.origin.signature;
  return generics?.patterns[params.findIndex((param) => param.name === name)];
}

/** In a copy, a `class-string<T>` parameter is the constant name of its class. */
export function noteClassNames({ fn }: Binder, params: readonly Local[]): void {
  if (fn.kind === 'lambda' || !fn.origin.signature.generics) return;
  for (const local of params) {
    const template = templateOfClassString(patternOf(fn, local.name));
    if (template === undefined) continue;
    local.className = fn.typeArguments?.get(template)?.class?.name;
    if (local.className === undefined) local.assumed = UNKNOWN;
  }
}

/** The type that a parameter declared as a bare `T` has in this copy. */
export function classOfGenericParameter(binder: Binder, name: string): KphpType | undefined {
  const { outermost } = binder.fn;
  const pattern =
    binder.outer && binder.locals.get(name)?.storage !== 'capture' ? undefined : patternOf(outermost, name);
  return pattern?.kind === 'template' ? resolveType(pattern, typeScopeOf(outermost)) : undefined;
}
