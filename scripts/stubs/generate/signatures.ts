// The signature that a function or method has in each version.
import type { PhpVersion } from '../../../src/base/settings.ts';
import { knownVersion } from './known-history.ts';
import type { ReflectedFunction, ReflectedParameter } from './reflection.ts';
import { symbolAt, type Timeline } from './timeline.ts';

const FIRST_TYPED_VERSION = 80000;
const FIRST_TENTATIVE_VERSION = 80100;

export function signatureAt(timeline: Timeline<ReflectedFunction>, version: PhpVersion): ReflectedFunction {
  let signature = symbolAt(timeline, Math.max(version, FIRST_TYPED_VERSION));
  if (version < FIRST_TYPED_VERSION) signature = loosen(signature, symbolAt(timeline, version));
  if (version < FIRST_TENTATIVE_VERSION && !signature.type) {
    const { type, isTentative } = symbolAt(timeline, FIRST_TENTATIVE_VERSION);
    signature = { ...signature, type, isTentative };
  }
  return { ...signature, params: withKnownHistory(timeline.key, signature.params, version) };
}

/**
 * PHP 7's reflection has no types, and its parameter lists were kept by hand and are often wrong. So it may only make
 * the signature of PHP 8.0 accept more.
 */
function loosen(typed: ReflectedFunction, old: ReflectedFunction): ReflectedFunction {
  const params = typed.params.map((param, index) =>
    old.params[index]?.isOptional && !param.isOptional ? { ...param, isOptional: true } : param,
  );
  const dropped = typed.params.at(-1)?.isVariadic ? [] : old.params.slice(params.length);
  const taken = new Set(params.map(({ name }) => name));
  const extra = dropped.filter(({ name }) => !taken.has(name)).map((param) => ({ ...param, isOptional: true }));
  return { ...typed, params: [...params, ...extra] };
}

function withKnownHistory(
  key: string,
  params: readonly ReflectedParameter[],
  version: PhpVersion,
): readonly ReflectedParameter[] {
  const isLater = (fact: 'since' | 'optional', { name }: ReflectedParameter): boolean =>
    (knownVersion(fact, `${key}$${name}`) ?? version) > version;
  const firstLater = params.findIndex((param) => isLater('since', param));
  return params
    .slice(0, firstLater < 0 ? params.length : firstLater)
    .map((param) => (isLater('optional', param) ? { ...param, isOptional: false } : param));
}
