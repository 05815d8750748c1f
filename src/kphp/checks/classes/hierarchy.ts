import type { KphpClass, KphpField } from '../../program/class.ts';
import { findTag } from '../../program/doc-tags.ts';
import type { KphpFunction } from '../../program/function.ts';

/** Nearest first, without the class itself. */
export function parentsOf({ parent }: KphpClass): KphpClass[] {
  const parents: KphpClass[] = [];
  for (let each = parent; each; each = each.parent) parents.push(each);
  return parents;
}

/** Level by level, without the class itself: the order in which the compiler looks for an overridden method. */
export function ancestorsByDistance(declared: KphpClass): KphpClass[] {
  const found = new Set([declared]);
  for (const each of found) for (const base of each.bases) found.add(base);
  return [...found].slice(1);
}

export function instanceFieldsOf(declared: KphpClass): KphpField[] {
  return [...declared.own().fields.values()].filter((field) => !field.isStatic);
}

export function hasClassTag(declared: KphpClass, name: `kphp-${string}`): boolean {
  return findTag(declared.declaration?.node.doc, name) !== undefined;
}

export function isImmutable(declared: KphpClass): boolean {
  return declared.builtin?.isImmutable === true || hasClassTag(declared, 'kphp-immutable-class');
}

export function isFinalMethod({ node, owner, name }: KphpFunction): boolean {
  if (node?.kind === 'method') return node.modifiers.isFinal;
  return owner?.builtin?.methods.some((method) => method.name === name && method.isFinal) === true;
}

/** The body that an instance of the class runs for a method. */
export function implementationIn(declared: KphpClass, name: string): KphpFunction | undefined {
  const method = declared.findMethod(name);
  return method?.isAbstract ? undefined : method;
}

/** The compiler reads every instance or abstract method, and any other function only once something names it. */
export function isRequired({ program, owner, name, isStatic, isAbstract }: KphpFunction): boolean {
  return (
    (owner !== undefined && !isStatic) || isAbstract || program.isRequired(owner ? `${owner.name}::${name}` : name)
  );
}
