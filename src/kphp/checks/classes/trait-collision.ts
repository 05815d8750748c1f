import type { RuleInfo } from '../../../base/finding.ts';
import type { KphpCheck } from '../../check.ts';
import type { KphpFunction } from '../../program/function.ts';
import { noteOn } from '../pointing.ts';

const TRAIT_COLLISION: RuleInfo = {
  code: 'kphp/trait-collision',
  severity: 'error',
  explanation:
    'Two traits bring a method of the same name, or a trait brings a property that the class has already. KPHP has no `insteadof`, and refuses even identical properties. Declare the method in the class itself, or rename one.',
  bad: 'trait Json { function dump() {} }\ntrait Xml { function dump() {} }\nclass Report { use Json; use Xml; }',
  good: 'trait Json { function dumpJson() {} }\ntrait Xml { function dumpXml() {} }\nclass Report { use Json; use Xml; }',
};

export const traitCollision: KphpCheck = {
  rules: [TRAIT_COLLISION],
  class(declared, { report }) {
    const { traits, location, declaration } = declared;
    if (traits.length === 0 || !location || !declaration) return;
    const { members } = declaration.node;
    const ownMethods = new Set(members.flatMap((member) => (member.kind === 'method' ? member.name.name : [])));
    const fieldNames = new Set(
      members.flatMap((member) => (member.kind === 'properties' ? member.items.map(({ name }) => name.name) : [])),
    );
    const brought = new Map<string, KphpFunction>();
    for (const trait of traits) {
      for (const [name, method] of trait.own().methods) {
        const earlier = brought.get(name);
        if (!earlier) brought.set(name, method);
        if (!earlier || ownMethods.has(name)) continue;
        const message = `${declared.name} gets both ${earlier.displayName} and ${method.displayName}; declare ${name}() in it, or rename one`;
        report(TRAIT_COLLISION, location, message, {
          related: [...noteOn(earlier, 'One method'), ...noteOn(method, 'The other')],
        });
      }
      for (const [name, field] of trait.own().fields) {
        if (fieldNames.has(name)) {
          const message = `${declared.name} gets ${field.displayName} but has a $${name} already; remove or rename one`;
          const related = [
            ...noteOn(field, "The trait's property"),
            ...noteOn(declared.own().fields.get(name) ?? declared, 'The other'),
          ];
          report(TRAIT_COLLISION, location, message, { related });
        }
        fieldNames.add(name);
      }
    }
  },
};
