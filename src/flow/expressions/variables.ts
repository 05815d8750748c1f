import type { Variable, VariableVariable } from '../../syntax/tree.ts';
import { arrayOf, DECLARED_MIXED, ERROR, listOf, MIXED, POSITIVE_INT, STRING, type Type } from '../../types/type.ts';
import type { Analyser } from '../analyser.ts';
import { type Entry, entryOf, Reach } from '../state/scope.ts';
import { isSuperglobal, type Slot } from '../state/slots.ts';
import { Doubt } from '../symbols/declared-type.ts';
import { evaluate } from './evaluate.ts';

const SUPERGLOBAL = entryOf(arrayOf(MIXED, DECLARED_MIXED), Doubt.details);
const SCRIPT_VARIABLES: ReadonlyMap<string, Entry> = new Map([
  ['argc', entryOf(POSITIVE_INT, Doubt.all, true)],
  ['argv', entryOf(listOf(STRING, true), Doubt.all, true)],
]);
/** PHP sets it in the scope of whoever calls an HTTP stream function. */
const RESPONSE_HEADERS = entryOf(listOf(STRING), Doubt.all);
const UNKNOWN = entryOf(MIXED, Doubt.none, true);

/** Undefined if the variable surely is. */
export function variableEntry({ scope, frame, record }: Analyser, slot: Slot): Entry | undefined {
  const entry = scope.get(slot);
  if (!entry || entry.mayBeUndefined) slot.readUnsetAt = record.turns;
  if (entry) return entry;
  const name = slot.variable ?? '';
  if (isSuperglobal(slot)) return SUPERGLOBAL;
  if (name === 'http_response_header') return RESPONSE_HEADERS;
  // A closure outside a class may be bound to an object later.
  const mayBeBound =
    name === 'this' && (frame.node.kind === 'closure' || frame.node.kind === 'arrowFunction') && !frame.node.isStatic;
  if (!scope.isOpen && !mayBeBound && name !== '') return undefined;
  return (frame.node.kind === 'file' && SCRIPT_VARIABLES.get(name)) || UNKNOWN;
}

/** A quiet read is one for which the variable need not be defined. */
export function evaluateVariable(analyser: Analyser, node: Variable, isQuiet: boolean): Type {
  const slot = analyser.slots.variable(node.name);
  const entry = variableEntry(analyser, slot);
  const { undefinedReads } = analyser.record;
  if (entry && !entry.mayBeUndefined) {
    if (analyser.loops && slot.readUnsetAt >= 0) undefinedReads.delete(node);
    analyser.doubt = slot.isShared ? Doubt.all : entry.doubt;
    return entry.type;
  }
  if (!isQuiet && analyser.scope.reach === Reach.live) undefinedReads.set(node, entry ? 'maybe' : 'no');
  analyser.doubt = Doubt.all;
  return entry?.type ?? ERROR;
}

export function evaluateVariableVariable(analyser: Analyser, node: VariableVariable): Type {
  evaluate(analyser, node.name);
  analyser.frame.hasDynamicVariables = true;
  return MIXED;
}
