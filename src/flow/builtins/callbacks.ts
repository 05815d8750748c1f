import { generalArray, isArray, valuesOf } from '../../types/arrays.ts';
import { boundOf } from '../../types/inspect.ts';
import { ARRAY, MIXED, NONE, shapeOf, type Type } from '../../types/type.ts';
import { mapAtoms } from '../../types/union.ts';
import type { BuiltinHandlers } from './handler.ts';

function elementOf(array: Type | undefined): Type {
  return mapAtoms(boundOf(array ?? MIXED), (atom) => (isArray(atom) ? valuesOf(atom) : MIXED));
}

export const CALLBACK_HANDLERS: BuiltinHandlers = {
  array_map: {
    callbackArguments: ({ args }) => args.slice(1).map(elementOf),
    result({ args: [callback, array, ...more], resultOf }) {
      if (!callback || !array || more.length > 0 || callback.kind === 'null') return undefined;
      return mapAtoms(boundOf(array), (atom) => {
        if (atom.kind === 'shape') return shapeOf(atom.fields.map((own) => ({ ...own, type: resultOf(callback, [own.type]) })));
        const value = resultOf(callback, [elementOf(atom)]);
        return { ...generalArray(isArray(atom) ? atom : ARRAY), value, known: NONE };
      });
    },
  },
  call_user_func: {
    callbackArguments: ({ args }) => args.slice(1).map((type) => type ?? MIXED),
    result: ({ args: [callback, ...rest], resultOf }) => callback && resultOf(callback, rest.map((type) => type ?? MIXED)),
  },
};
