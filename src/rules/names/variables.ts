import type { FileFlow, Frame } from '../../flow/result.ts';
import type { Node, Variable } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import type { RuleContext } from '../rule.ts';
import { isSilenced } from '../support/position.ts';

/** The frame that owns the visited variable; undefined if its being undefined is not to be reported. */
export function checkedFrame(variable: Variable, context: RuleContext): Frame | undefined {
  if (variable.name === '' || variable.name === 'this' || isSilenced(context)) return undefined;
  let frame = context.flow.frameAt(variable.start);
  while (frame.node.kind === 'arrowFunction' && frame.parent) frame = frame.parent;
  return context.isIntact({ start: frame.node.start, end: variable.end }) ? frame : undefined;
}

const PASSED_TO_UNKNOWN = new WeakMap<FileFlow, Map<Node, Set<string>>>();

/** A callee that is not known may set its arguments by reference. */
export function passedToUnknown(scope: Node, flow: FileFlow): ReadonlySet<string> {
  const byScope = PASSED_TO_UNKNOWN.get(flow) ?? new Map<Node, Set<string>>();
  PASSED_TO_UNKNOWN.set(flow, byScope);
  const names = byScope.get(scope) ?? new Set();
  if (byScope.has(scope)) return names;
  byScope.set(scope, names);
  walk(scope, (node) => {
    const isUnknown = 'argsStart' in node && !flow.callOf(node)?.targets.length;
    for (const { value } of isUnknown ? node.args : []) if (value.kind === 'variable') names.add(value.name);
    return node === scope || (node.kind !== 'class' && node.kind !== 'function');
  });
  return names;
}
