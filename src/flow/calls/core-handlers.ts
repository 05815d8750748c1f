// The built-ins whose results go with narrowing, and KPHP's `tuple`.
import { isArray, sizeOf } from '../../types/arrays.ts';
import { boolOf } from '../../types/casts.ts';
import { boundOf } from '../../types/inspect.ts';
import { isSubtype } from '../../types/relations.ts';
import { everyAtom, MIXED, NEVER, tupleOf } from '../../types/type.ts';
import { mapAtoms } from '../../types/union.ts';
import type { BuiltinHandler } from '../builtins/handler.ts';
import { classNameOf } from '../expressions/constants.ts';
import { TYPE_CHECKS } from '../narrowing/type-checks.ts';

const count: BuiltinHandler = {
  result({ args: [value, mode] }) {
    const type = value && boundOf(value);
    return type && !mode && everyAtom(type, isArray) ? mapAtoms(type, (atom) => (isArray(atom) ? sizeOf(atom) : NEVER)) : undefined;
  },
};

const typeChecks = [...TYPE_CHECKS].map(([name, checked]): [string, BuiltinHandler] => [
  name,
  {
    result({ codebase, args: [value = MIXED] }) {
      const answer = value.kind === 'never' ? 'maybe' : isSubtype(codebase, value, checked);
      // Whether a resource is open, or a name callable, is known only at run time.
      const isOpen = answer === 'maybe' || (answer === 'yes' && (checked.kind === 'resource' || (checked.kind === 'callable' && value.kind !== 'object')));
      return boolOf(isOpen ? undefined : answer === 'yes');
    },
  },
]);

export const CORE_HANDLERS: ReadonlyMap<string, BuiltinHandler> = new Map([
  ...typeChecks,
  ['count', count],
  ['sizeof', count],
  ['get_class', { result: ({ args: [value] }) => value && classNameOf(value) }],
  ['tuple', { result: ({ codebase, args }) => (codebase.project.settings.dialect === 'kphp' ? tupleOf(args.map((type) => type ?? MIXED)) : undefined) }],
]);
