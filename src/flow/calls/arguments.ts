// Which argument goes to which parameter.
import type { Expr } from '../../syntax/tree.ts';
import type { Type } from '../../types/type.ts';
import type { Signature, SignatureParameter } from '../result.ts';

/** One value that a call passes. A shape that is unpacked passes one for each field. */
export interface Passed {
  /** Undefined for a closure that has not been analysed yet. For `isRest`, the type of one element. */
  type: Type | undefined;
  readonly node: Expr | undefined;
  readonly name: string | undefined;
  /** It stands for any number of values. */
  readonly isRest: boolean;
}

export function passedValues(types: readonly Type[]): Passed[] {
  return types.map((type) => ({ type, node: undefined, name: undefined, isRest: false }));
}

/** `position` counts the arguments before this one. */
export function parameterFor(
  { params }: Signature,
  position: number,
  name: string | undefined,
): SignatureParameter | undefined {
  const own = name === undefined ? params[position] : params.find((param) => param.name === name && !param.isVariadic);
  if (own) return own;
  const last = params.at(-1);
  return last?.isVariadic ? last : undefined;
}

/** The values by the position of their parameter, without a `...$rest`. */
export function byPosition({ params }: Signature, passed: readonly Passed[]): (Passed | undefined)[] {
  const ordered: (Passed | undefined)[] = [];
  for (const value of passed) {
    if (value.isRest) continue;
    const index = value.name === undefined ? -1 : params.findIndex(({ name }) => name === value.name);
    while (ordered.length < index) ordered.push(undefined);
    ordered[index < 0 ? ordered.length : index] = value;
  }
  return ordered;
}
