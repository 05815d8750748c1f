import type { OffsetAccess } from '../../syntax/tree.ts';
import { appendValue, hasOffset, isArray, readOffset, writeOffset } from '../../types/arrays.ts';
import { toArrayKey } from '../../types/casts.ts';
import { boundOf } from '../../types/inspect.ts';
import {
  type Atom,
  EMPTY_ARRAY,
  ERROR,
  everyAtom,
  MIXED,
  NEVER,
  NON_EMPTY_STRING,
  NULL,
  STRING,
  stringLiteral,
  type Type,
} from '../../types/type.ts';
import { mapAtoms } from '../../types/union.ts';
import { intValueOf } from '../../types/values.ts';
import type { Analyser } from '../analyser.ts';
import { resultOfMethod } from '../calls/result.ts';
import { Doubt } from '../symbols/declared-type.ts';
import { evaluate } from './evaluate.ts';
import { evaluateQuietly } from './isset.ts';
import { rememberedEntry } from './slot-of.ts';

export function evaluateOffset(analyser: Analyser, expr: OffsetAccess, isQuiet: boolean): Type {
  const base = isQuiet ? evaluateQuietly(analyser, expr.base) : evaluate(analyser, expr.base);
  const baseDoubt = analyser.doubt;
  if (!expr.offset) return ERROR;
  const key = evaluate(analyser, expr.offset);
  const remembered = rememberedEntry(analyser, expr);
  if (remembered) {
    analyser.doubt = baseDoubt === Doubt.all ? baseDoubt : remembered.doubt;
    return remembered.type;
  }
  if (analyser.doubt !== Doubt.none || !surelyHas(base, key)) analyser.doubt = Doubt.all;
  return offsetType(analyser, base, key);
}

/** A missing element reads as null, which its type does not say. */
export function surelyHas(base: Type, key: Type): boolean {
  return everyAtom(base, (atom) => isArray(atom) && hasOffset(atom, key) === 'yes');
}

/** `*ERROR*` if no such element can be there. */
export function offsetType(analyser: Analyser, base: Type, key: Type): Type {
  if (base.kind === 'mixed') return base.origin === 'declared' ? { ...base, without: undefined } : MIXED;
  const arrayKey = toArrayKey(key);
  const type = mapAtoms(boundOf(base), (atom) => {
    switch (atom.kind) {
      case 'array':
      case 'shape':
        return readOffset(atom, arrayKey);
      case 'string':
        return characterAt(atom.value, intValueOf(arrayKey));
      case 'object':
      case 'intersection':
        analyser.doubt = Doubt.all;
        return resultOfMethod(analyser, atom, 'offsetGet', [key]) ?? MIXED;
      case 'null':
      case 'bool':
      case 'int':
      case 'float':
        // Beside an array these stand for a failure that the code has ruled out in its own way.
        return base.kind === 'union' ? NEVER : NULL;
      default:
        return MIXED;
    }
  });
  return type.kind === 'never' && base.kind !== 'never' ? ERROR : type;
}

function characterAt(text: string | undefined, index: number | undefined): Type {
  if (text === undefined || index === undefined || /[^\0-\x7f]/.test(text)) return NON_EMPTY_STRING;
  const character = text.at(index);
  return character === undefined ? NEVER : stringLiteral(character);
}

/** What `$base[$key] = $value` makes of the base; `$base[] =` has no key. */
export function withElement(base: Type, key: Type | undefined, value: Type, isPresent: boolean): Type {
  const write = (atom: Atom): Type => {
    switch (atom.kind) {
      case 'array':
      case 'shape':
        return key ? writeOffset(atom, toArrayKey(key), value, isPresent) : appendValue(atom, value);
      case 'null':
        return write(EMPTY_ARRAY);
      case 'bool':
        return atom.value === false ? write(EMPTY_ARRAY) : MIXED;
      case 'string':
        return key && atom.value !== '' ? STRING : MIXED;
      case 'mixed':
        return atom.origin === 'error' ? write(EMPTY_ARRAY) : { ...atom, without: undefined };
      default:
        return atom;
    }
  };
  return mapAtoms(base, (atom) =>
    atom.kind === 'template' && atom.bound.kind === 'array' ? write(atom.bound) : write(atom),
  );
}
