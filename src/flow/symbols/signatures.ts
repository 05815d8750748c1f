// The effective signature of a function or method: native types, its PHPDoc, and the PHPDoc that it inherits.

import type { MemberInfo } from '../../index/project.ts';
import type { FunctionSymbol, MethodSymbol, ParameterSymbol } from '../../index/symbols.ts';
import type { TypeNode } from '../../phpdoc/type-node.ts';
import { walkType } from '../../phpdoc/walk-type.ts';
import { mayBeNull } from '../../types/inspect.ts';
import {
  type Atom,
  type CallableParameter,
  type CallableSignature,
  MIXED,
  NONE,
  objectOf,
  someAtom,
  type Type,
} from '../../types/type.ts';
import { nullable } from '../../types/union.ts';
import type { CallAssertion, CallEffects, Signature, SignatureParameter } from '../result.ts';
import type { Codebase, SharedCache } from './codebase.ts';
import { mergeDeclared, mergerFor } from './declared-type.ts';
import { argumentsForAncestor, classTemplates, lookupIn } from './generics.ts';
import { resolveTemplates, resolveType, type TypeContext } from './resolve-type.ts';
import { mapSignature } from './specialise.ts';

const SIGNATURES: SharedCache<FunctionSymbol | MemberInfo<MethodSymbol>, Signature> = new WeakMap();

/** Takes any arguments. */
export const OPEN_SIGNATURE: Signature = signatureFrom({
  templates: NONE,
  params: [{ name: 'arguments', type: MIXED, isOptional: true, isVariadic: true, byRef: false }],
  returns: MIXED,
});

export function signatureFrom({ templates, params, returns }: CallableSignature): Signature {
  return {
    symbol: undefined,
    templates,
    params: params.map(({ name, type, isOptional, isVariadic, byRef }) => ({
      name,
      type,
      isOptional,
      isVariadic,
      byRef,
      symbol: undefined,
      nativeType: undefined,
      outType: undefined,
      closureThis: undefined,
    })),
    returns,
    nativeReturn: undefined,
    hasDeclaredReturn: true,
    effects: undefined,
  };
}

export function functionSignature(codebase: Codebase, symbol: FunctionSymbol): Signature {
  return codebase.cached(SIGNATURES, symbol, resolveFunction, OPEN_SIGNATURE);
}

function resolveFunction(codebase: Codebase, symbol: FunctionSymbol): Signature {
  return ownSignature(codebase, symbol, `function ${symbol.name}()`, {});
}

/** As the declaring class sees it: its templates and `static` are still in it. */
export function methodSignature(codebase: Codebase, member: MemberInfo<MethodSymbol>): Signature {
  return codebase.cached(SIGNATURES, member, resolveMethod, OPEN_SIGNATURE);
}

function resolveMethod(codebase: Codebase, member: MemberInfo<MethodSymbol>): Signature {
  const { symbol, declaringClass, owner } = member;
  const own = ownSignature(codebase, symbol, `method ${owner.name}::${symbol.name}()`, {
    selfClass: declaringClass,
    owner,
  });
  const isDocumented = symbol.docType && symbol.params.every(({ docType }) => docType);
  return isDocumented || symbol.visibility === 'private' ? own : inheritDocs(codebase, member, own);
}

function ownSignature(
  codebase: Codebase,
  symbol: FunctionSymbol | MethodSymbol,
  owner: string,
  outer: TypeContext,
): Signature {
  const templates = symbol.templates ? resolveTemplates(codebase, symbol.templates, owner, outer) : NONE;
  const context = { ...outer, templates };
  const resolve = (node: TypeNode | undefined): Type | undefined => node && resolveType(codebase, node, context);
  const native = resolve(symbol.type);
  return {
    symbol,
    templates,
    params: symbol.params.map((param) => resolveParameter(codebase, param, context)),
    returns: mergerFor(symbol)(codebase, native, resolve(symbol.docType)),
    nativeReturn: native,
    hasDeclaredReturn: symbol.type !== undefined || symbol.docType !== undefined,
    effects: effectsOf(codebase, symbol, context, native),
  };
}

function resolveParameter(codebase: Codebase, symbol: ParameterSymbol, context: TypeContext): SignatureParameter {
  const resolve = (node: TypeNode | undefined): Type | undefined => node && resolveType(codebase, node, context);
  const withDefault = (type: Type | undefined): Type | undefined => type && withDefaultNull(type, symbol);
  const nativeType = withDefault(resolve(symbol.type));
  return {
    name: symbol.name,
    type: mergeDeclared(codebase, nativeType, withDefault(resolve(symbol.docType))),
    isOptional: symbol.isOptional,
    isVariadic: symbol.isVariadic,
    byRef: symbol.byRef,
    symbol,
    nativeType,
    outType: resolve(symbol.outType),
    closureThis: resolve(symbol.closureThis),
  };
}

/** A template takes the null itself. */
function withDefaultNull(type: Type, symbol: ParameterSymbol | undefined): Type {
  if (symbol?.default?.text.toLowerCase() !== 'null') return type;
  return someAtom(type, (atom) => atom.kind === 'template' && mayBeNull(atom)) ? type : nullable(type);
}

function dependsOnCall(node: TypeNode): boolean {
  let depends = false;
  walkType(node, (part) => {
    const isProjection = part.kind === 'keyword' && (part.name === 'key-of' || part.name === 'value-of');
    depends ||=
      isProjection ||
      part.kind === 'conditional' ||
      part.kind === 'offset' ||
      (part.kind === 'constant' && part.class.kind === 'template');
  });
  return depends;
}

function effectsOf(
  codebase: Codebase,
  symbol: FunctionSymbol | MethodSymbol,
  context: TypeContext,
  native: Type | undefined,
): CallEffects | undefined {
  const { docType, assertions = NONE, selfOut } = symbol;
  const computed = docType && dependsOnCall(docType) ? docType : undefined;
  if (!computed && !selfOut && assertions.length === 0) return undefined;
  const stated = assertions.map(({ when, subject, operator, type }) => ({
    when,
    subject,
    isNegated: operator.startsWith('!'),
    isOneWay: operator.endsWith('='),
    type: resolveType(codebase, type, context),
  }));
  return {
    assertions: [...stated, ...(computed ? impliedAssertions(codebase, computed, context) : NONE)],
    selfOut: selfOut && resolveType(codebase, selfOut, context),
    computeReturn:
      computed &&
      ((caller, call) => mergerFor(symbol)(caller, native, resolveType(caller, computed, { ...context, call }))),
  };
}

/** `($x is int ? true : false)` and `($x is null ? never : void)` say what an assertion would. */
function impliedAssertions(codebase: Codebase, node: TypeNode, context: TypeContext): CallAssertion[] {
  if (node.kind !== 'conditional' || typeof node.subject !== 'string') return [];
  const [whenTrue, whenFalse] = [node.whenTrue, node.whenFalse].map((branch) =>
    branch.kind === 'keyword' ? branch.name : '',
  );
  const assertion = (when: CallAssertion['when'], isNegated: boolean): CallAssertion => ({
    when,
    subject: String(node.subject),
    isNegated: isNegated !== node.isNegated,
    isOneWay: true,
    type: resolveType(codebase, node.target, context),
  });
  // An outcome that only one branch can give tells which branch it was.
  return [whenTrue, whenFalse].flatMap((outcome, index) => {
    if (outcome === 'never') return [assertion('always', index === 0)];
    if (outcome === 'true') return [assertion('false', index === 0)];
    return outcome === 'false' || outcome === 'null' ? [assertion('true', index === 0)] : [];
  });
}

function inheritDocs(codebase: Codebase, member: MemberInfo<MethodSymbol>, own: Signature): Signature {
  const { symbol, declaringClass } = member;
  const isDocumented = ({ symbol: each }: MemberInfo<MethodSymbol>): boolean =>
    each.docType !== undefined || each.assertions !== undefined || each.params.some(({ docType }) => docType);
  const overridden = declaringClass.overriddenMethods(symbol.name);
  const source =
    overridden.find(isDocumented) ?? (own.hasDeclaredReturn ? undefined : overridden.find((each) => each.symbol.type));
  if (!source) return own;
  const args = argumentsForAncestor(codebase, declaringClass, classTemplates(codebase, declaringClass), source.owner);
  const lookup = lookupIn(classTemplates(codebase, source.owner), args);
  // A trait's abstract method is read as the trait has it: as this class has it, it would inherit from itself.
  const declared = source.declaringClass === declaringClass ? source.owner.findMethod(symbol.name) : source;
  if (!declared || declared.symbol === symbol) return own;
  const self: Atom = { ...objectOf(declaringClass.name), binding: 'this' };
  const parent = mapSignature(methodSignature(codebase, declared), lookup, self);
  const isConstructor = symbol.name.toLowerCase() === '__construct';
  const params = own.params.map((param, index) => {
    const inherited = isConstructor ? parent.params.find(({ name }) => name === param.name) : parent.params[index];
    if (!inherited || param.symbol?.docType || inherited.type === inherited.nativeType) return param;

    const type = mergeDeclared(codebase, param.nativeType, withDefaultNull(inherited.type, param.symbol));
    return {
      ...param,
      type,
      outType: param.outType ?? inherited.outType,
      closureThis: param.closureThis ?? inherited.closureThis,
    };
  });
  const inheritsReturn = !symbol.docType && parent.hasDeclaredReturn && !isConstructor;
  return {
    ...own,
    templates: [...own.templates, ...parent.templates],
    params,
    returns: inheritsReturn ? mergeDeclared(codebase, own.nativeReturn, parent.returns) : own.returns,
    hasDeclaredReturn: own.hasDeclaredReturn || inheritsReturn,
    effects: own.effects ?? (parent.effects && renameEffects(parent.effects, parent, own, inheritsReturn)),
  };
}

/** An override may give its parameters other names. */
function renameEffects(effects: CallEffects, parent: Signature, own: Signature, inheritsReturn: boolean): CallEffects {
  const rename = (name: string): string =>
    own.params[parent.params.findIndex((param) => param.name === name)]?.name ?? name;
  const compute = inheritsReturn ? effects.computeReturn : undefined;
  return {
    assertions: effects.assertions.map((assertion) => ({
      ...assertion,
      subject: assertion.subject.replace(/^\w+/, rename),
    })),
    selfOut: effects.selfOut,
    computeReturn:
      compute &&
      ((caller, call) => {
        const result = compute(caller, { ...call, argument: (name) => call.argument(rename(name)) });
        return mergeDeclared(caller, own.nativeReturn, result);
      }),
  };
}

/** Without their symbols, so that a type can hold them. */
export function plainParameters(params: readonly SignatureParameter[]): CallableParameter[] {
  return params.map(({ name, type, isOptional, isVariadic, byRef }) => ({ name, type, isOptional, isVariadic, byRef }));
}
