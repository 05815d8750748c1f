// What `@assert` and `@self-out` say of a call's arguments and object.

import type { CallLike, Expr } from '../../syntax/tree.ts';
import { intersect, subtract } from '../../types/narrow.ts';
import { NONE } from '../../types/type.ts';
import type { Analyser } from '../analyser.ts';
import { evaluate } from '../expressions/evaluate.ts';
import { type Change, narrow } from '../narrowing/narrow.ts';
import type { CallAssertion, Signature } from '../result.ts';
import { Doubt } from '../symbols/declared-type.ts';
import { byPosition, type Passed } from './arguments.ts';
import type { Consequence } from './recorded-call.ts';
import { type Outcome, withTemplates } from './result.ts';

/** Gives what holds only once the result is known. */
export function applyAssertions(
  analyser: Analyser,
  node: CallLike,
  signature: Signature,
  passed: readonly Passed[],
  outcome: Outcome,
): Consequence[] {
  const { assertions = NONE, selfOut } = signature.effects ?? {};
  const consequences = assertions.flatMap((assertion) =>
    applyAssertion(analyser, node, assertion, signature, passed, outcome),
  );
  if (selfOut && node.kind === 'methodCall' && node.object.kind === 'variable') {
    analyser.assign(analyser.slots.variable(node.object.name), withTemplates(selfOut, outcome.lookup), Doubt.all);
  }
  return consequences;
}

function applyAssertion(
  analyser: Analyser,
  node: CallLike,
  assertion: CallAssertion,
  signature: Signature,
  passed: readonly Passed[],
  { lookup }: Outcome,
): Consequence[] {
  const { codebase } = analyser;
  const subject = subjectOf(analyser, node, assertion.subject, signature, passed);
  if (!subject) return [];
  const asserted = withTemplates(assertion.type, lookup);
  const keep: Change = (type) => intersect(codebase, type, asserted);
  const drop: Change = (type) =>
    asserted.kind === 'mixed' && !asserted.without ? type : subtract(codebase, type, asserted);
  const [stated, opposite] = assertion.isNegated ? [drop, keep] : [keep, drop];
  if (assertion.when === 'always') {
    narrow(analyser, subject, stated, Doubt.all);
    return [];
  }
  const when = assertion.when === 'true';
  const isAlsoStated = signature.effects?.assertions.some(
    (other) => other.subject === assertion.subject && other.when === String(!when),
  );
  const consequence = { when, subject, change: stated };
  return assertion.isOneWay || isAlsoStated ? [consequence] : [consequence, { when: !when, subject, change: opposite }];
}

/** The caller's expression for `value`, `this->name` or `value->name()`. */
function subjectOf(
  analyser: Analyser,
  node: CallLike,
  path: string,
  signature: Signature,
  passed: readonly Passed[],
): Expr | undefined {
  const [root, member] = path.split('->');
  const position = signature.params.findIndex(({ name }) => name === root);
  const object =
    root === 'this' && node.kind === 'methodCall' ? node.object : byPosition(signature, passed)[position]?.node;
  if (!object || member === undefined) return object;
  if (object.kind !== 'variable' && object.kind !== 'propertyFetch') return undefined;
  const span = { start: object.start, end: object.end };
  const link = {
    ...span,
    object,
    nullsafe: false,
    name: { kind: 'identifier', name: member.replace('()', ''), ...span },
  } as const;
  const isCall = member.endsWith('()');
  // A method may assert its own result, and evaluating that would ask for its assertions again.
  if (isCall && analyser.isAsserting) return undefined;
  const subject: Expr = isCall
    ? { kind: 'methodCall', ...link, args: [], argsStart: span.end, isFirstClassCallable: false }
    : { kind: 'propertyFetch', ...link };
  const { isAsserting, doubt } = analyser;
  analyser.isAsserting = true;
  evaluate(analyser, subject);
  Object.assign(analyser, { isAsserting, doubt });
  return subject;
}
