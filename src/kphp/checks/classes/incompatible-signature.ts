import type { RuleInfo } from '../../../base/finding.ts';
import { sameSyntax } from '../../../syntax/equal.ts';
import type { Expr } from '../../../syntax/tree.ts';
import type { KphpCheck } from '../../check.ts';
import { printType } from '../../lattice/print.ts';
import type { KphpType } from '../../lattice/type.ts';
import type { KphpClass } from '../../program/class.ts';
import { type ConstantValue, constantValueOf } from '../../program/constants.ts';
import type { KphpFunction } from '../../program/function.ts';
import { pointingAt } from '../pointing.ts';
import { ancestorsByDistance, implementationIn, isRequired } from './hierarchy.ts';
import { isNarrowerOrSame } from './variance.ts';

const INCOMPATIBLE_SIGNATURE: RuleInfo = {
  code: 'kphp/incompatible-signature',
  severity: 'error',
  explanation:
    'A method cannot be called in every way that the method it overrides can. It must take as many arguments, of the same or wider types, and return the same or a narrower type; PHPDoc types count. Defaults must equal those of an abstract method.',
  bad: 'interface Store { function get(string $key): int; }\nclass Memory implements Store { function get(int $key): int { return $key; } }',
  good: 'interface Store { function get(string $key): int; }\nclass Memory implements Store { function get(string $key): int { return 0; } }',
};

export const incompatibleSignature: KphpCheck = {
  rules: [INCOMPATIBLE_SIGNATURE],
  class(declared, { report }) {
    const refused = new Set<KphpFunction>();
    for (const ancestor of ancestorsByDistance(declared)) {
      for (const [name, base] of ancestor.own().methods) {
        const own = declared.own().methods.get(name) ?? inheritedFromElsewhere(declared, base);
        if (!own || own.isStatic !== base.isStatic || refused.has(own)) continue;
        const problem = problemOf(declared, own, base);
        const location = own.location ?? declared.location;
        if (!problem || !location) continue;
        refused.add(own);
        const message = `${own.displayName} does not fit ${base.displayName}: ${problem}`;
        report(INCOMPATIBLE_SIGNATURE, location, message, pointingAt(base, 'The overridden method'));
      }
    }
  },
};

/** A parent's method that comes to implement an interface only in this class. */
function inheritedFromElsewhere(declared: KphpClass, base: KphpFunction): KphpFunction | undefined {
  if (!base.isAbstract || !base.owner || declared.parent?.isSubtypeOf(base.owner)) return undefined;
  const method = implementationIn(declared, base.name);
  // Read for its place, which the finding holds.
  return method?.owner?.own().methods.get(base.name);
}

function problemOf(declared: KphpClass, own: KphpFunction, base: KphpFunction): string | undefined {
  const isDirect = own.owner === declared && declared.bases.some((each) => each === base.owner);

  const hints = isDirect && own.name !== '__construct' && isRequired(base) ? hintProblem(own, base) : undefined;
  if (hints || !isDispatchedTo(own, base)) return hints ?? defaultProblem(own, base);
  return countProblem(own, base) ?? (isRequired(own) ? typeProblem(own, base) : undefined) ?? defaultProblem(own, base);
}

/** Whether a call of `base` may run `own`, which is when the compiler compares them in full. */
function isDispatchedTo(own: KphpFunction, base: KphpFunction): boolean {
  if (own.isStatic || own.name === '__construct') return base.isAbstract;
  return !own.isAbstract && (base.isAbstract || (!base.builtin && own.visibility !== 'private'));
}

/** What PHP itself would refuse in the native hints. */
function hintProblem({ node: own }: KphpFunction, { node: base }: KphpFunction): string | undefined {
  if (!own || !base) return undefined;
  if (base.returnType && !own.returnType) return 'it has no return type hint; add one';
  if (own.params.length !== base.params.length) return undefined;
  const hinted = own.params.find((param, index) => param.type && !base.params[index]?.type);
  return hinted && `only it has a type hint on $${hinted.variable.name}; hint both or neither`;
}

function countProblem(own: KphpFunction, base: KphpFunction): string | undefined {
  const { params } = own.signature;
  const wanted = base.signature.params.length;
  if (params.length < wanted) return `it takes ${params.length} of its ${wanted} parameters; add the rest`;
  const extra = params[wanted];
  return extra && !extra.isOptional ? `it adds the required parameter $${extra.name}; give it a default` : undefined;
}

function typeProblem(
  { signature: own }: KphpFunction,
  { signature: base, name, builtin }: KphpFunction,
): string | undefined {
  if (own.generics || base.generics) return undefined;
  const shown = (type: KphpType | undefined): string => (type ? printType(type) : 'untyped');
  const [ownResult, baseResult] = [own.result.declared, base.result.declared];
  const hasResult = name !== '__construct' && (!builtin || builtin.returns !== undefined);
  if (hasResult && !isNarrowerOrSame(ownResult, baseResult)) {
    return `its result is ${shown(ownResult)}; declare ${shown(baseResult)} or a narrower type`;
  }
  for (const [index, { cell }] of base.params.entries()) {
    const param = own.params[index];
    if (!param || isNarrowerOrSame(cell.declared, param.cell.declared)) continue;
    const advice = cell.declared ? `declare ${shown(cell.declared)} or a wider type` : 'type it in both, or in neither';
    return `its $${param.name} is ${shown(param.cell.declared)}; ${advice}`;
  }
  return undefined;
}

function defaultProblem(own: KphpFunction, base: KphpFunction): string | undefined {
  if (!base.isAbstract || own.isStatic || !own.node || !base.node || !base.owner || !own.owner?.isSubtypeOf(base.owner))
    return undefined;
  for (const [index, { default: wanted }] of base.node.params.entries()) {
    const param = own.node.params[index];
    if (!wanted || !param || (param.default && isSameDefault(own, param.default, base, wanted))) continue;
    const text = base.written?.tree.text.slice(wanted.start, wanted.end);
    return `$${param.variable.name} must have the same default; write ${text}`;
  }
  return undefined;
}

/** The compiler looks through constants, but folds no arithmetic. */
function isSameDefault(own: KphpFunction, ownValue: Expr, base: KphpFunction, baseValue: Expr): boolean {
  if (sameSyntax(ownValue, baseValue)) return true;
  const kinds = [ownValue.kind, baseValue.kind];
  if (kinds.includes('binary') && kinds.includes('int')) return false;
  const fold = ({ program, owner, written }: KphpFunction, value: Expr): ConstantValue | undefined =>
    written && constantValueOf(program, value, { file: written.file, owner });
  return mayBeEqual(fold(own, ownValue), fold(base, baseValue));
}

function mayBeEqual(a: ConstantValue | undefined, b: ConstantValue | undefined): boolean {
  if (a === undefined || b === undefined) return true;
  if (!(a instanceof Map && b instanceof Map)) return a === b;
  return a.size === b.size && [...a].every(([key, value]) => b.has(key) && mayBeEqual(value, b.get(key)));
}
