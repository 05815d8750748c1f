import type { ClassInfo } from '../../index/project.ts';
import type { New } from '../../syntax/tree.ts';
import { isObject, objectsOf } from '../../types/inspect.ts';
import { substitute } from '../../types/templates.ts';
import { NONE, OBJECT, type ObjectType, objectOf, type TemplateType, type Type } from '../../types/type.ts';
import { mapAtoms } from '../../types/union.ts';
import type { Analyser } from '../analyser.ts';
import { analyseClass } from '../declarations/classes.ts';
import { evaluateClassReference, openResolution } from '../expressions/properties.ts';
import type { Signature } from '../result.ts';
import type { Callee } from '../symbols/callables.ts';
import { Doubt } from '../symbols/declared-type.ts';
import { classTemplates } from '../symbols/generics.ts';
import { findMethod } from '../symbols/members.ts';
import { soleTarget } from '../symbols/receivers.ts';
import { OPEN_SIGNATURE } from '../symbols/signatures.ts';
import { invoke } from './invoke.ts';

export function evaluateNew(analyser: Analyser, node: New): Type {
  const instance = instanceMadeBy(analyser, node);
  const isNamed = node.class.kind === 'name' || node.class.kind === 'class';
  const doubt = isNamed || analyser.doubt === Doubt.none ? Doubt.none : Doubt.all;
  const [object, other] = objectsOf(instance);
  const info = object && !other ? analyser.codebase.findClass(object.name) : undefined;
  analyser.doubt = doubt;
  const made = invoke(
    analyser,
    node,
    object && info ? soleTarget(constructorOf(analyser, info, object), instance) : openResolution(instance),
  );
  const type = instance === object && made.kind === 'object' ? made : instance;
  analyser.doubt = doubt === Doubt.none && type.kind === 'object' && type.args.length > 0 ? Doubt.details : doubt;
  return type;
}

function instanceMadeBy(analyser: Analyser, { class: named }: New): Type {
  if (named.kind === 'class') {
    const info = analyseClass(analyser, named);
    return info ? { ...objectOf(info.name), isExact: true } : OBJECT;
  }
  const instance = evaluateClassReference(analyser, named);
  const isInTrait =
    named.kind === 'name' && named.resolved === 'self' && analyser.frame.selfClass?.symbol.classKind === 'trait';
  return mapAtoms(instance, (atom) => {
    if (atom.kind !== 'object') return isObject(atom) || atom.kind === 'template' ? atom : OBJECT;
    return atom.binding ? { ...atom, binding: 'static' } : { ...atom, isExact: named.kind === 'name' && !isInTrait };
  });
}

/** The constructor as a generic function, of the class's templates too, that returns the instance. */
function constructorOf({ codebase }: Analyser, info: ClassInfo, object: ObjectType): Callee {
  // Copies, because inside the class its own templates may be among the arguments.
  const declared = classTemplates(codebase, info);
  const owner = `new ${info.name}`;
  const rename = (type: Type): Type => substitute(type, (template) => ({ ...template, owner }));
  const templates = declared.map(
    (each): TemplateType => ({
      ...each,
      owner,
      bound: rename(each.bound),
      default: each.default && rename(each.default),
    }),
  );
  const instance = templates.length > 0 && !object.binding ? { ...object, args: templates } : object;
  const [found] = findMethod(codebase, instance, '__construct').targets;
  const method = found?.via === 'class' ? found : undefined;
  const own: Signature = method?.signature ?? (info.isComplete ? { ...OPEN_SIGNATURE, params: NONE } : OPEN_SIGNATURE);
  const signature = {
    ...own,
    templates: [...templates, ...own.templates],
    returns: instance,
    nativeReturn: undefined,
    hasDeclaredReturn: true,
    effects: own.effects && { ...own.effects, computeReturn: undefined },
  };
  return { signature, method };
}
