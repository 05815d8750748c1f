import type { BuiltinType } from '../builtins/model.ts';
import { apply, evaluate, joinTerms, structure, type Term } from '../inference/graph.ts';
import { ANY, type KphpType, OBJECT, UNKNOWN } from '../lattice/type.ts';
import { KEYWORD_TYPES } from './doc-types.ts';
import type { Program } from './program.ts';

/** What the `^1` notation can ask about one call. */
export interface BuiltinArguments {
  argument(index: number): Term;
  callbackResult(index: number): Term;
  instanceNamedBy(index: number): Term;
}

const NO_ARGUMENTS: BuiltinArguments = { argument: () => ANY, callbackResult: () => ANY, instanceNamedBy: () => ANY };

/** The parts that depend on arguments are `any` here. */
export function builtinType(program: Program, type: BuiltinType): KphpType {
  return evaluate(builtinTerm(program, type, NO_ARGUMENTS));
}

export function builtinTerm(program: Program, type: BuiltinType, call: BuiltinArguments): Term {
  const convert = (inner: BuiltinType): Term => builtinTerm(program, inner, call);
  switch (type.kind) {
    case 'primitive':
      return type.name === 'object' ? OBJECT : (KEYWORD_TYPES.get(type.name) ?? ANY);
    case 'class':
      return program.findBuiltinClass(type.name)?.type ?? UNKNOWN;
    case 'arrayOf':
      return apply('array', convert(type.element));
    case 'future':
    case 'futureQueue':
      return apply(type.kind, convert(type.element));
    case 'union':
      return joinTerms(type.types.map(convert));
    case 'tuple':
      return structure(type.types.map(convert));
    case 'elementOf':
      return apply('element', convert(type.container));
    case 'argument':
    case 'callbackResult':
    case 'instanceNamedBy':
      return call[type.kind](type.index);
    case 'signature':
      return ANY;
    case 'scopeNamedBy':
      return UNKNOWN;
    case 'cdata': {
      const foreign = program.foreign.typeNamed({ name: 'ffi_cdata', args: [type.scope, type.cType] });
      return typeof foreign === 'string' ? UNKNOWN : foreign;
    }
  }
}

export function dependsOnArguments(type: BuiltinType): boolean {
  switch (type.kind) {
    case 'primitive':
    case 'class':
    case 'cdata':
      return false;
    case 'arrayOf':
    case 'future':
    case 'futureQueue':
      return dependsOnArguments(type.element);
    case 'union':
    case 'tuple':
      return type.types.some(dependsOnArguments);
    default:
      return true;
  }
}
