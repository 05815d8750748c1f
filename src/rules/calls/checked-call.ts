import type { CallTarget } from '../../flow/result.ts';
import type { FunctionSymbol } from '../../index/symbols.ts';
import type { CallLike } from '../../syntax/tree.ts';
import { only } from '../members/member-use.ts';
import type { Grade, RuleContext } from '../rule.ts';
import {
  gradeByCertainty,
  hasAmbiguousAncestor,
  isAmbiguous,
  isCertainReceiver,
  namesExactClass,
} from '../support/certainty.ts';
import { isTestFile } from '../support/test-code.ts';
import { isForLaterVersions, isForOtherVersions } from '../support/versions.ts';

/** The one thing that a call can reach, if its arguments can be checked against it. */
export function checkedTarget(call: CallLike, { flow }: RuleContext): CallTarget | undefined {
  if (call.isFirstClassCallable) return undefined;
  const target = only(flow.callOf(call));
  return target?.method?.via === 'magic' || target?.method?.via === 'shape' ? undefined : target;
}

/** How far the target's signature can be trusted; undefined if not at all. Ask only once there is a finding. */
export function gradeOfTarget(
  call: CallLike,
  { signature, method }: CallTarget,
  context: RuleContext,
): Grade | undefined {
  const { symbol } = signature;
  if (isForOtherVersions(context, call) || (symbol?.builtin && isForLaterVersions(context, call))) return undefined;
  if (symbol?.kind === 'function' && (isAmbiguous(context, symbol) || isFake(symbol, context))) return undefined;
  if (method?.member && hasAmbiguousAncestor(context, method.member.declaringClass)) return undefined;
  const isDocumented = method?.via === 'mixin' || (symbol?.kind === 'method' && symbol.origin === 'tag');
  if (isDocumented) return { level: 1 };
  if (call.kind === 'call') return call.callee.kind === 'name' || isWrittenClosure(signature) ? {} : { level: 1 };
  // A subclass's constructor need not be like its parent's.
  if (call.kind === 'new') return namesExactClass(call.class) ? {} : symbol && { level: 2 };
  return gradeByCertainty(context, isCertainReceiver(context, call.kind === 'methodCall' ? call.object : call.class));
}

/** Tests declare the functions of an extension that is not installed, with whatever parameters they need. */
function isFake({ file, builtin }: FunctionSymbol, context: RuleContext): boolean {
  return !builtin && isTestFile(context, file) && !isTestFile(context, context.file);
}

/** Its parameters come from code, not from a `callable(…)` in PHPDoc. */
function isWrittenClosure({ params }: CallTarget['signature']): boolean {
  return params.some(({ nativeType, symbol }) => nativeType !== undefined || symbol !== undefined);
}
