import type { RuleInfo } from '../../../base/finding.ts';
import type { KphpCheck } from '../../check.ts';
import { classesIn } from '../../lattice/type.ts';
import { pointingAt } from '../pointing.ts';
import { instanceFieldsOf, isImmutable } from './hierarchy.ts';

const IMMUTABLE_CLASS: RuleInfo = {
  code: 'kphp/immutable-class',
  severity: 'error',
  explanation:
    'A `@kphp-immutable-class` could change after all, through its parent or through an instance in one of its properties. Mark those classes immutable too.',
  bad: 'class Money { public int $cents = 0; }\n/** @kphp-immutable-class */\nclass Price { public ?Money $net = null; }',
  good: '/** @kphp-immutable-class */\nclass Money { public int $cents = 0; }\n/** @kphp-immutable-class */\nclass Price { public ?Money $net = null; }',
};

export const immutableClass: KphpCheck = {
  rules: [IMMUTABLE_CLASS],
  class(declared, { report, fieldType }) {
    const { parent, location, name } = declared;
    if (!location || declared.kind === 'trait' || !isImmutable(declared)) return;
    if (parent && !isImmutable(parent)) {
      const message = `Immutable ${name} extends mutable ${parent.name}; add @kphp-immutable-class to that too`;
      report(IMMUTABLE_CLASS, location, message, pointingAt(parent, 'The mutable class'));
    }
    for (const field of instanceFieldsOf(declared)) {
      const mutable = classesIn(fieldType(field)).find((held) => held.kind !== 'interface' && !isImmutable(held));
      if (!mutable) continue;
      const message = `${field.displayName} of an immutable class holds mutable ${mutable.name}; add @kphp-immutable-class to that too`;
      report(IMMUTABLE_CLASS, field.location ?? location, message, pointingAt(mutable, 'The mutable class'));
    }
  },
};
