import type { RuleInfo } from '../../../base/finding.ts';
import type { KphpCheck } from '../../check.ts';
import type { KphpClass } from '../../program/class.ts';
import { noteOn } from '../pointing.ts';

const DIAMOND: RuleInfo = {
  code: 'kphp/diamond',
  severity: 'error',
  explanation:
    'A class or interface inherits the same interface along two paths. KPHP cannot dispatch the methods of that interface then. Keep one path; an interface that a parent implements need not be named again.',
  bad: 'interface Named { function name(): string; }\nclass User implements Named { function name(): string { return ""; } }\nclass Admin extends User implements Named {}',
  good: 'interface Named { function name(): string; }\nclass User implements Named { function name(): string { return ""; } }\nclass Admin extends User {}',
};

export const diamond: KphpCheck = {
  rules: [DIAMOND],
  class(declared, { report }) {
    const { bases } = declared;
    if (bases.length < 2 || !declared.location) return;
    const reachedThrough = new Map<KphpClass, KphpClass>();
    for (const base of bases) {
      for (const ancestor of base.ancestors) {
        const earlier = reachedThrough.get(ancestor);
        reachedThrough.set(ancestor, base);
        const methods = earlier && ancestor.kind === 'interface' ? [...ancestor.own().methods.values()] : [];
        const method = methods.find(({ isStatic, name }) => !isStatic && name !== '__construct');
        if (!earlier || !method) continue;
        const path = (through: KphpClass): string => (through === ancestor ? 'directly' : `through ${through.name}`);
        const message = `${declared.name} inherits ${ancestor.name} both ${path(earlier)} and ${path(base)}; KPHP allows one path, so remove the other`;
        report(DIAMOND, declared.location, message, {
          related: noteOn(method, 'Calls of this method cannot be dispatched'),
        });
        return;
      }
    }
  },
};
