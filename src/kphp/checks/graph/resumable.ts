import type { RelatedLocation, RuleInfo } from '../../../base/finding.ts';
import { type Location, locate } from '../../../base/span.ts';
import { bodyOf } from '../../binding/bind.ts';
import { type Op, walkOps } from '../../binding/ops.ts';
import type { CallGraph, KphpCheck } from '../../check.ts';
import type { KphpFunction } from '../../program/function.ts';
import { referenceOf } from '../code/foreach-reference.ts';
import { placeOf } from './chain.ts';
import { suspensionPoints } from './resumable-places.ts';
import { Suspension } from './suspension.ts';

const SLOW = 'function slow(): int { sched_yield(); return 1; }';

const RESUMABLE: RuleInfo = {
  code: 'kphp/resumable',
  severity: 'error',
  explanation:
    'A function can be suspended where KPHP does not allow it. A function is resumable if it is forked, or runs inside a fork and reaches a call that waits. It then cannot be `@kphp-sync`, a callback of a built-in or `__clone()`, cannot hold references, and may call other resumable functions only in simple statements. The related locations show why it is resumable.',
  bad: `${SLOW}\nfunction total(): int { return slow() + 1; }\necho wait(fork(total()));`,
  good: `${SLOW}\nfunction total(): int { $part = slow(); return $part + 1; }\necho wait(fork(total()));`,
};

const OFFSET_METHODS: readonly string[] = ['offsetExists', 'offsetGet', 'offsetSet', 'offsetUnset'];

type Refuse = (location: Location | undefined, message: string, related: RelatedLocation[]) => void;

export const resumable: KphpCheck = {
  rules: [RESUMABLE],
  program(graph, { report }) {
    const suspension = new Suspension(graph);
    const refuse: Refuse = (location, message, related) =>
      location && report(RESUMABLE, location, message, { related });
    for (const fn of graph.taggedWith('kphp-sync')) {
      if (suspension.isResumable(fn))
        refuse(
          fn.location,
          `${fn.displayName} is @kphp-sync but resumable; take the waiting out of it`,
          suspension.explain(fn),
        );
    }
    for (const fn of suspension.resumableFunctions())
      if (fn.kind !== 'dispatcher') checkResumable(fn, graph, suspension, refuse);
    for (const fn of suspension.waiting.keys()) {
      checkCallbacks(fn, graph, suspension, refuse);
      if (fn.kind === 'builtin' || fn.kind === 'dispatcher') continue;
      if (OFFSET_METHODS.includes(fn.name) && fn.owner?.isSubtypeOfName('ArrayAccess')) {
        refuse(
          fn.location,
          `In KPHP ${fn.displayName} cannot wait or fork; do that in an ordinary method`,
          suspension.explainWaiting(fn),
        );
      }
      if (hasReferenceLoop(fn)) checkSharedLoops(fn, suspension, refuse);
    }
  },
};

function checkCallbacks(fn: KphpFunction, graph: CallGraph, suspension: Suspension, refuse: Refuse): void {
  for (const { op, target } of graph.linksOf(fn)) {
    if (op.kind !== 'callback' || !target || !suspension.isResumable(target)) continue;
    refuse(
      placeOf(fn, op),
      `A built-in cannot take ${target.displayName}, which is resumable; call it from a loop instead`,
      suspension.explain(target),
    );
  }
}

function checkResumable(fn: KphpFunction, graph: CallGraph, suspension: Suspension, refuse: Refuse): void {
  const refuseHere = (location: Location | undefined, message: string): void =>
    refuse(location, message, suspension.explain(fn));
  const { root } = bodyOf(fn);
  if (fn.name === '__clone')
    refuseHere(fn.location, `In KPHP ${fn.displayName} cannot be resumable; take the waiting out of it`);
  for (const param of fn.node?.params ?? []) {
    if (!param.byRef || !fn.written) continue;
    refuseHere(
      locate(fn.written.file, param),
      `Resumable ${fn.displayName} cannot take $${param.variable.name} by reference; return the new value`,
    );
  }
  for (const loop of hasReferenceLoop(fn) ? referenceLoops(root) : []) {
    refuseHere(
      placeOf(fn, loop.operands[1]?.operands[0] ?? loop),
      `Resumable ${fn.displayName} cannot loop by reference; loop by key instead`,
    );
  }
  let points: Set<Op> | undefined;
  for (const { op, target } of graph.linksOf(fn)) {
    if (op.kind !== 'call' || !target || op.use === 'effect' || !suspension.isResumable(target)) continue;
    points ??= suspensionPoints(root);
    if (!points.has(op))
      refuseHere(
        placeOf(fn, op),
        `KPHP cannot suspend in the middle of this statement; assign the result of ${target.displayName} to a variable first`,
      );
  }
}

/** A quick look at the text, which spares most functions a walk. */
function hasReferenceLoop({ written }: KphpFunction): boolean {
  return written !== undefined && /(?:\bas|=>)\s*&/.test(written.tree.text.slice(written.node.start, written.node.end));
}

function referenceLoops(root: Op): Op[] {
  const loops: Op[] = [];
  walkOps(root, (op) => {
    if (referenceOf(op)) loops.push(op);
    return true;
  });
  return loops;
}

/** While this function waits, another fork could change the array under the reference. */
function checkSharedLoops(fn: KphpFunction, suspension: Suspension, refuse: Refuse): void {
  const visit = (op: Op, isShared: boolean, isByReference: boolean): void => {
    if (isShared && isByReference && op.kind === 'call' && op.callee && suspension.waiting.has(op.callee)) {
      const message = `Other forks may run during ${op.callee.displayName}, while foreach holds a reference into a shared array; loop by key instead`;
      refuse(placeOf(fn, op), message, suspension.explainWaiting(op.callee));
    }
    const source = op.kind === 'foreach' ? op.operands[0] : undefined;
    const isSharedSource =
      source?.kind === 'field' || (source?.kind === 'variable' && ['global', 'static'].includes(source.local.storage));
    for (const operand of op.operands)
      visit(operand, isShared || isSharedSource, isByReference || referenceOf(op) !== undefined);
  };
  visit(bodyOf(fn).root, false, false);
}
