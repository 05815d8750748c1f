// PHP's rules for whether one method can stand in for another. Only native types count.
import type { Signature, SignatureParameter } from '../../flow/result.ts';
import type { Codebase } from '../../flow/symbols/codebase.ts';
import { classNamesOf } from '../../types/inspect.ts';
import { contains } from '../../types/relations.ts';
import type { Type } from '../../types/type.ts';
import { typeName, typeNames } from '../support/describe.ts';

/** False only if `wide` surely does not cover `narrow`. */
export function mayCover(codebase: Codebase, wide: Type, narrow: Type): boolean {
  if (narrow.kind === 'void') return wide.kind === 'void';
  if (contains(codebase, wide, narrow)) return true;
  const isKnown = (name: string): boolean => codebase.classFacts(name)?.isComplete === true;
  const [wideClasses, narrowClasses] = [classNamesOf(wide), classNamesOf(narrow)];
  return narrowClasses.length > 0 && ![...wideClasses, ...narrowClasses].every(isKnown);
}

/** Why the parameters do not take every call that the inherited ones take, and which one is at fault. */
export function parameterConflict(
  codebase: Codebase,
  own: Signature,
  inherited: Signature,
): { index: number; reason: string } | undefined {
  const at = ({ params }: Signature, index: number): SignatureParameter | undefined =>
    params[index] ?? (params.at(-1)?.isVariadic ? params.at(-1) : undefined);
  for (let index = 0; index < Math.max(own.params.length, inherited.params.length); index++) {
    const reason = conflictOf(codebase, at(own, index), at(inherited, index));
    if (reason) return { index, reason };
  }
  const rest = inherited.params.at(-1);
  return rest?.isVariadic && !own.params.at(-1)?.isVariadic
    ? { index: -1, reason: `it must take ...$${rest.name}` }
    : undefined;
}

function conflictOf(
  codebase: Codebase,
  own: SignatureParameter | undefined,
  inherited: SignatureParameter | undefined,
): string | undefined {
  if (!own) return inherited && `it must take $${inherited.name}`;
  if (!own.isOptional && (inherited?.isOptional ?? true)) return `$${own.name} must be optional`;
  if (!inherited) return undefined;
  if (own.byRef !== inherited.byRef) return `$${own.name} must be passed by ${inherited.byRef ? 'reference' : 'value'}`;
  if (!own.nativeType || own.nativeType.kind === 'mixed') return undefined;
  if (!inherited.nativeType) return `$${own.name} must take any value, not only ${typeName(own.nativeType)}`;
  if (mayCover(codebase, own.nativeType, inherited.nativeType)) return undefined;
  const [wanted, taken] = typeNames(inherited.nativeType, own.nativeType);
  return `$${own.name} must take ${wanted}, not ${taken}`;
}

export function returnConflict(codebase: Codebase, own: Signature, inherited: Signature): string | undefined {
  if (!inherited.nativeReturn) return undefined;
  if (!own.nativeReturn) {
    const isImplied = own.symbol?.name.toLowerCase() === '__tostring';
    return isImplied ? undefined : `it must declare the return type ${typeName(inherited.nativeReturn)}`;
  }
  if (mayCover(codebase, inherited.nativeReturn, own.nativeReturn)) return undefined;
  const [wanted, given] = typeNames(inherited.nativeReturn, own.nativeReturn);
  return `it must return ${wanted}, not ${given}`;
}
