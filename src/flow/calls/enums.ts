import { MAX_FIELDS } from '../../types/limits.ts';
import { contains, enumCasesOf, overlaps } from '../../types/relations.ts';
import { everyAtom, MIXED, objectOf, type Type, tupleOf } from '../../types/type.ts';
import { nullable, unionOf } from '../../types/union.ts';
import type { Callee } from '../symbols/callables.ts';
import type { Codebase } from '../symbols/codebase.ts';
import { enumValueOf } from '../symbols/constants.ts';
import type { Passed } from './arguments.ts';

/** The results of `cases()`, `from()` and `tryFrom()`. */
export function enumResult(codebase: Codebase, { method }: Callee, passed: readonly Passed[]): Type | undefined {
  const member = method?.member;
  if (member?.symbol.origin !== 'enum') return undefined;
  const cases = enumCasesOf(codebase, objectOf(member.declaringClass.name)) ?? [];
  if (member.symbol.name === 'cases') return cases.length <= MAX_FIELDS ? tupleOf(cases) : undefined;
  const values = cases.map((each) => enumValueOf(codebase, each) ?? MIXED);
  const given = passed[0]?.type ?? MIXED;
  // Without strict types, a value of the other kind is converted first.
  if (!everyAtom(given, ({ kind }) => kind === values[0]?.kind)) return undefined;
  const possible = cases.filter((_, index) => overlaps(codebase, given, values[index] ?? MIXED));
  if (possible.length === 0 && member.symbol.name === 'from') return undefined;
  const found =
    possible.length === cases.length && cases.length > 1 ? objectOf(member.declaringClass.name) : unionOf(possible);
  return member.symbol.name === 'from' || contains(codebase, unionOf(values), given) ? found : nullable(found);
}
