import { parseTypeText } from '../../phpdoc/parse-type.ts';
import { GLOBAL_SCOPE } from '../../syntax/names.ts';
import type { Type } from '../../types/type.ts';
import { stringValueOf } from '../../types/values.ts';
import type { Analyser } from '../analyser.ts';
import { iterationOf } from '../expressions/iteration.ts';
import type { MethodTarget } from '../result.ts';
import type { Callee } from '../symbols/callables.ts';
import { resolveType } from '../symbols/resolve-type.ts';
import type { Passed } from './arguments.ts';

/** What `.phpstorm.meta.php` says that a call gives. */
export function overriddenResult(
  analyser: Analyser,
  { signature: { symbol }, method }: Callee,
  passed: readonly Passed[],
): Type | undefined {
  const { codebase } = analyser;
  if (!symbol || passed.length === 0) return undefined;
  const callees =
    symbol.kind === 'function'
      ? [symbol.name]
      : classesOf(analyser, symbol.owner, method).map((name) => `${name}::${symbol.name}`);
  for (const override of callees.flatMap(
    (callee) => codebase.project.metaOverrides().get(callee.toLowerCase()) ?? [],
  )) {
    const argument = passed[override.argument]?.type;
    if (!argument) continue;
    if (override.kind !== 'map') return override.kind === 'type' ? argument : iterationOf(analyser, argument)[1];
    const key = stringValueOf(argument);
    const pattern = override.types.get(key ?? '') ?? override.types.get('');
    if (
      pattern === undefined ||
      (pattern.includes('@') && !(key && codebase.findClass(pattern.replace(/[|[].*/, '').replace('@', key))))
    )
      continue;
    const { type } = parseTypeText(
      pattern.replaceAll('@', () => key ?? ''),
      0,
      GLOBAL_SCOPE,
    );
    if (type) return resolveType(codebase, type);
  }
  return undefined;
}

/** An override may name the receiver's class, the method's, or an interface that has the method. */
function classesOf({ codebase }: Analyser, owner: string, method: MethodTarget | undefined): string[] {
  const receiver = method?.receiver.kind === 'object' && method.receiver.name !== owner ? [method.receiver.name] : [];
  return [...receiver, owner, ...(codebase.findClass(owner)?.interfaces.map(({ name }) => name) ?? [])];
}
