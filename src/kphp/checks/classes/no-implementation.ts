import type { RuleInfo } from '../../../base/finding.ts';
import type { KphpCheck } from '../../check.ts';
import { printType } from '../../lattice/print.ts';
import type { KphpType } from '../../lattice/type.ts';
import type { Signature } from '../../program/signature.ts';
import { implementationIn } from './hierarchy.ts';

const NO_IMPLEMENTATION: RuleInfo = {
  code: 'kphp/no-implementation',
  severity: 'error',
  explanation:
    'An abstract method has no implementation in the program, and its types are not all declared. KPHP still compiles the method, and has no body from which to infer them. Declare exact types, or compile a class that implements it.',
  bad: '//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}\n<?php\ninterface Logger { function log($line); }',
  good: '//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}\n<?php\ninterface Logger { function log(string $line); }',
};

export const noImplementation: KphpCheck = {
  rules: [NO_IMPLEMENTATION],
  class(declared, { program, report }) {
    // Without entries the project may be a library, whose users write the implementations.
    if (!declared.isAbstract || !program.hasEntries) return;
    const descendants = declared.descendants();
    if (descendants.some((each) => !each.isAbstract)) return;
    for (const [name, method] of declared.own().methods) {
      if (!method.isAbstract || method.isStatic || name === '__construct' || !method.location) continue;
      const advice = descendants.some((each) => implementationIn(each, name)) ? undefined : adviceFor(method.signature);
      if (!advice) continue;
      const message = `No compiled class implements ${method.displayName}, so KPHP cannot infer its types; ${advice}`;
      report(NO_IMPLEMENTATION, method.location, message);
    }
  },
};

function adviceFor({ params, result: { declared: result }, generics }: Signature): string | undefined {
  if (generics) return undefined;
  const open = params.find(({ cell }) => cell.declared?.hasAny !== false);
  if (open) return `declare an exact type for $${open.name}`;
  if (result?.hasAny) return 'declare an exact type for its result';
  return !result || hasEmptyValue(result)
    ? undefined
    : `it has no empty ${printType(result)} to return, so make that nullable`;
}

function hasEmptyValue(type: KphpType): boolean {
  if (type.orNull || type.orFalse) return true;
  if (type.kind === 'tuple') return type.items.every(hasEmptyValue);
  return !['shape', 'future', 'futureQueue'].includes(type.kind) && !type.class?.callable;
}
