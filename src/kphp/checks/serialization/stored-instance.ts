import type { RuleInfo } from '../../../base/finding.ts';
import { argumentsOf, builtinNameOf } from '../../binding/ops.ts';
import type { CheckContext, KphpCheck } from '../../check.ts';
import { classesIn } from '../../lattice/type.ts';
import type { KphpClass } from '../../program/class.ts';
import { hasClassTag, instanceFieldsOf, isImmutable } from '../classes/hierarchy.ts';
import { pointingAt } from '../pointing.ts';
import { isSerializable } from './serialized-field.ts';

const STORED_INSTANCE: RuleInfo = {
  code: 'kphp/stored-instance',
  severity: 'error',
  explanation:
    'This class cannot be serialized, or kept in the instance cache. Both need `@kphp-serializable`. Workers share cached instances without copying, so the cache also needs `@kphp-immutable-class`, on the class and on every child of it or of a class that it holds.',
  bad: 'class Token { public string $text = ""; }\necho instance_serialize(new Token());',
  good: '/** @kphp-serializable */\nclass Token {\n  /** @kphp-serialized-field 1 */\n  public string $text = "";\n}\necho instance_serialize(new Token());',
};

/** The argument that holds the instance; for the others it is the result. */
const INSTANCE_PLACES: ReadonlyMap<string, number | 'result'> = new Map<string, number | 'result'>([
  ['instance_serialize', 0],
  ['instance_deserialize', 'result'],
  ['instance_cache_store', 1],
  ['instance_cache_fetch', 'result'],
]);

export const storedInstance: KphpCheck = {
  rules: [STORED_INSTANCE],
  ops: {
    call(call, context) {
      const name = builtinNameOf(call);
      const place = name === undefined ? undefined : INSTANCE_PLACES.get(name);
      if (name === undefined || place === undefined) return;
      const subject = place === 'result' ? call : argumentsOf(call)[place];
      const stored = subject && context.typeOf(subject).class;
      const [culprit, advice] = (stored && faultOf(name, stored, context)) ?? [];
      if (!culprit) return;
      context.report(
        STORED_INSTANCE,
        context.at(call),
        `Cannot use ${stored?.name} with ${name}(); ${advice}`,
        pointingAt(culprit, 'The class to change'),
      );
    },
  },
};

function faultOf(name: string, stored: KphpClass, context: CheckContext): [KphpClass, string] | undefined {
  if (name.startsWith('instance_cache') && isMutable(stored)) return [stored, 'add @kphp-immutable-class to it'];
  if (!isSerializable(stored))
    return [stored, stored.kind === 'class' ? 'add @kphp-serializable to it' : 'use a @kphp-serializable class'];
  if (name !== 'instance_cache_store') return undefined;
  const isPolymorphic = stored.ancestors.size > 1 || stored.derived().length > 0;
  if (instanceFieldsOf(stored).length === 0 && !isPolymorphic && !hasClassTag(stored, 'kphp-tl-class')) {
    return [stored, 'it has nothing to store, so give it a property'];
  }
  const child = mutableChild(stored, context);
  return child && [child, `it may be or hold a ${child.name}, so add @kphp-immutable-class to that`];
}

function isMutable(declared: KphpClass): boolean {
  return declared.kind !== 'interface' && !isImmutable(declared);
}

function mutableChild(stored: KphpClass, { fieldType }: CheckContext): KphpClass | undefined {
  const reached = new Set([stored]);
  for (const each of reached) {
    const mutable = each.derived().find(isMutable);
    if (mutable) return mutable;
    const held = instanceFieldsOf(each).flatMap((field) => classesIn(fieldType(field)));
    for (const next of [...each.derived(), ...held]) reached.add(next);
  }
  return undefined;
}
