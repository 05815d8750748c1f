import { nameScopeAt } from '../../syntax/names.ts';
import type { ClassConstantFetch, ConstantFetch, MagicConstant } from '../../syntax/tree.ts';
import { isObject } from '../../types/inspect.ts';
import { intersect } from '../../types/narrow.ts';
import {
  ARRAY,
  CLASS_STRING,
  classNameLiteral,
  classStringOf,
  EMPTY_STRING,
  ERROR,
  MIXED,
  NEVER,
  POSITIVE_INT,
  Refinement,
  refinedString,
  STRING,
  stringLiteral,
  type Type,
} from '../../types/type.ts';
import { mapAtoms, union } from '../../types/union.ts';
import { generalise } from '../../types/widen.ts';
import type { Analyser } from '../analyser.ts';
import type { ClassConstantTarget } from '../result.ts';
import { constantType, declaredConstantType } from '../symbols/constants.ts';
import { Doubt } from '../symbols/declared-type.ts';
import { findClassConstant } from '../symbols/members.ts';
import { evaluateClassReference, memberName, openResolution } from './properties.ts';
import { rememberedEntry } from './slot-of.ts';

export function evaluateConstant(analyser: Analyser, expr: ConstantFetch): Type {
  const symbol = analyser.codebase.findConstant(expr.name);
  if (symbol) analyser.record.constants.set(expr, symbol);
  // Another installation may have another configuration, or another PHP.
  analyser.doubt = !symbol || symbol.isDefine ? Doubt.all : Doubt.details;
  const remembered = rememberedEntry(analyser, expr);
  if (remembered) analyser.doubt = remembered.doubt;
  return remembered?.type ?? (symbol ? constantType(analyser.codebase, symbol) : MIXED);
}

/** The name of an instance's class. */
function classNameOf(instance: Type): Type {
  return mapAtoms(instance, (atom) => {
    if (atom.kind !== 'object')
      return isObject(atom) || atom.kind === 'template' || atom.kind === 'mixed' ? classStringOf(atom) : NEVER;
    if (atom.name === '') return CLASS_STRING;
    return classStringOf({ ...atom, binding: atom.binding && 'static', enumCase: undefined, isExact: false });
  });
}

export function evaluateClassConstant(analyser: Analyser, expr: ClassConstantFetch): Type {
  const written = expr.class.kind === 'name' ? expr.class.resolved : undefined;
  if (expr.name.kind === 'identifier' && expr.name.name.toLowerCase() === 'class') {
    if (written && written !== 'self' && written !== 'parent' && written !== 'static') return classNameLiteral(written);
    const instance = evaluateClassReference(analyser, expr.class);
    const isNamed =
      written &&
      written !== 'static' &&
      instance.kind === 'object' &&
      analyser.frame.selfClass?.symbol.classKind !== 'trait';
    analyser.trustKind();
    return (
      rememberedEntry(analyser, expr)?.type ??
      (isNamed
        ? classNameLiteral(instance.name)
        : written
          ? classNameOf(instance)
          : intersect(analyser.codebase, classNameOf(instance), refinedString(Refinement.literal)))
    );
  }
  const receiver = evaluateClassReference(analyser, expr.class);
  const name = memberName(analyser, expr.name);
  const resolution =
    name === undefined ? openResolution(receiver) : findClassConstant(analyser.codebase, receiver, name);
  analyser.record.classConstants.set(expr, resolution);
  const isLate = written === undefined || written === 'static';
  let type: Type = resolution.isOpen ? MIXED : NEVER;
  for (const target of resolution.targets) type = union(type, isLate ? overridableType(analyser, target) : target.type);
  // A constant is a setting that someone may edit, so code that its value turns off is not dead.
  if (type.kind !== 'object') analyser.addDoubt(isLate ? Doubt.all : Doubt.details);
  return rememberedEntry(analyser, expr)?.type ?? (type.kind === 'never' ? ERROR : type);
}

function overridableType({ codebase }: Analyser, { member, receiver, type }: ClassConstantTarget): Type {
  const isFinal = receiver.kind === 'object' && (receiver.isExact || codebase.classFacts(receiver.name)?.isFinal);
  if (!member || isFinal || member.symbol.isFinal || member.symbol.isEnumCase || member.symbol.visibility === 'private')
    return type;
  if (member.symbol.type || member.symbol.docType)
    return declaredConstantType(codebase, member.symbol, member.declaringClass);
  if (type.kind === 'null') return MIXED;
  return type.kind === 'shape' ? ARRAY : generalise(type);
}

export function evaluateMagicConstant({ frame, record }: Analyser, { name, start }: MagicConstant): Type {
  const { selfClass, node } = frame;
  const functionName =
    node.kind === 'function' ? node.qualifiedName : node.kind === 'method' ? node.name.name : undefined;
  switch (name) {
    case '__LINE__':
      return POSITIVE_INT;
    case '__FILE__':
    case '__DIR__':
      return refinedString(Refinement.literal | Refinement.nonFalsy);
    case '__NAMESPACE__':
      return stringLiteral(nameScopeAt(record.tree, start).namespace);
    case '__CLASS__':
      if (!selfClass) return EMPTY_STRING;
      return selfClass.symbol.classKind === 'trait' ? CLASS_STRING : classNameLiteral(selfClass.name);
    case '__FUNCTION__':
      return functionName === undefined ? STRING : stringLiteral(functionName);
    case '__METHOD__':
      return functionName === undefined
        ? STRING
        : stringLiteral(selfClass ? `${selfClass.name}::${functionName}` : functionName);
    default:
      return STRING;
  }
}
