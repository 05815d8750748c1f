// A member's types as one receiver has them: with its template arguments and its own class for `static`.
import type { ClassInfo } from '../../index/project.ts';
import { substitute, type TemplateLookup } from '../../types/templates.ts';
import { mapAll, mapChildren } from '../../types/transform.ts';
import type { Atom, ObjectType, Type } from '../../types/type.ts';
import type { Signature } from '../result.ts';
import type { Codebase } from './codebase.ts';
import { argumentsForAncestor, classTemplates, lookupIn } from './generics.ts';

export interface Receiver {
  /** What `static` stands for. */
  readonly whole: Atom;
  /** The part of it that has the member, and its class. */
  readonly object: ObjectType;
  readonly info: ClassInfo;
}

const NO_ARGUMENTS: TemplateLookup = () => undefined;

function lookupFor(codebase: Codebase, { info, object }: Receiver, owner: ClassInfo): TemplateLookup {
  if (!owner.symbol.templates) return NO_ARGUMENTS;
  return lookupIn(classTemplates(codebase, owner), argumentsForAncestor(codebase, info, object.args, owner));
}

export function bindStatic(type: Type, receiver: Atom): Type {
  if (type.kind !== 'object' || !type.binding) return mapChildren(type, (child) => bindStatic(child, receiver));
  if (receiver.kind !== 'object') return receiver;
  if (type.binding === 'this') return receiver;
  const args = type.args.length > 0 ? type.args.map((arg) => bindStatic(arg, receiver)) : receiver.args;
  return { ...receiver, args, binding: receiver.binding && 'static', enumCase: undefined, isExact: false };
}

function change(type: Type, lookup: TemplateLookup, receiver: Receiver): Type {
  // The receiver may name the very templates that are being replaced, so it goes in last.
  return bindStatic(lookup === NO_ARGUMENTS ? type : substitute(type, lookup), receiver.whole);
}

export function specialiseType(codebase: Codebase, type: Type, owner: ClassInfo, receiver: Receiver): Type {
  return change(type, lookupFor(codebase, receiver, owner), receiver);
}

export function specialiseSignature(
  codebase: Codebase,
  signature: Signature,
  owner: ClassInfo,
  receiver: Receiver,
): Signature {
  const lookup = lookupFor(codebase, receiver, owner);
  return mapSignature(
    signature,
    (type) => change(type, lookup, receiver),
    lookup,
    (type) => bindStatic(type, receiver.whole),
  );
}

/** A computed return type is resolved anew for each call, so it gets `lookup` and `finish` in place of `map`. */
export function mapSignature(
  signature: Signature,
  map: (type: Type) => Type,
  lookup: TemplateLookup,
  finish: (type: Type) => Type = (type) => type,
): Signature {
  const params = mapAll(signature.params, (param) => {
    const type = map(param.type);
    if (type === param.type && !param.outType && !param.closureThis) return param;
    return {
      ...param,
      type,
      outType: param.outType && map(param.outType),
      closureThis: param.closureThis && map(param.closureThis),
    };
  });
  const returns = map(signature.returns);
  const { effects } = signature;
  if (params === signature.params && returns === signature.returns && !effects && signature.templates.length === 0)
    return signature;
  const compute = effects?.computeReturn;
  return {
    ...signature,
    templates: signature.templates.map((template) => ({ ...template, bound: map(template.bound) })),
    params,
    returns,
    effects: effects && {
      assertions: effects.assertions.map((assertion) => ({ ...assertion, type: map(assertion.type) })),
      selfOut: effects.selfOut && map(effects.selfOut),
      computeReturn:
        compute &&
        ((codebase, call) => {
          const template: TemplateLookup = (each) => {
            const passed = lookup(each);
            return passed ? substitute(passed, call.template) : call.template(each);
          };
          return finish(compute(codebase, { template, argument: call.argument }));
        }),
    },
  };
}
