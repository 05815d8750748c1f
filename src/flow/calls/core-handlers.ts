// The built-ins whose results need more of the engine than a handler is given, and KPHP's `tuple`.
import { boolOf } from '../../types/casts.ts';
import { isSubtype } from '../../types/relations.ts';
import { MIXED, type Type, tupleOf } from '../../types/type.ts';
import type { Builtin } from '../builtins/call.ts';
import { TYPE_CHECKS } from '../narrowing/type-checks.ts';

function typeCheck(checked: Type): Builtin {
  return {
    result({ classes, args: [value = MIXED] }) {
      const answer = value.kind === 'never' ? 'maybe' : isSubtype(classes, value, checked);
      // Whether a resource is open, or a name callable, is known only at run time.
      const mayHaveLapsed = checked.kind === 'resource' || (checked.kind === 'callable' && value.kind !== 'object');
      return boolOf(answer === 'maybe' || (answer === 'yes' && mayHaveLapsed) ? undefined : answer === 'yes');
    },
  };
}

function given(args: readonly (Type | undefined)[]): Type[] {
  return args.map((type) => type ?? MIXED);
}

function listed(array: Type | undefined): Type[] | undefined {
  return array?.kind === 'shape' ? array.fields.map(({ type }) => type) : undefined;
}

export const CORE_HANDLERS: ReadonlyMap<string, Builtin> = new Map<string, Builtin>([
  ...[...TYPE_CHECKS].map(([name, checked]) => [name, typeCheck(checked)] as const),
  [
    'call_user_func',
    { callbackArguments: (args) => given(args.slice(1)), result: (call) => call.invoke(0, given(call.args.slice(1))) },
  ],
  [
    'call_user_func_array',
    { callbackArguments: (args) => listed(args[1]), result: (call) => call.invoke(0, listed(call.args[1]) ?? [MIXED]) },
  ],
  ['tuple', { result: ({ args }) => tupleOf(given(args)) }],
]);
