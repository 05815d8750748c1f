import type { RelatedLocation, RuleInfo } from '../../../base/finding.ts';
import { type Location, locate } from '../../../base/span.ts';
import type { Op } from '../../binding/ops.ts';
import { forkedBy } from '../../calls/suspension.ts';
import type { FunctionContext, KphpCheck } from '../../check.ts';
import type { KphpFunction } from '../../program/function.ts';
import { referenceOf } from '../code/foreach-reference.ts';
import { callsOf, placeOf, shortestChain } from './chain.ts';
import { suspensionPoints } from './resumable-places.ts';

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

export const resumable: KphpCheck = {
  rules: [RESUMABLE],
  reachable(fn, context) {
    const { suspension } = context;
    if (!suspension.isWaiting(fn)) return;
    if (suspension.isResumable(fn) && fn.tag('kphp-sync'))
      refuse(fn, fn.location, `${fn.displayName} is @kphp-sync but resumable; take the waiting out of it`, context);
    if (fn.kind === 'dispatcher') return;
    if (suspension.isResumable(fn)) checkResumable(context);
    if (OFFSET_METHODS.includes(fn.name) && fn.owner?.isSubtypeOfName('ArrayAccess') && fn.location) {
      const message = `In KPHP ${fn.displayName} cannot wait or fork; do that in an ordinary method`;
      context.report(RESUMABLE, fn.location, message, { related: whyWaiting(fn, context) });
    }
  },
  ops: {
    callback(op, context) {
      const target = op.function;
      if (context.fn.liveness !== 'reachable' || !context.suspension.isResumable(target)) return;
      const message = `A built-in cannot take ${target.displayName}, which is resumable; call it from a loop instead`;
      refuse(target, context.at(op), message, context);
    },
    foreach(loop, context) {
      const { fn, suspension } = context;
      if (!suspension.isWaiting(fn) || !referenceOf(loop)) return;
      if (suspension.isResumable(fn)) {
        const message = `Resumable ${fn.displayName} cannot loop by reference; loop by key instead`;
        refuse(fn, context.at(loop.operands[1].operands[0] ?? loop), message, context);
      }
      if (context.isFirst(RESUMABLE)) checkSharedLoops(context);
    },
  },
};

/** Shows the calls from a fork down to `subject`, and from it on to what waits. */
function refuse(
  subject: KphpFunction,
  location: Location | undefined,
  message: string,
  context: FunctionContext,
): void {
  if (!location) return;
  const { graph, suspension } = context;
  const upToFork = shortestChain(subject, {
    stepsAt: (callee) =>
      graph.callersOf(callee).flatMap((fn) =>
        callsOf(graph, fn)
          .filter((link) => link.target === callee && !callee.builtin && (forkedBy(link) || suspension.isResumable(fn)))
          .map((link) => ({ fn, link })),
      ),
    next: ({ fn, link }) => (forkedBy(link) ? undefined : fn),
  });
  context.report(RESUMABLE, location, message, { related: [...upToFork.reverse(), ...whyWaiting(subject, context)] });
}

function whyWaiting(start: KphpFunction, { graph, suspension }: FunctionContext): RelatedLocation[] {
  if (suspension.waitsItself(start)) return [];
  return shortestChain(start, {
    stepsAt: (fn) => callsOf(graph, fn).flatMap((link) => (suspension.isWaiting(link.target) ? { fn, link } : [])),
    next: ({ link: { target } }) => (target && !suspension.waitsItself(target) ? target : undefined),
  });
}

function checkResumable(context: FunctionContext): void {
  const { fn, body, suspension } = context;
  if (fn.name === '__clone')
    refuse(fn, fn.location, `In KPHP ${fn.displayName} cannot be resumable; take the waiting out of it`, context);
  for (const param of fn.node?.params ?? []) {
    if (!param.byRef || !fn.written) continue;
    const message = `Resumable ${fn.displayName} cannot take $${param.variable.name} by reference; return the new value`;
    refuse(fn, locate(fn.written.file, param), message, context);
  }
  let points: Set<Op> | undefined;
  for (const { op, target } of body.links) {
    if (op.kind !== 'call' || !target || op.use === 'effect' || !suspension.isResumable(target)) continue;
    points ??= suspensionPoints(body.root);
    if (points.has(op)) continue;
    const message = `KPHP cannot suspend in the middle of this statement; assign the result of ${target.displayName} to a variable first`;
    refuse(fn, placeOf(fn, op), message, context);
  }
}

/** While this function waits, another fork could change the array under the reference. */
function checkSharedLoops(context: FunctionContext): void {
  const visit = (op: Op, isShared: boolean, isByReference: boolean): void => {
    if (isShared && isByReference && op.kind === 'call' && op.callee && context.suspension.isWaiting(op.callee)) {
      const message = `Other forks may run during ${op.callee.displayName}, while foreach holds a reference into a shared array; loop by key instead`;
      context.report(RESUMABLE, context.at(op), message, { related: whyWaiting(op.callee, context) });
    }
    const source = op.kind === 'foreach' ? op.operands[0] : undefined;
    const isSharedSource =
      source?.kind === 'field' || (source?.kind === 'variable' && ['global', 'static'].includes(source.local.storage));
    for (const operand of op.operands)
      visit(operand, isShared || isSharedSource, isByReference || referenceOf(op) !== undefined);
  };
  visit(context.body.root, false, false);
}
