// Decides at which level a value that does not fit its parameter, return or property is reported.

import type { Expr } from '../../syntax/tree.ts';
import { accepts, type Coercion } from '../../types/accepts.ts';
import { boundOf, classNamesOf, isObject } from '../../types/inspect.ts';
import { type Atom, atomsOf, someAtom, type Type } from '../../types/type.ts';
import { generalise } from '../../types/widen.ts';
import type { Level, RuleContext } from '../rule.ts';
import { typeNames } from './describe.ts';
import { isForLaterVersions } from './versions.ts';

export interface Expectation {
  /** What PHP enforces. */
  readonly native: Type | undefined;
  /** With PHPDoc. */
  readonly declared: Type;
  readonly coercion: Coercion;
}

export interface Mismatch {
  readonly level: Level;
  readonly given: string;
  readonly expected: string;
  /** Empty, or what to do, after a semicolon. */
  readonly advice: string;
}

const CASTS: Partial<Record<Atom['kind'], string>> = {
  int: '(int)',
  float: '(float)',
  string: '(string)',
  bool: '(bool)',
};

export function findMismatch(context: RuleContext, value: Expr, expectation: Expectation): Mismatch | undefined {
  const { flow, settings } = context;
  const isEnforced = expectation.native !== undefined && expectation.native.kind !== 'mixed';
  if (settings.level === 0 && (!isEnforced || !flow.isCertain(value))) return undefined;
  const given = flow.typeOf(value);
  const found = mismatchOf(context, given, flow.isCertain(value), expectation);
  // What the stubs give as a resource may be an object in a later version.
  return found && someAtom(given, ({ kind }) => kind === 'resource') && isForLaterVersions(context, value)
    ? undefined
    : found;
}

function mismatchOf(
  { codebase, settings }: RuleContext,
  given: Type,
  isCertain: boolean,
  { native, declared, coercion }: Expectation,
): Mismatch | undefined {
  if (given.kind === 'never') return undefined;
  if (given.kind === 'mixed') {
    const isUnchecked = settings.level >= 3 && given.origin !== 'error' && boundOf(declared).kind !== 'mixed';
    return isUnchecked ? mismatch(3, given, declared, '; check its type first') : undefined;
  }
  if (native && accepts(codebase, native, given, coercion) === 'no') {
    // A class that is not found has its own finding, and may be an alias of the given one.
    if (someAtom(given, isObject) && classNamesOf(native).some((name) => !codebase.findClass(name))) return undefined;
    return mismatch(isCertain ? 0 : 1, given, native, adviceFor(given, native));
  }
  if (settings.level === 0) return undefined;
  const answer = accepts(codebase, declared, given, coercion);
  if (answer === 'no') return mismatch(1, given, declared, adviceFor(given, declared));
  if (answer === 'yes' || settings.level === 1) return undefined;
  const unfit = atomsOf(given).filter((atom) => accepts(codebase, declared, atom, coercion) !== 'yes');
  if (unfit.every(({ kind }) => kind === 'null')) return mismatch(2, given, declared, '; check it for null first');
  // What is wrong only in its elements or refinements is most often just not known well enough.
  const isPlain = unfit.some(
    (atom) =>
      accepts(codebase, declared, atom, coercion) === 'no' ||
      (atom.kind === 'object' &&
        atom.args.length === 0 &&
        atom.name !== 'Closure' &&
        codebase.findClass(atom.name)?.isComplete),
  );
  return mismatch(isPlain ? 2 : 3, given, declared, '; narrow its type first');
}

function mismatch(level: Level, given: Type, expected: Type, advice: string): Mismatch {
  const general = generalise(given);
  // A value says more than its type only where the type alone would fit, or could be converted.
  const isValueAtFault = someAtom(expected, ({ kind }) => someAtom(general, (atom) => atom.kind === kind));
  const [givenName, expectedName] = typeNames(isValueAtFault ? given : general, expected);
  return { level, given: givenName, expected: expectedName, advice };
}

function adviceFor(given: Type, expected: Type): string {
  const [wanted, ...others] = atomsOf(expected).filter(({ kind }) => kind !== 'null');
  const cast = wanted && others.length === 0 ? CASTS[wanted.kind] : undefined;
  const isScalar = atomsOf(given).every(({ kind }) => kind in CASTS && kind !== wanted?.kind);
  return cast && isScalar ? `; cast it with ${cast}` : '';
}
