// What the result of a call proves of its arguments.
import type { Call, MethodCall, StaticCall } from '../../syntax/tree.ts';
import { intersect, subtract } from '../../types/narrow.ts';
import { truthOf } from '../../types/truthiness.ts';
import { BOOL } from '../../types/type.ts';
import type { Analyser } from '../analyser.ts';
import { Doubt } from '../symbols/declared-type.ts';
import { EXISTENCE_CHECKS } from './existence.ts';
import { type Change, type Evidence, narrow, narrowReceiver, narrowSlot } from './narrow.ts';
import { type CheckedCall, VALUE_CHECKS } from './value-checks.ts';
import { TYPE_CHECKS } from './type-checks.ts';

export function narrowByCall(analyser: Analyser, call: Call | MethodCall | StaticCall, change: Change, evidence: Evidence): void {
  const { record, codebase } = analyser;
  const symbol = record.calls.get(call)?.targets[0]?.signature.symbol;
  const builtin = symbol?.kind === 'function' && symbol.builtin ? symbol.name : '';
  const isRemembered = symbol?.purity !== 'impure' && !TYPE_CHECKS.has(builtin) && !symbol?.params.some(({ byRef }) => byRef);
  const result = isRemembered ? narrowSlot(analyser, call, change, evidence) : change(analyser.typeOf(call));
  const outcome = truthOf(result.kind === 'never' ? change(BOOL) : result);
  narrowReceiver(analyser, call, result);
  for (const { when, subject, change: implied } of record.consequences.get(call) ?? []) {
    if (when === outcome) narrow(analyser, subject, implied, Doubt.all);
  }
  const args = call.args.map(({ value }) => value);
  const [first] = args;
  if (builtin === '' || !first || call.args.some(({ name, unpack }) => name || unpack)) return;
  const checked = TYPE_CHECKS.get(builtin);
  if (checked && outcome) narrow(analyser, first, (type) => intersect(codebase, type, checked), 'proof');
  // A closed resource is no resource to `is_resource`.
  else if (checked && outcome === false) narrow(analyser, first, (type) => (type.kind === 'resource' ? type : subtract(codebase, type, checked)));
  const site: CheckedCall = { analyser, first, args, result, outcome, change };
  (VALUE_CHECKS.get(builtin) ?? EXISTENCE_CHECKS.get(builtin))?.(site);
}
