import { isArray } from './arrays.ts';
import type { Hierarchy } from './hierarchy.ts';
import { boundOf, objectsOf } from './inspect.ts';
import { intersect } from './narrow.ts';
import { contains, overlaps } from './relations.ts';
import { hasTemplates, substitute } from './templates.ts';
import { type Atom, atomsOf, EMPTY_ARRAY, MIXED, Refinement, someAtom, type Trinary, type Type } from './type.ts';
import { refinementsOf } from './values.ts';

export interface Coercion {
  /** The file that passes, returns or assigns the value has `declare(strict_types=1)`. */
  readonly strictTypes: boolean;
  /** The parameter is one of PHP's own, which takes null for a scalar unless types are strict. */
  readonly isBuiltin?: boolean;
}

/** Whether a parameter, return or property of the expected type takes the given one, after PHP's conversions. */
export function accepts(classes: Hierarchy, expected: Type, given: Type, coercion: Coercion): Trinary {
  if (contains(classes, expected, given)) return 'yes';
  const target = hasTemplates(expected) ? eraseTemplates(expected) : expected;
  const answers = atomsOf(boundOf(given)).map((atom) => acceptsAtom(classes, target, atom, coercion));
  const isLenient = given.kind === 'union' && given.isLenient;
  if (isLenient ? answers.includes('yes') : answers.every((answer) => answer === 'yes')) return 'yes';
  return answers.every((answer) => answer === 'no') ? 'no' : 'maybe';
}

function eraseTemplates(type: Type): Type {
  return substitute(type, ({ bound }) => substitute(bound, () => MIXED));
}

function acceptsAtom(classes: Hierarchy, expected: Type, given: Atom, coercion: Coercion): Trinary {
  if (contains(classes, expected, given)) return 'yes';
  const common = intersect(classes, given, expected);
  // Arrays of different things share only the empty array, and that is no reason to take one for the other.
  const isAccidental = common === EMPTY_ARRAY && isArray(given) && given.kind === 'array';
  if (common.kind !== 'never' && !isAccidental) return hasOtherArguments(classes, expected, given) ? 'no' : 'maybe';
  return acceptsConverted(classes, expected, given, coercion);
}

/** `Box<string>` where `Box<int>` is expected. */
function hasOtherArguments(classes: Hierarchy, expected: Type, given: Atom): boolean {
  if (given.kind !== 'object' || given.args.length === 0) return false;
  return atomsOf(expected).every((atom) => {
    if (atom.kind !== 'object' || atom.args.length === 0) return !overlaps(classes, given, atom);
    const args = classes.argumentsFor(given, atom.name) ?? [];
    return args.some((arg, index) => arg.kind !== 'never' && !overlaps(classes, arg, atom.args[index] ?? MIXED));
  });
}

function acceptsConverted(classes: Hierarchy, expected: Type, given: Atom, coercion: Coercion): Trinary {
  const takes = (kind: Atom['kind']): boolean => someAtom(expected, (atom) => atom.kind === kind);
  if (given.kind === 'int' && takes('float')) return 'yes';
  if (given.kind === 'void') return takes('null') ? 'yes' : 'no';
  if (given.kind === 'null' && takes('void')) return 'yes';
  if (coercion.strictTypes) return 'no';
  // `false` in a union converts nothing, as `bool` would.
  const takesBool = someAtom(expected, (atom) => atom.kind === 'bool' && atom.value === undefined);
  const takesNumber = takes('int') || takes('float');
  switch (given.kind) {
    case 'null':
      return coercion.isBuiltin && (takesBool || takesNumber || takes('string')) ? 'yes' : 'no';
    case 'bool':
    case 'int':
    case 'float':
      return !takes(given.kind) && (takesBool || takesNumber || takes('string')) ? 'yes' : scalarFallback(given, takes);
    case 'string':
      if (takes('string') || !(takesBool || takesNumber)) return 'no';
      if (takesBool || refinementsOf(given) & Refinement.numeric) return 'yes';
      return given.value === undefined ? 'maybe' : 'no';
    default:
      return takes('string') ? isStringable(classes, given) : 'no';
  }
}

/** `true` for `string|false` becomes a string; `0` for `positive-int` stays what it is. */
function scalarFallback(given: Atom, takes: (kind: Atom['kind']) => boolean): Trinary {
  return given.kind === 'bool' && (takes('int') || takes('float') || takes('string')) ? 'yes' : 'no';
}

function isStringable(classes: Hierarchy, given: Atom): Trinary {
  if (isArray(given) || given.kind === 'resource') return 'no';
  const objects = objectsOf(given);
  const facts = objects.map(({ name }) => classes.classFacts(name));
  if (facts.some((own) => own?.hasMethod('__toString'))) return 'yes';
  return facts.some((own, index) => own?.isComplete && (own.isFinal || objects[index]?.isExact)) ? 'no' : 'maybe';
}
