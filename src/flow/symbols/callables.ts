import { fieldOf } from '../../types/arrays.ts';
import { instanceNamedBy } from '../../types/relations.ts';
import { type Atom, MIXED, objectOf, stringLiteral, type Type } from '../../types/type.ts';
import { mapAtoms } from '../../types/union.ts';
import { stringValueOf } from '../../types/values.ts';
import type { MethodTarget, Signature } from '../result.ts';
import type { Codebase } from './codebase.ts';
import { findMethod } from './members.ts';
import { functionSignature, signatureFrom } from './signatures.ts';

/** Something that can be called. */
export interface Callee {
  readonly signature: Signature;
  readonly method: MethodTarget | undefined;
}

export function methodCallee(method: MethodTarget): Callee {
  return { signature: method.signature, method };
}

/** The instances meant by the left side of `::` or the operand of `new` or `instanceof`. */
export function instanceOf(classOrObject: Type): Type {
  return mapAtoms(classOrObject, (atom) => {
    if (atom.kind === 'string') return instanceNamedBy(atom);
    if (atom.kind === 'template' && atom.bound.kind === 'string') return instanceNamedBy(atom.bound);
    return atom.kind === 'mixed' ? MIXED : atom;
  });
}

/** What a value calls: a closure, a function's name, `'A::f'`, `[$object, 'f']` or an object with `__invoke`. */
export function findCallable(codebase: Codebase, atom: Atom): Callee | undefined {
  const method = (receiver: Type, name: string): Callee | undefined => {
    const [target] = findMethod(codebase, receiver, name, true).targets;
    return target && (name !== '__invoke' || target.member) ? methodCallee(target) : undefined;
  };
  switch (atom.kind) {
    case 'callable':
    case 'object':
      if (atom.signature?.functionName) return findCallable(codebase, stringLiteral(atom.signature.functionName));
      if (atom.signature) return { signature: signatureFrom(atom.signature), method: undefined };
      return atom.kind === 'object' && atom.name !== 'Closure' ? method(atom, '__invoke') : undefined;
    case 'intersection':
      return atom.types.map((part) => findCallable(codebase, part)).find(Boolean);
    case 'template':
      return atom.bound.kind === 'union' ? undefined : findCallable(codebase, atom.bound);
    case 'string': {
      if (!atom.value || !/^[\w\\:\u0080-\uffff]+$/.test(atom.value)) return undefined;
      const [head = '', member] = atom.value.replace(/^\\/, '').split('::');
      if (member !== undefined) return method(objectOf(head), member);
      const symbol = codebase.findFunction({ resolved: head, fallback: undefined });
      return symbol && { signature: functionSignature(codebase, symbol), method: undefined };
    }
    case 'shape': {
      const receiver = fieldOf(atom.fields, 0)?.type;
      const name = stringValueOf(fieldOf(atom.fields, 1)?.type ?? MIXED);
      return receiver && name && atom.fields.length === 2 ? method(instanceOf(receiver), name) : undefined;
    }
    default:
      return undefined;
  }
}
