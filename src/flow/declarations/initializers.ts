import type { ClassInfo } from '../../index/project.ts';
import { parse } from '../../syntax/parse.ts';
import type { Expr, SourceFile } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import { MIXED, type Type } from '../../types/type.ts';
import { evaluate } from '../expressions/evaluate.ts';
import { literalType, Recording } from '../recording.ts';
import type { Codebase } from '../symbols/codebase.ts';
import { enterFrame, openFrame } from './functions.ts';

/** Constants that are defined by one another in a longer chain would use up the stack. */
const MAX_CONSTANT_CHAIN = 64;

const NO_FILE: SourceFile = parse('');

/** The value of a constant or a default, which may be written in another file than the one being analysed. */
export function evaluateConstantExpression(codebase: Codebase, expr: Expr, selfClass: ClassInfo | undefined): Type {
  const literal = literalType(expr);
  if (literal) return literal;
  if (codebase.openConstants >= MAX_CONSTANT_CHAIN || hasCode(expr)) return MIXED;
  const frame = openFrame({ node: NO_FILE, parent: undefined, selfClass, thisType: undefined, signature: undefined });
  codebase.openConstants++;
  const type = evaluate(enterFrame(new Recording(codebase, NO_FILE), frame), expr);
  codebase.openConstants--;
  return type;
}

/** A body means nothing outside its own file. */
function hasCode(expr: Expr): boolean {
  let found = false;
  walk(expr, ({ kind }) => {
    found ||= kind === 'closure' || kind === 'arrowFunction' || kind === 'class';
  });
  return found;
}
