import type { RuleInfo } from '../../base/finding.ts';
import type { KphpCheck } from '../check.ts';
import { lookupIn } from './symbols.ts';
import { validateManifests } from './validate.ts';

/** A program with one modulite, for the examples of the rules. */
export function exampleWithExports(exported: string): string {
  return [
    '//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}',
    '//- file: index.php\n<?php\necho Billing\\Ledger::total();',
    '//- file: Billing/Ledger.php\n<?php\nnamespace Billing;\nclass Ledger { static function total(): int { return 0; } }',
    `//- file: Billing/.modulite.yaml\nname: "@billing"\nnamespace: "Billing"\nexport: [${exported}]\nrequire: []`,
  ].join('\n');
}

const MODULITE_MANIFEST: RuleInfo = {
  code: 'kphp/modulite-manifest',
  severity: 'error',
  explanation:
    'A `.modulite.yaml` is malformed, or lists something that it cannot. It needs `name`, `namespace`, `export` and `require`; its name follows the nesting of folders; it exports only its own symbols, and requires other modulites as wholes.',
  bad: exampleWithExports('"Ledger", "Invoice"'),
  good: exampleWithExports('"Ledger"'),
};

export const manifestCheck: KphpCheck = {
  rules: [MODULITE_MANIFEST],
  program(_graph, { program, report }) {
    validateManifests(program.loadReasons.keys(), program.modulites, lookupIn(program), (location, message) =>
      report(MODULITE_MANIFEST, location, message),
    );
  },
};
