import type { If, Switch } from '../../syntax/tree.ts';
import type { Analyser, JumpTarget } from '../analyser.ts';
import { condition } from '../narrowing/condition.ts';
import { Subject } from '../narrowing/subject.ts';
import { mergeRemembering } from '../state/implications.ts';
import { merge } from '../state/merge.ts';
import { Reach, type Scope } from '../state/scope.ts';
import { Doubt } from '../symbols/declared-type.ts';
import { analyseStatement, analyseStatements } from './statement.ts';

export function analyseIf(analyser: Analyser, node: If): void {
  const ends: Scope[] = [];
  for (const branch of node.branches) {
    const { whenTrue, whenFalse } = condition(analyser, branch.condition);
    analyser.scope = whenTrue;
    analyseStatement(analyser, branch.body);
    ends.push(analyser.scope);
    analyser.scope = whenFalse;
  }
  if (node.otherwise) analyseStatement(analyser, node.otherwise);
  // Last to first, so that the two sides of each condition meet.
  for (let end = ends.pop(); end; end = ends.pop()) analyser.scope = mergeRemembering(analyser, end, analyser.scope);
}

export function analyseSwitch(analyser: Analyser, node: Switch): void {
  const subject = new Subject(analyser, node.subject, '==');
  const entries = node.cases.map(({ test }) => test && subject.test(test));
  const unmatched = analyser.scope;
  const hasDefault = node.cases.some(({ test }) => !test);
  // A `default` may be there for the very values that PHPDoc rules out.
  if (subject.isExhausted && (!hasDefault || analyser.record.doubtOf(node.subject) === Doubt.none))
    unmatched.limit(Reach.impossible);
  const target: JumpTarget = { breaks: undefined, continues: undefined };
  analyser.jumpTargets.push(target);
  let fallsThrough: Scope | undefined;
  for (const [index, { body, start }] of node.cases.entries()) {
    analyser.scope = merge(analyser, fallsThrough, entries[index] ?? unmatched);
    analyser.passOffset(start);
    analyseStatements(analyser, body);
    fallsThrough = analyser.scope;
  }
  analyser.jumpTargets.pop();

  let end = hasDefault && fallsThrough ? fallsThrough : merge(analyser, fallsThrough, unmatched);
  // `continue` leaves a `switch` as `break` does.
  for (const jumped of [target.breaks, target.continues]) if (jumped) end = merge(analyser, jumped, end);
  analyser.scope = end;
}
