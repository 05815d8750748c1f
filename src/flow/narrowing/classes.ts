// Narrowing an object by its class.

import type { ClassConstantFetch, Expr, InstanceOf } from '../../syntax/tree.ts';
import { intersect, subtract } from '../../types/narrow.ts';
import { type Atom, classNameLiteral, everyAtom, MIXED, OBJECT, objectOf, type Type } from '../../types/type.ts';
import { filterAtoms, mapAtoms } from '../../types/union.ts';
import { stringValueOf } from '../../types/values.ts';
import type { Analyser } from '../analyser.ts';
import { evaluateClassReference } from '../expressions/properties.ts';
import { instanceOf } from '../symbols/callables.ts';
import { Doubt } from '../symbols/declared-type.ts';
import { type Change, type Evidence, narrow } from './narrow.ts';
import { narrowSlot } from './places.ts';

/** What a passed check leaves. It is better evidence than a doc comment that it contradicts. */
export function provenAs({ codebase, record }: Analyser, operand: Expr, checked: Type): Change {
  const isDocumented = operand.kind === 'variable' && record.doubtOf(operand) === Doubt.all;
  return (type) => {
    const common = intersect(codebase, type, checked);
    const isContradicted = common.kind === 'never' && type.kind !== 'never' && type.kind !== 'union';
    return isContradicted && isDocumented ? checked : common;
  };
}

export function narrowByInstanceOf(analyser: Analyser, { operand, class: named }: InstanceOf, outcome: boolean): void {
  const { codebase, scope } = analyser;
  const given = named.kind === 'name' ? undefined : analyser.typeOf(named);
  const instance = given ? mapAtoms(instanceOf(given), ofSameClass) : evaluateClassReference(analyser, named);
  if (outcome) {
    narrow(
      analyser,
      operand,
      provenAs(analyser, operand, instance === MIXED ? OBJECT : instance),
      given ? Doubt.all : 'proof',
    );
    // An instance proves that its class exists.
    if (named.kind === 'name' && !codebase.findClass(named.resolved))
      scope.guards = scope.guards.with('class', named.resolved);
  } else if (instance !== MIXED && (!given || stringValueOf(given) !== undefined)) {
    narrow(analyser, operand, (type) => subtract(codebase, type, instance));
  }
}

/** For `$a instanceof $b`: another object, of that class or a subclass. */
function ofSameClass(atom: Atom): Type {
  if (atom.kind === 'mixed') return OBJECT;
  return atom.kind === 'object' ? { ...objectOf(atom.name, atom.args), binding: atom.binding && 'static' } : atom;
}

export function narrowByClassConstant(
  analyser: Analyser,
  expr: ClassConstantFetch,
  change: Change,
  evidence: Evidence,
): void {
  if (expr.class.kind === 'name') {
    if (expr.class.resolved === 'static') narrowSlot(analyser, expr, change, evidence);
  } else if (expr.name.kind === 'identifier' && expr.name.name === 'class') {
    narrowByClassName(analyser, expr.class, change(analyser.typeOf(expr)), change);
  }
}

/** `name` is what `$object::class` has been narrowed to. */
function narrowByClassName(analyser: Analyser, object: Expr, name: Type, change: Change): void {
  const { codebase } = analyser;
  if (name.kind !== 'never' && everyAtom(name, (atom) => stringValueOf(atom) !== undefined)) {
    narrow(analyser, object, (type) => intersect(codebase, type, instanceOf(name)));
    return;
  }
  const isRuledOut = (atom: Type): boolean =>
    atom.kind === 'object' &&
    codebase.classFacts(atom.name)?.isFinal === true &&
    change(classNameLiteral(atom.name)).kind === 'never';
  narrow(analyser, object, (type) => filterAtoms(type, (atom) => !isRuledOut(atom)));
}
