import type { RelatedLocation } from '../../base/finding.ts';
import { NONE } from '../../base/lists.ts';
import { baseName } from '../../base/paths.ts';
import { isRelativeClassName, shortName } from '../../syntax/names.ts';
import type {
  ClassConstantFetch,
  ConstantFetch,
  Expr,
  Identifier,
  Name,
  Node,
  PropertyFetch,
  StaticPropertyFetch,
  Visibility,
} from '../../syntax/tree.ts';
import { declaredHere } from '../checks/pointing.ts';
import { printType } from '../lattice/print.ts';
import { ANY, FLOAT } from '../lattice/type.ts';
import type { KphpClass, KphpField } from '../program/class.ts';
import type { KphpConstant } from '../program/constants.ts';
import { findTag } from '../program/doc-tags.ts';
import { relativeClass, whyNoClass } from '../program/doc-types.ts';
import { cellOfField } from '../program/fields.ts';
import { globalName } from '../program/outline.ts';
import type { Binder } from './binder.ts';
import { bindExpr } from './expressions.ts';
import { constantString, forEffect, literal } from './make.ts';
import type { Op } from './ops.ts';
import {
  CLASS_ACCESS,
  INVALID_CALL,
  RULE_OF_FAULT,
  UNKNOWN_CLASS,
  UNKNOWN_CONSTANT,
  UNKNOWN_MEMBER,
  VISIBILITY,
} from './rules.ts';

export function isVisible(visibility: Visibility, owner: KphpClass | undefined, from: KphpClass | undefined): boolean {
  if (visibility === 'public' || owner === from || !owner) return true;
  return (
    visibility === 'protected' &&
    from !== undefined &&
    (from.isSubtypeOf(owner) || owner.isSubtypeOf(from) || !from.isComplete)
  );
}

/** Reports a class that is not found. */
export function findClass(
  binder: Binder,
  node: Name,
  name: string,
  related: RelatedLocation[] = [],
): KphpClass | undefined {
  const { program, file, fn } = binder;
  if (isRelativeClassName(name)) {
    const relative = relativeClass(name, fn);
    if (relative || fn.owner?.isComplete === false) return relative;
    binder.report(UNKNOWN_CLASS, node, `There is no class here for ${name} to mean`);
    return undefined;
  }
  const found = program.findClass(name, file);
  if (found) return found;
  const [fault, message] = whyNoClass(program, name, file);
  binder.report(RULE_OF_FAULT[fault], node, message, { related });
  return undefined;
}

/** The class of `new A`, `A::` or `instanceof A`. */
export function resolveClass(binder: Binder, node: Name, name = node.resolved): KphpClass | undefined {
  const found = findClass(binder, node, name);
  if (!found) return undefined;
  if (name === 'static' && binder.fn.hasThis && found.derived().length > 0) {
    binder.report(
      CLASS_ACCESS,
      node,
      `KPHP has no static in an instance method of ${found.name}, which has subclasses; use self or $this->`,
    );
  } else if (found.kind === 'trait') {
    binder.report(
      CLASS_ACCESS,
      node,
      `KPHP cannot use the trait ${found.name} directly; go through a class that uses it`,
    );
    return undefined;
  } else if (
    found.written &&
    found.written.file !== binder.file &&
    found !== binder.fn.owner &&
    !isAutoloadable(binder, found)
  ) {
    const file = `${shortName(found.name)}.php`;
    const message = `${found.name} can be used only in ${baseName(found.written.file)}, since it is not autoloadable; move it to ${file}`;
    binder.report(CLASS_ACCESS, node, message);
  }
  return found;
}

function isAutoloadable({ program }: Binder, { name, written }: KphpClass): boolean {
  if (!written || written.file.endsWith(`/${shortName(name)}.php`) || program.isLoadedByPsr0(written.file)) return true;
  return findTag(written.node.doc, 'kphp-tl-class') !== undefined;
}

/** The class before `::` or after `new`, which may be a variable whose value is known while compiling. */
export function classOfScope(binder: Binder, node: Name | Expr): KphpClass | undefined {
  if (node.kind === 'name') return resolveClass(binder, node);
  const op = bindExpr(binder, node);
  const found = binder.program.findClass(constantString(op) ?? '', binder.file);
  if (found) return found;
  if (node.kind !== 'variable' || binder.assume(op)?.hasUnknown) binder.giveUp(node);
  else
    binder.report(
      INVALID_CALL,
      node,
      `KPHP must know the class in $${node.name} while compiling; use a switch, or a generic class-string<T>`,
    );
  return undefined;
}

/** KPHP reads `->$name` as `->name`. Other computed names are reported by checks/. */
export function memberName(name: Identifier | Expr): string | undefined {
  return (name.kind === 'identifier' || name.kind === 'variable') && name.name !== '' ? name.name : undefined;
}

export function missingMember(
  binder: Binder,
  owner: KphpClass,
  name: Identifier | Expr,
  member: string,
  other?: string,
): void {
  if (!owner.isComplete) {
    binder.giveUp(name);
    return;
  }
  const wanted = memberName(name)?.toLowerCase();
  const names = [...owner.ancestors].flatMap((each) => [...each.own().methods.keys(), ...each.own().fields.keys()]);
  const nearly = names.find((each) => each.toLowerCase() === wanted && each !== memberName(name));
  const computed =
    name.kind === 'variable' ? 'KPHP has no access by a computed name, so use a switch or an array' : undefined;
  const advice = other ?? computed ?? (nearly && `KPHP matches names by case, so write ${nearly}`);
  const message = `${printType(owner.type)} has no ${member}${advice ? `; ${advice}` : ''}`;
  if (member.startsWith('static field')) binder.reportLate(UNKNOWN_MEMBER, name, message);
  else binder.report(UNKNOWN_MEMBER, name, message);
}

/** The class on the left of `->`. */
export function classOfReceiver(binder: Binder, object: Op, member: Node): KphpClass | undefined {
  const type = binder.assume(object);
  if (type?.hasUnknown) {
    binder.giveUp(member);
    return undefined;
  }
  if (type?.class && isSimpleReceiver(object)) return type.class;
  const text = binder.textOf(object.node);
  const subject = text.length <= 40 && !text.includes('\n') ? text : 'the object';
  const problem =
    type && !type.isEmpty && !type.hasInstance
      ? `${subject} is ${printType(type)}, not an instance`
      : `KPHP cannot tell the class of ${subject}`;
  binder.unknownReceivers.push({ object, member, message: `${problem}; ${adviceFor(object)}` });
  return undefined;
}

const SIMPLE_RECEIVERS: ReadonlySet<Op['kind']> = new Set([
  'variable',
  'this',
  'call',
  'field',
  'constant',
  'foreign',
  'opaque',
]);

function isSimpleReceiver(object: Op): boolean {
  switch (object.kind) {
    case 'index':
      return ['variable', 'call', 'field', 'foreign'].includes(object.operands[0].kind);
    case 'clone':
    case 'assign':
      return isSimpleReceiver(object.operands.at(-1) ?? object);
    default:
      return SIMPLE_RECEIVERS.has(object.kind);
  }
}

function adviceFor(object: Op): string {
  if (!isSimpleReceiver(object)) return 'put it in a variable with @var first';
  const root = object.kind === 'index' ? object.operands[0] : object;
  if (root.kind === 'field') return `declare the type of ${root.field.displayName}`;
  if (root.kind === 'call' && root.callee?.written) return `declare what ${root.callee.displayName} returns`;
  if (root.kind !== 'variable') return 'put it in a variable with @var first';
  const { name, storage } = root.local;
  return storage === 'parameter'
    ? `declare the type of the parameter $${name}`
    : `put /** @var … $${name} */ above its first assignment`;
}

export function bindField(binder: Binder, node: PropertyFetch, object: Op): Op {
  const name = memberName(node.name);
  const owner = name === undefined ? undefined : classOfReceiver(binder, object, node.name);
  if (!owner || name === undefined) return binder.giveUp(node, [object]);
  const field = owner.findField(name);
  if (field && !field.isStatic) {
    const cell = cellOfField(binder.program, field);
    return { kind: 'field', node, operands: [object], use: 'value', term: cell.term, field, class: owner, cell };
  }
  missingMember(binder, owner, node.name, `field $${name}`, field && `it is static, so write ${field.displayName}`);
  return binder.giveUp(node, [object]);
}

/** The name under which `instanceof` casts a static field. */
export function aliasOf({ owner, name }: KphpField): string {
  return `${owner.name}::${name}`;
}

export function bindStaticField(binder: Binder, node: StaticPropertyFetch): Op {
  const owner = classOfScope(binder, node.class);
  if (!owner || node.name.kind !== 'identifier' || node.name.name === '') return binder.giveUp(node);
  const field = owner.findField(node.name.name);
  if (field?.isStatic) {
    const cell = cellOfField(binder.program, field);
    return { kind: 'field', node, operands: NONE, use: 'value', term: cell.term, field, class: owner, cell };
  }
  missingMember(
    binder,
    owner,
    node.name,
    `static field $${node.name.name}`,
    field && 'it is an instance field, so use ->',
  );
  return binder.giveUp(node);
}

export function bindConstant(binder: Binder, node: ConstantFetch): Op {
  const name = globalName(node.name);
  if (name === 'NAN' || name === 'INF') return literal(node, undefined, FLOAT);
  const constant = binder.program.findConstant(name, binder.file);
  if (constant) return constantOp(node, constant, undefined);
  return binder.refuse(
    UNKNOWN_CONSTANT,
    node,
    `The constant ${name} is neither built into KPHP nor defined in a compiled file`,
  );
}

export function bindClassConstant(binder: Binder, node: ClassConstantFetch): Op {
  const owner = classOfScope(binder, node.class);
  if (!owner || node.name.kind !== 'identifier' || node.name.name === '') return binder.giveUp(node);
  const { name } = node.name;
  if (name === 'class') return literal(node, owner.name);
  const constant = owner.findConstant(name);
  if (!constant) {
    return owner.isComplete
      ? binder.refuse(UNKNOWN_CONSTANT, node, `${owner.name} has no constant ${name}`)
      : binder.giveUp(node);
  }
  if (!isVisible(constant.visibility, constant.owner, binder.fn.owner)) {
    const { displayName, visibility } = constant;
    if (constant.written) binder.program.declaredIn(constant.written.file);
    binder.report(VISIBILITY, node, `Cannot use the ${visibility} constant ${displayName} here`, {
      related: declaredHere(constant, displayName),
    });
  }
  return constantOp(node, constant, owner);
}

function constantOp(node: Node, constant: KphpConstant, owner: KphpClass | undefined): Op {
  return { kind: 'constant', node, operands: NONE, use: 'value', term: constant.term, constant, class: owner };
}

/** `define()` or `const`. */
export function bindDefinition(binder: Binder, name: string, value: Expr): Op {
  const own = binder.program.declarations.constants.all(name).find(({ written }) => written?.node.value === value);
  return own ? bindConstantValue(binder, own, value) : forEffect(bindExpr(binder, value));
}

export function bindConstantValue(binder: Binder, constant: KphpConstant, value: Expr): Op {
  const { file } = binder;
  return {
    kind: 'initialize',
    node: value,
    operands: [bindExpr(binder, value)],
    use: 'effect',
    term: ANY,
    cell: constant.cell,
    file,
  };
}
