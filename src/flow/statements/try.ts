import type { Block, Catch, Try } from '../../syntax/tree.ts';
import { objectOf } from '../../types/type.ts';
import { foldSubclasses, unionOf } from '../../types/union.ts';
import type { Analyser } from '../analyser.ts';
import { assignVariable } from '../expressions/assign.ts';
import { merge } from '../state/merge.ts';
import { Reach, type Scope } from '../state/scope.ts';
import { Doubt } from '../symbols/declared-type.ts';
import { analyseStatement } from './statement.ts';

/** A `finally` is analysed twice, which would double at each level inside another. */
const MAX_EXACT_FINALLY_DEPTH = 2;

export function analyseTry(analyser: Analyser, node: Try): void {
  const start = analyser.scope.fork();
  const jumpedBefore = analyser.jumpedOut;
  analyser.jumpedOut = undefined;
  analyser.throwStates.push(undefined);
  analyseStatement(analyser, node.body);
  const afterBody = analyser.scope;
  // Operators and property accesses can throw too, but count only when nothing else in the body does.
  const thrown = analyser.throwStates.pop() ?? merge(analyser, start, revived(afterBody, start));
  thrown.reach = start.reach;
  const catchesAll = node.catches.some(({ classes }) => classes.some(({ resolved }) => resolved === 'Throwable'));
  analyser.throwStates.push(catchesAll ? undefined : thrown);
  let completed = afterBody;
  let left = revived(afterBody, start);
  for (const handler of node.catches) {
    analyser.scope = thrown.fork();
    analyseCatch(analyser, handler);
    completed = merge(analyser, completed, analyser.scope);
    left = merge(analyser, left, revived(analyser.scope, start));
  }
  const escaping = analyser.throwStates.pop();
  if (escaping) {
    analyser.scope = escaping;
    analyser.mayThrow();
  }
  const { jumpedOut } = analyser;
  analyser.jumpedOut = jumpedOut ? merge(analyser, jumpedBefore, jumpedOut) : jumpedBefore;
  analyser.scope = completed;
  if (node.finally) analyseFinally(analyser, node.finally, merge(analyser, jumpedOut, merge(analyser, escaping, left)));
}

function revived(scope: Scope, { reach }: Scope): Scope {
  const copy = scope.fork();
  copy.reach = reach;
  return copy;
}

function analyseCatch(analyser: Analyser, { classes, variable, body }: Catch): void {
  const type = foldSubclasses(analyser.codebase, unionOf(classes.map(({ resolved }) => objectOf(resolved))));
  if (variable) assignVariable(analyser, variable, type, Doubt.none);
  analyseStatement(analyser, body);
}

/** What follows sees only the ways that completed; the block itself, analysed last, sees them all. */
function analyseFinally(analyser: Analyser, block: Block, everyWay: Scope): void {
  const { reach } = analyser.scope;
  const isExact = reach === Reach.live && analyser.finallyDepth < MAX_EXACT_FINALLY_DEPTH;
  analyser.finallyDepth++;
  if (isExact) analyseStatement(analyser, block);
  const completed = analyser.scope;
  analyser.scope = everyWay;
  analyseStatement(analyser, block);
  analyser.finallyDepth--;
  if (isExact) analyser.scope = completed;
  else analyser.scope.limit(reach);
}
