import type { RuleInfo } from '../../../base/finding.ts';
import type { KphpCheck } from '../../check.ts';
import type { KphpClass } from '../../program/class.ts';
import type { KphpFunction } from '../../program/function.ts';
import { noteOn } from '../pointing.ts';
import { parentsOf } from './hierarchy.ts';

const MISSING_METHOD: RuleInfo = {
  code: 'kphp/missing-method',
  severity: 'error',
  explanation:
    'A class that is not abstract has an abstract method, of its own or inherited. Give the method a body, or make the class abstract. Names must match in case.',
  bad: 'interface Job { function run(): void; }\nclass Cleanup implements Job {}',
  good: 'interface Job { function run(): void; }\nclass Cleanup implements Job { function run(): void {} }',
};

export const missingMethod: KphpCheck = {
  rules: [MISSING_METHOD],
  class(declared, { report }) {
    const { location } = declared;
    if (declared.kind !== 'class' || declared.isAbstract || !declared.isComplete || !location) return;
    const lineage = [declared, ...parentsOf(declared)];
    const missing = new Map<string, KphpFunction>();
    for (const ancestor of declared.ancestors) {
      if (ancestor.name === 'Throwable' || (ancestor.kind === 'class' && ancestor !== declared && !ancestor.isAbstract))
        continue;
      for (const [name, method] of ancestor.own().methods) {
        if (method.isAbstract && !missing.has(name) && isMissing(method, lineage)) missing.set(name, method);
      }
    }
    if (missing.size === 0) return;
    const methods = [...missing.values()];
    const names = methods.map((method) => method.displayName).join(', ');
    const related = methods.flatMap((method) => noteOn(method, `${method.displayName} is abstract`));
    report(
      MISSING_METHOD,
      location,
      `${declared.name} has no body for ${names}; write it, or make the class abstract`,
      { related },
    );
  },
};

function isMissing(method: KphpFunction, lineage: readonly KphpClass[]): boolean {
  const nearest = lineage.map((each) => each.own().methods.get(method.name)).find((each) => each !== undefined);
  if (!nearest || nearest.isStatic !== method.isStatic) return true;
  // An abstract static method is refused only where it is called.
  return nearest.isAbstract && !nearest.isStatic;
}
