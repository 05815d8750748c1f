// What the result of a call proves of its arguments.

import type { Call, Expr, MethodCall, StaticCall } from '../../syntax/tree.ts';
import { toArrayKey } from '../../types/casts.ts';
import { intersect, subtract } from '../../types/narrow.ts';
import { truthOf } from '../../types/truthiness.ts';
import { BOOL, NONE, type Type } from '../../types/type.ts';
import { keyValueOf } from '../../types/values.ts';
import type { Analyser } from '../analyser.ts';
import type { HandledCall } from '../calls/builtin.ts';
import { isByReference } from '../calls/effects.ts';
import { offsetType } from '../expressions/offsets.ts';
import { slotOf } from '../expressions/slot-of.ts';
import type { Signature } from '../result.ts';
import { Doubt, greaterDoubt } from '../symbols/declared-type.ts';
import { provenAs } from './classes.ts';
import { EXISTENCE_CHECKS } from './existence.ts';
import { type Change, type Evidence, narrow } from './narrow.ts';
import { narrowReceiver, narrowSlot } from './places.ts';
import { TYPE_CHECKS } from './type-checks.ts';

/** Characters within which a call is looked for again; searching to the end of a huge function would be quadratic. */
const MAX_REPEAT_DISTANCE = 4000;

export function narrowByCall(
  analyser: Analyser,
  call: Call | MethodCall | StaticCall,
  change: Change,
  evidence: Evidence,
): void {
  const { record, codebase } = analyser;
  const recorded = record.expressions.get(call)?.call;
  const signature = recorded?.resolution.targets[0]?.signature;
  const builtin = signature?.symbol?.kind === 'function' && signature.symbol.builtin ? signature.symbol.name : '';
  const checked = TYPE_CHECKS.get(builtin);
  const isRemembered = !checked && isRepeatable(signature) && isWrittenAgain(analyser, call);
  const result = isRemembered ? narrowSlot(analyser, call, change, evidence) : change(analyser.typeOf(call));
  const outcome = truthOf(result.kind === 'never' ? change(BOOL) : result);
  narrowReceiver(analyser, call, result);
  for (const { when, subject, change: implied } of recorded?.consequences ?? NONE) {
    if (when === outcome) narrow(analyser, subject, implied, Doubt.all);
  }
  const handled = recorded?.outcomes[0]?.handled;
  if (handled?.handler.narrows && signature)
    narrowByHandler(
      analyser,
      handled,
      signature,
      result.kind === 'never' ? change(handled.declared) : result,
      evidence,
    );
  const first = call.args[0]?.value;
  const second = call.args[1]?.value;
  const check = EXISTENCE_CHECKS.get(builtin);
  if (!(checked || check || builtin === 'array_key_exists')) return;
  if (!first || call.args.some(({ name, unpack }) => name || unpack)) return;
  if (checked && outcome) narrow(analyser, first, provenAs(analyser, first, checked), 'proof');
  // A closed resource is no resource to `is_resource`.
  else if (checked && outcome === false)
    narrow(analyser, first, (type) => (type.kind === 'resource' ? type : subtract(codebase, type, checked)));
  if (builtin === 'array_key_exists' && second && outcome) rememberElement(analyser, second, first);
  check?.({ analyser, first, args: call.args.map(({ value }) => value), outcome, change });
}

/** Most tested calls are never made again, and remembering each would fill every scope with them. */
function isWrittenAgain({ record, frame }: Analyser, call: Call | MethodCall | StaticCall): boolean {
  const name = call.kind === 'call' ? call.callee : call.name;
  const { text } = record.tree;
  const rest = text.slice(call.end, Math.min(frame.node.end, call.end + MAX_REPEAT_DISTANCE));
  return rest.includes(text.slice(name.start, name.end));
}

/** A second call is taken to give the same result. */
function isRepeatable(signature: Signature | undefined): boolean {
  return signature?.symbol?.purity !== 'impure' && !signature?.params.some(isByReference);
}

function narrowByHandler(
  analyser: Analyser,
  call: HandledCall,
  { params }: Signature,
  result: Type,
  evidence: Evidence,
): void {
  const narrowed = result.kind === 'never' ? undefined : call.handler.narrows?.(call, result);
  if (!narrowed) return;
  for (const [position, node] of call.nodes.entries()) {
    const type = narrowed[position];
    const before = call.args[position];
    if (!node || !type || type === before) continue;
    const others = call.nodes.map((other) => (other && other !== node ? analyser.record.doubtOf(other) : Doubt.none));
    const doubt = others.reduce(greaterDoubt, evidence === 'proof' ? Doubt.none : evidence);
    const isWritten = params[position]?.byRef === true;
    narrow(
      analyser,
      node,
      (current) => (isWritten || current === before ? type : intersect(analyser.codebase, current, type)),
      doubt,
    );
  }
}

/** The array's type can hold a literal key, but not that `$array[$key]` exists. */
function rememberElement(analyser: Analyser, base: Expr, offset: Expr): void {
  const key = toArrayKey(analyser.typeOf(offset));
  if (keyValueOf(key) !== undefined) return;
  const slot = slotOf(analyser, { kind: 'offset', base, offset, start: base.start, end: base.end }, true);
  if (slot && !analyser.scope.get(slot))
    analyser.refine(slot, offsetType(analyser, analyser.typeOf(base), key), Doubt.all, false);
}
