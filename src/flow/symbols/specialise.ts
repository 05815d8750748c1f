// A member's types as one receiver has them: with its template arguments and its own class for `static`.
import type { ClassInfo } from '../../index/project.ts';
import { substitute, type TemplateLookup } from '../../types/templates.ts';
import { mapAll, mapChildren } from '../../types/transform.ts';
import { type Atom, OBJECT, type ObjectType, type Type } from '../../types/type.ts';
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

/** One pass for both, since the receiver may name templates and its arguments may name another class's `static`. */
export function specialise(type: Type, lookup: TemplateLookup, receiver: Atom): Type {
  const { kind } = type;
  if (kind === 'string' ? !type.instance : kind === 'int' || kind === 'bool' || kind === 'null') return type;
  if (kind === 'template') return substitute(type, lookup);
  if (kind !== 'object' || !type.binding) return mapChildren(type, (child) => specialise(child, lookup, receiver));
  if (receiver.kind !== 'object' || type.binding === 'this') return receiver;
  const args = type.args.length > 0 ? type.args.map((arg) => specialise(arg, lookup, receiver)) : receiver.args;
  return { ...receiver, args, binding: receiver.binding && 'static', enumCase: undefined, isExact: false };
}

export function bindStatic(type: Type, receiver: Atom): Type {
  return specialise(type, NO_ARGUMENTS, receiver);
}

export function specialiseType(codebase: Codebase, type: Type, owner: ClassInfo, receiver: Receiver): Type {
  return specialise(type, lookupFor(codebase, receiver, owner), receiver.whole);
}

export function specialiseSignature(
  codebase: Codebase,
  signature: Signature,
  owner: ClassInfo,
  receiver: Receiver,
): Signature {
  if (!owner.symbol.templates && !dependsOnReceiver(signature)) return signature;
  return mapSignature(signature, lookupFor(codebase, receiver, owner), receiver.whole);
}

const DEPENDS_ON_RECEIVER = new WeakMap<Signature, boolean>();

function dependsOnReceiver(signature: Signature): boolean {
  let depends = DEPENDS_ON_RECEIVER.get(signature);
  if (depends === undefined) {
    depends = mapSignature(signature, NO_ARGUMENTS, OBJECT) !== signature;
    DEPENDS_ON_RECEIVER.set(signature, depends);
  }
  return depends;
}

export function mapSignature(signature: Signature, lookup: TemplateLookup, receiver: Atom): Signature {
  const map = (type: Type): Type => specialise(type, lookup, receiver);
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
          return compute(codebase, { template, argument: call.argument, receiver: call.receiver ?? receiver });
        }),
    },
  };
}
