import type { Fix } from '../../base/finding.ts';
import { locate } from '../../base/span.ts';
import { shortName } from '../../syntax/names.ts';
import type { Node } from '../../syntax/tree.ts';
import type { Binder } from './binder.ts';
import { UNKNOWN_FUNCTION } from './rules.ts';

const NO_POINTER = 'arrays have no internal pointer in KPHP; use foreach';
const NO_NAMES = 'KPHP has no access to variables by name; use an array';
const NO_LOOKUP = 'KPHP resolves all names while compiling; put this under #ifndef KPHP';

/** Functions that differ only in moving the array's pointer, and in giving false for an empty array. */
const NEAR_EQUIVALENTS: ReadonlyMap<string, string> = new Map([
  ['reset', 'array_first_value'],
  ['end', 'array_last_value'],
]);

const ADVICE: ReadonlyMap<string, string> = new Map([
  ...['current', 'next', 'prev', 'key', 'each'].map((name): [string, string] => [name, NO_POINTER]),
  ...['compact', 'extract', 'get_defined_vars'].map((name): [string, string] => [name, NO_NAMES]),
  ...['function_exists', 'class_exists', 'method_exists', 'property_exists', 'spl_autoload_register'].map(
    (name): [string, string] => [name, NO_LOOKUP],
  ),
  ['call_user_func', 'call the closure directly, or choose the function with a switch'],
  ['func_get_args', 'declare a variadic parameter'],
  ['func_num_args', 'declare a variadic parameter'],
  ['get_object_vars', 'use to_array_debug()'],
  ['constant', 'choose the constant with a switch or an array'],
]);

export function reportUnknownFunction(binder: Binder, call: Node, name: string): void {
  const { program, file } = binder;
  const span = call.kind === 'call' ? call.callee : call;
  const rename = (to: string, keepsBehaviour: boolean): Fix[] =>
    call.kind === 'call'
      ? [{ title: `Call ${to}()`, edits: [{ ...locate(file, span), text: to }], keepsBehaviour }]
      : [];
  const equivalent = NEAR_EQUIVALENTS.get(name);
  const respelled = [name.toLowerCase(), shortName(name)].find(
    (each) => each !== name && program.findFunction(each, file),
  );
  if (equivalent) {
    binder.report(UNKNOWN_FUNCTION, span, `KPHP has no ${name}(); use ${equivalent}()`, {
      fixes: rename(equivalent, false),
    });
  } else if (respelled) {
    const rule = name.includes('\\') ? 'keeps all functions in one namespace' : 'matches names by case';
    binder.report(UNKNOWN_FUNCTION, span, `KPHP ${rule}; write ${respelled}()`, {
      fixes: rename(respelled, !name.includes('\\')),
    });
  } else {
    const advice = ADVICE.get(name);
    const message = advice
      ? `KPHP has no ${name}(): ${advice}`
      : `${name}() is neither built into KPHP nor declared in a compiled file`;
    binder.report(UNKNOWN_FUNCTION, span, message);
  }
}
