import type { RuleInfo } from '../../../base/finding.ts';
import { locate } from '../../../base/span.ts';
import type { KphpCheck } from '../../check.ts';
import type { KphpClass } from '../../program/class.ts';
import { pointingAt } from '../pointing.ts';

const INVALID_BASE: RuleInfo = {
  code: 'kphp/invalid-base',
  severity: 'error',
  explanation:
    'A class cannot extend or implement this. It extends one class that is not final and implements interfaces; `Throwable` comes only with `Exception` or `Error`, and the FFI classes cannot be extended.',
  bad: 'final class Id {}\nclass UserId extends Id {}',
  good: 'class Id {}\nclass UserId extends Id {}',
};

export const invalidBase: KphpCheck = {
  rules: [INVALID_BASE],
  class(declared, { report }) {
    const { declaration, parent, interfaces } = declared;
    if (!declaration) return;
    const { file, node } = declaration;
    const refuse = (base: KphpClass, problem: string | undefined): void => {
      const name = [node.parent, ...node.interfaces].find((each) => each?.resolved === base.name);
      if (problem && name)
        report(INVALID_BASE, locate(file, name), problem, pointingAt(base, `${base.name} is declared here`));
    };
    if (parent) refuse(parent, parentProblem(parent));
    for (const base of interfaces) refuse(base, interfaceProblem(base));
  },
};

function parentProblem({ name, kind, isFinal, builtin }: KphpClass): string | undefined {
  if (kind !== 'class') return `Cannot extend the ${kind} ${name}; ${kind === 'trait' ? 'use' : 'implement'} it`;
  if (builtin && name.startsWith('FFI\\')) return `Cannot extend ${name}; keep the C value in a property`;
  return isFinal ? `Cannot extend ${name}, which is final; remove final there, or wrap it` : undefined;
}

function interfaceProblem({ name, kind }: KphpClass): string | undefined {
  if (kind !== 'interface') return `${name} is a ${kind}, not an interface; ${kind === 'trait' ? 'use' : 'extend'} it`;
  return name === 'Throwable' ? 'In KPHP only Exception and Error implement Throwable; extend one of them' : undefined;
}
