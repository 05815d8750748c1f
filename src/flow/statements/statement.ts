import type { Expr, Jump, Return, Statement } from '../../syntax/tree.ts';
import { MIXED } from '../../types/type.ts';
import { join } from '../../types/union.ts';
import type { Analyser } from '../analyser.ts';
import { analyseAttributes, analyseClass } from '../declarations/classes.ts';
import { analyseFunction } from '../declarations/functions.ts';
import { assignVariable, unset } from '../expressions/assign.ts';
import { evaluate } from '../expressions/evaluate.ts';
import { merge } from '../state/merge.ts';
import { entryOf, Reach } from '../state/scope.ts';
import { Doubt } from '../symbols/declared-type.ts';
import { documentedGlobal, readAnnotations } from './annotations.ts';
import { analyseIf, analyseSwitch } from './branches.ts';
import { analyseDoWhile, analyseFor, analyseForeach, analyseWhile } from './loops.ts';
import { analyseTry } from './try.ts';

export function analyseStatements(analyser: Analyser, statements: readonly Statement[]): void {
  for (const statement of statements) analyseStatement(analyser, statement);
}

export function analyseStatement(analyser: Analyser, statement: Statement): void {
  const { record, scope, enclosingGuards } = analyser;
  if (scope.reach === Reach.ended && statement.kind !== 'label') record.unreachable.add(statement);
  if (scope.guards !== enclosingGuards) record.guarded.set(statement, scope.guards);
  analyser.enclosingGuards = scope.guards;
  const docs = 'docs' in statement ? statement.docs : undefined;
  analyser.annotations = docs && readAnnotations(analyser, statement, docs);
  if (record.focus !== undefined) analyser.passOffset(statement.start);
  dispatch(analyser, statement);
  if (record.focus !== undefined) analyser.passOffset(statement.end);
  analyser.annotations = undefined;
  analyser.enclosingGuards = enclosingGuards;
}

export function discard(analyser: Analyser, expr: Expr): void {
  analyser.discarded = expr;
  evaluate(analyser, expr);
}

function dispatch(analyser: Analyser, node: Statement): void {
  switch (node.kind) {
    case 'expressionStatement':
      discard(analyser, node.expr);
      break;
    case 'echo':
      for (const operand of node.operands) evaluate(analyser, operand);
      break;
    case 'block':
    case 'namespace':
      analyseStatements(analyser, node.body);
      break;
    case 'if':
      analyseIf(analyser, node);
      break;
    case 'switch':
      analyseSwitch(analyser, node);
      break;
    case 'while':
      analyseWhile(analyser, node);
      break;
    case 'doWhile':
      analyseDoWhile(analyser, node);
      break;
    case 'for':
      analyseFor(analyser, node);
      break;
    case 'foreach':
      analyseForeach(analyser, node);
      break;
    case 'try':
      analyseTry(analyser, node);
      break;
    case 'break':
    case 'continue':
      analyseJump(analyser, node);
      break;
    case 'return':
      analyseReturn(analyser, node);
      break;
    case 'global':
      for (const variable of node.variables) {
        if (variable.kind === 'variable')
          assignVariable(analyser, variable, documentedGlobal(analyser, variable.name), Doubt.all).isShared = true;
        else evaluate(analyser, variable);
      }
      break;
    case 'static':
      for (const { variable, value } of node.variables) {
        if (value) evaluate(analyser, value);
        assignVariable(analyser, variable, MIXED, Doubt.all).isShared = true;
      }
      break;
    case 'unset':
      for (const operand of node.operands) unset(analyser, operand);
      break;
    case 'goto':
    case 'haltCompiler':
      analyser.end();
      break;
    case 'label':
      enterLabel(analyser);
      break;
    case 'declare':
      if (node.body) analyseStatement(analyser, node.body);
      break;
    case 'constants':
      for (const { value } of node.items) evaluate(analyser, value);
      break;
    case 'function':
      if (analyser.record.isSkipped(node)) break;
      analyseAttributes(analyser, node.attributes);
      analyseFunction(analyser.record, node, { parent: analyser.frame, guards: analyser.scope.guards });
      break;
    case 'class':
      analyseClass(analyser, node);
      break;
    case 'inlineHtml':
    case 'use':
    case 'emptyStatement':
  }
}

function analyseJump(analyser: Analyser, { kind, levels }: Jump): void {
  const target = analyser.jumpTargets.at(levels?.kind === 'int' ? -Math.max(levels.value, 1) : -1);
  analyser.hasLongJump ||= levels !== undefined;
  if (target && kind === 'break') target.breaks = merge(analyser, target.breaks, analyser.scope);
  else if (target) target.continues = merge(analyser, target.continues, analyser.scope);
  analyser.end();
}

function analyseReturn(analyser: Analyser, { value }: Return): void {
  const type = value && evaluate(analyser, value);
  const annotated = analyser.annotations?.get('');
  if (value && annotated) analyser.note(value, annotated, Doubt.all);
  if (analyser.scope.reach === Reach.live) {
    if (type) analyser.returned = join(analyser.codebase, analyser.returned, annotated ?? type);
    else analyser.hasBareReturn = true;
  }
  if (analyser.keepsExit) analyser.exit = merge(analyser, analyser.exit, analyser.scope);
  analyser.end();
}

/** A `goto` may come from anywhere in the function, with any values. */
function enterLabel(analyser: Analyser): void {
  const { scope } = analyser;
  scope.reach = Reach.live;
  scope.isOpen = true;
  for (const slot of analyser.slots.all) {
    const entry = scope.get(slot);
    if (!entry || slot.variable === 'this') continue;
    const type = entry.type.kind === 'object' ? entry.type : MIXED;
    scope.set(slot, slot.variable === undefined ? undefined : entryOf(type, Doubt.all, entry.mayBeUndefined));
  }
}
