import type { RuleInfo } from '../../../base/finding.ts';
import type { KphpCheck } from '../../check.ts';
import type { KphpClass, KphpField } from '../../program/class.ts';
import { findTag } from '../../program/doc-tags.ts';
import type { KphpFunction } from '../../program/function.ts';
import { type Declaration, pointingAt } from '../pointing.ts';
import { ancestorsByDistance, isFinalMethod, parentsOf } from './hierarchy.ts';

const INVALID_OVERRIDE: RuleInfo = {
  code: 'kphp/invalid-override',
  severity: 'error',
  explanation:
    'KPHP does not let this member replace an inherited one. An override keeps the visibility, and stays static or not; an instance property cannot be declared again at all, so set its value in the constructor.',
  bad: 'class Animal { public int $legs = 4; }\nclass Bird extends Animal { public int $legs = 2; }',
  good: 'class Animal { public int $legs = 4; }\nclass Bird extends Animal { function __construct() { $this->legs = 2; } }',
};

export const invalidOverride: KphpCheck = {
  rules: [INVALID_OVERRIDE],
  class(declared, { report }) {
    if (declared.ancestors.size === 1) return;
    const { methods, fields, constants } = declared.own();
    const ancestors = ancestorsByDistance(declared);
    const parents = parentsOf(declared);
    const compare = <T extends Declaration>(own: T, inherited: readonly (T | undefined)[], judge: Judge<T>): void => {
      for (const [index, base] of inherited.filter((each) => each !== undefined).entries()) {
        const problem = judge(own, base, index === 0);
        if (!problem || !own.location) continue;
        report(INVALID_OVERRIDE, own.location, problem, pointingAt(base, 'The inherited member'));
        return;
      }
    };
    for (const [name, method] of methods) {
      const bases = (method.isStatic ? parents : ancestors).map((base) => base.own().methods.get(name));
      compare(method, bases, methodProblem);
    }
    for (const [name, field] of fields) {
      compare(
        field,
        parents.map((base) => base.own().fields.get(name)),
        fieldProblem,
      );
    }
    for (const [name, constant] of constants) {
      compare(
        constant,
        parents.map((base) => base.own().constants.get(name)),
        visibilityProblem,
      );
    }
  },
};

type Judge<T> = (own: T, base: T, isNearest: boolean) => string | undefined;
type Visible = Pick<KphpField, 'visibility' | 'displayName'>;

function visibilityProblem(own: Visible, base: Visible): string | undefined {
  if (own.visibility === base.visibility) return undefined;
  const advice =
    base.visibility === 'private' ? 'rename one, or make both protected' : `make it ${base.visibility} too`;
  return `${own.displayName} is ${own.visibility} but ${base.displayName} is ${base.visibility}; ${advice}`;
}

function methodProblem(own: KphpFunction, base: KphpFunction, isNearest: boolean): string | undefined {
  const [ownName, baseName] = [own.displayName, base.displayName];
  if (own.isStatic !== base.isStatic) {
    if (base.owner?.kind === 'interface') return undefined;
    return `${ownName} is ${own.isStatic ? '' : 'not '}static, unlike ${baseName}; make them agree, or rename one`;
  }
  if (own.isAbstract && !base.isAbstract) return `${ownName} cannot make ${baseName} abstract again; give it a body`;
  const generics =
    own.isStatic || !isParentOrDirectInterface(own.owner, base.owner) ? undefined : genericsProblem(own, base);
  if (generics) return generics;
  // To the compiler these start afresh, and override nothing.
  if (!own.isStatic && (!isNearest || own.name === '__construct' || own.visibility === 'private')) return undefined;
  if (isFinalMethod(base)) return `${ownName} cannot override final ${baseName}; rename it, or remove final`;
  if (own.isStatic && base.visibility === 'private')
    return `${ownName} has the name of private ${baseName}; rename one`;
  return visibilityProblem(own, base);
}

function isParentOrDirectInterface(declared: KphpClass | undefined, base: KphpClass | undefined): boolean {
  return base !== undefined && (base.kind === 'class' || declared?.interfaces.includes(base) === true);
}

function genericsProblem(own: KphpFunction, base: KphpFunction): string | undefined {
  const [isOwnGeneric, isBaseGeneric] = [own, base].map(({ doc }) => findTag(doc, 'kphp-generic') !== undefined);
  if (isOwnGeneric !== isBaseGeneric) {
    const [generic, plain] = isOwnGeneric ? [own, base] : [base, own];
    return `${generic.displayName} is generic but ${plain.displayName} is not; write @kphp-generic on both`;
  }
  if (!isOwnGeneric || base.isAbstract) return undefined;
  return `A generic method can override only an abstract one; make ${base.displayName} abstract, or rename one`;
}

function fieldProblem(own: KphpField, base: KphpField): string | undefined {
  if (!own.isStatic || !base.isStatic) {
    return `In KPHP ${own.displayName} cannot redeclare ${base.displayName}; assign it in the constructor, or rename it`;
  }
  if (base.visibility === 'private')
    return `${own.displayName} has the name of private ${base.displayName}; rename one`;
  return visibilityProblem(own, base);
}
