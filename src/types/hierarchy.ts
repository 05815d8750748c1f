import type { ClassKind } from '../syntax/tree.ts';
import type { Atom, CallableSignature, ObjectType, Type } from './type.ts';

export type Variance = 'invariant' | 'covariant' | 'contravariant';

export interface ClassFacts {
  readonly name: string;
  readonly classKind: ClassKind;
  readonly isFinal: boolean;
  /** False if an ancestor was not found, so that the class may be more than it seems. */
  readonly isComplete: boolean;
  readonly enumCases: readonly string[];
  readonly variances: readonly Variance[];
  isSubtypeOf(name: string): boolean;
  hasMethod(name: string): boolean;
}

/** All that the algebra needs to know of the program's classes. */
export interface Hierarchy {
  classFacts(name: string): ClassFacts | undefined;
  /** The template arguments that an object gives to one of its ancestors. */
  argumentsFor(type: ObjectType, ancestor: string): readonly Type[] | undefined;
  /** What calling a function's name, an array callable or an object with `__invoke` takes and gives. */
  signatureOfCallable(type: Atom): CallableSignature | undefined;
}

/** Knows no class, so that only equal names are related. */
export const NO_CLASSES: Hierarchy = {
  classFacts: () => undefined,
  argumentsFor: (type, ancestor) => (sameName(type.name, ancestor) ? type.args : undefined),
  signatureOfCallable: () => undefined,
};

export function sameName(a: string, b: string): boolean {
  return a === b || (a.length === b.length && a.toLowerCase() === b.toLowerCase());
}
