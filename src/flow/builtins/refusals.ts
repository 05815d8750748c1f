// Functions that throw for some arguments, so that such a call has no result.
import { accepts } from '../../types/accepts.ts';
import { toNumber } from '../../types/casts.ts';
import { isOrdered } from '../../types/compare.ts';
import { INT, intLiteral, NEVER, NUMBER, type Type } from '../../types/type.ts';
import { nullable } from '../../types/union.ts';
import { isNumericText } from '../../types/values.ts';
import { forEach, given } from './arguments.ts';
import type { Builtin, BuiltinCall, BuiltinTable } from './call.ts';
import { textsOf } from './strings/text.ts';

/** Says whether the function surely refuses an argument of the type. */
type Refusal = (type: Type, call: BuiltinCall) => boolean;

const ZERO = intLiteral(0);

/** PHP 7 only warned, and went on. */
function refusing(...byPosition: readonly (readonly Refusal[])[]): Builtin {
  return {
    result: (call) => {
      const isRefused = byPosition.some((refusals, position) => {
        const type = given(call, position);
        return type !== undefined && refusals.some((refuses) => refuses(type, call));
      });
      return isRefused && call.version >= 80000 ? NEVER : undefined;
    },
  };
}

function isNo(expected: Type): Refusal {
  return (type, { classes, strictTypes }) =>
    accepts(classes, expected, type, { strictTypes, isBuiltin: true }) === 'no';
}

const isNegative: Refusal = (type) => isOrdered('<', toNumber(type), ZERO) === true;
const isZero: Refusal = (type) => textsOf(type)?.every((text) => Number(text) === 0) === true;
const isMalformed: Refusal = (type) => textsOf(type)?.every((text) => text !== '' && !isNumericText(text)) === true;

const DECIMAL = [isMalformed];
const DIVISOR = [isMalformed, isZero];
const NATURAL = [isMalformed, isNegative];
const SCALE = [isNo(nullable(INT)), isNegative];

export const REFUSING: BuiltinTable = {
  ...forEach('round ceil floor', refusing([isNo(NUMBER)])),
  ...forEach('bcadd bcsub bcmul bcpow', refusing(DECIMAL, DECIMAL, SCALE)),
  ...forEach('bcdiv bcmod', refusing(DECIMAL, DIVISOR, SCALE)),
  bcpowmod: refusing(DECIMAL, NATURAL, DIVISOR, SCALE),
  bcsqrt: refusing(NATURAL, SCALE),
};
