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
  if (name === undefined && position < params.length) return params[position];
  const last = params.at(-1);
  return (name !== undefined && parameterNamed(params, name)) || (last?.isVariadic ? last : undefined);
}

function parameterNamed(params: readonly SignatureParameter[], name: string): SignatureParameter | undefined {
  return params.find((param) => param.name === name && !param.isVariadic);
}

function isPositional({ name, isRest }: Passed): boolean {
  return name === undefined && !isRest;
}

/** The values by the position of their parameter, without a `...$rest`. */
export function byPosition({ params }: Signature, passed: readonly Passed[]): readonly (Passed | undefined)[] {
  if (passed.every(isPositional)) return passed;
  const ordered: (Passed | undefined)[] = [];
  for (const value of passed) {
    if (value.isRest) continue;
    const index = value.name === undefined ? -1 : params.findIndex(({ name }) => name === value.name);
    while (ordered.length < index) ordered.push(undefined);
    ordered[index < 0 ? ordered.length : index] = value;
  }
  return ordered;
}
