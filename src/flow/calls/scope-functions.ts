// The built-ins that read or change the state of their caller.

import type { Call } from '../../syntax/tree.ts';
import { classStringOf, everyAtom, MIXED, objectOf, type Type } from '../../types/type.ts';
import { union } from '../../types/union.ts';
import { stringValueOf } from '../../types/values.ts';
import { asOneArray } from '../../types/widen.ts';
import type { Analyser } from '../analyser.ts';
import { evaluate } from '../expressions/evaluate.ts';
import { condition } from '../narrowing/condition.ts';
import type { Resolution } from '../result.ts';
import { entryOf, Reach } from '../state/scope.ts';
import type { Callee } from '../symbols/callables.ts';
import { constantType } from '../symbols/constants.ts';
import { Doubt } from '../symbols/declared-type.ts';
import { ownInstance } from '../symbols/generics.ts';
import { findClassConstant } from '../symbols/members.ts';
import { passedValues } from './arguments.ts';
import { invoke } from './invoke.ts';

type ScopeFunction = (analyser: Analyser, node: Call, resolution: Resolution<Callee>) => Type;

const assert: ScopeFunction = (analyser, node, resolution) => {
  const [first, ...rest] = node.args.map(({ value }) => value);
  if (!first) return invoke(analyser, node, resolution);
  const { whenTrue, whenFalse } = condition(analyser, first);
  analyser.scope = whenFalse;
  const types = [analyser.typeOf(first), ...rest.map((value) => evaluate(analyser, value))];
  analyser.scope = whenTrue;
  return invoke(analyser, node, resolution, passedValues(types));
};

const extract: ScopeFunction = (analyser, node, resolution) => {
  const result = invoke(analyser, node, resolution);
  const given = node.args[0] ? analyser.typeOf(node.args[0].value) : MIXED;
  const source = everyAtom(given, ({ kind }) => kind === 'shape') ? asOneArray(given) : undefined;
  const { scope, slots } = analyser;
  analyser.frame.hasDynamicVariables = true;
  if (source?.kind !== 'shape' || node.args.length > 1) {
    analyser.openScope();
    for (const slot of slots.all) {
      const entry = scope.get(slot);
      if (entry && slot.variable !== undefined && entry.type.kind !== 'object')
        scope.set(slot, entryOf(MIXED, Doubt.all, entry.mayBeUndefined));
    }
    return result;
  }
  for (const { key, type, isOptional } of source.fields) {
    const slot = slots.variable(String(key));
    const before = isOptional ? scope.get(slot) : undefined;
    scope.set(
      slot,
      entryOf(before ? union(before.type, type) : type, Doubt.all, isOptional && before?.mayBeUndefined !== false),
    );
    scope.forgetDependents(slot);
  }
  return result;
};

const readsVariables: ScopeFunction = (analyser, node, resolution) => {
  analyser.frame.hasDynamicVariables = true;
  const result = invoke(analyser, node, resolution);
  analyser.doubt = Doubt.details;
  return result;
};

/** Before PHP 8, it wrote to variables when given no array to fill. */
const parseStr: ScopeFunction = (analyser, node, resolution) => {
  const result = invoke(analyser, node, resolution);
  if (node.args.length === 1) analyser.openScope();
  return result;
};

/** What is known of files is kept in slots with no variable. */
const clearStatCache: ScopeFunction = (analyser, node, resolution) => {
  for (const slot of analyser.slots.all) {
    if (typeof slot.step === 'string' && /(?:^|\\)(?:is_|file|l?stat)\w*\(/.test(slot.step))
      analyser.scope.set(slot, undefined);
  }
  return invoke(analyser, node, resolution);
};

/** `E_USER_ERROR` stops the script unless a handler is set. */
const triggerError: ScopeFunction = (analyser, node, resolution) => {
  const result = invoke(analyser, node, resolution);
  const level = node.args[1]?.value;
  if (level?.kind === 'constant' && level.name.text.endsWith('E_USER_ERROR')) analyser.scope.limit(Reach.impossible);
  return result;
};

const getCalledClass: ScopeFunction = (analyser, node, resolution) => {
  const result = invoke(analyser, node, resolution);
  const { selfClass } = analyser.frame;
  return selfClass ? classStringOf(ownInstance(analyser.codebase, selfClass, 'static')) : result;
};

const constant: ScopeFunction = (analyser, node, resolution) => {
  const result = invoke(analyser, node, resolution);
  const { codebase } = analyser;
  const [name, member] =
    stringValueOf(node.args[0] ? analyser.typeOf(node.args[0].value) : MIXED)
      ?.replace(/^\\/, '')
      .split('::') ?? [];
  if (!name) return result;
  analyser.doubt = Doubt.all;
  if (member !== undefined) return findClassConstant(codebase, objectOf(name), member).targets[0]?.type ?? result;
  const symbol = codebase.findConstant({ resolved: name, fallback: undefined });
  return symbol ? constantType(codebase, symbol) : result;
};

export const SCOPE_FUNCTIONS: ReadonlyMap<string, ScopeFunction> = new Map([
  ['assert', assert],
  ['constant', constant],
  ['get_called_class', getCalledClass],
  ['extract', extract],
  ['compact', readsVariables],
  ['get_defined_vars', readsVariables],
  ['parse_str', parseStr],
  ['clearstatcache', clearStatCache],
  ['trigger_error', triggerError],
]);
