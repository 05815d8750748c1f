// What code that writes PHP needs to know: where an expression must stand in parentheses.
import { associativity, binaryPrecedence, Precedence } from './precedence.ts';
import type { Binary, Expr, Node } from './tree.ts';

/** Of the expression's own operator, whatever parentheses it has now. */
function precedenceOf(expr: Expr): Precedence {
  switch (expr.kind) {
    case 'binary':
      return binaryPrecedence(expr.operator);
    case 'throw':
    case 'include':
    case 'arrowFunction':
      return Precedence.Lowest;
    case 'print':
      return Precedence.Print;
    case 'yield':
    case 'yieldFrom':
      return Precedence.Yield;
    case 'assign':
    case 'compoundAssign':
      return Precedence.Assignment;
    case 'ternary':
      return Precedence.Ternary;
    case 'instanceof':
      return Precedence.InstanceOf;
    case 'unary':
      return expr.operator === '!' ? Precedence.Not : Precedence.Unary;
    case 'cast':
    case 'incDec':
      return Precedence.Unary;
    case 'clone':
      return Precedence.Clone;
    default:
      return Precedence.Primary;
  }
}

function lastOperand(expr: Expr): Expr | undefined {
  switch (expr.kind) {
    case 'binary':
      return expr.right;
    case 'ternary':
      return expr.whenFalse;
    case 'assign':
    case 'compoundAssign':
    case 'yield':
      return expr.value;
    case 'unary':
    case 'cast':
    case 'clone':
    case 'print':
    case 'yieldFrom':
      return expr.operand;
    default:
      return undefined;
  }
}

/** `$a && $b = 1` binds as loosely as its assignment, which would take in whatever is written after it. */
function loosestPrecedence(expr: Expr): Precedence {
  let loosest = precedenceOf(expr);
  for (let last = lastOperand(expr); last && !last.parenthesized; last = lastOperand(last)) {
    loosest = Math.min(loosest, precedenceOf(last));
  }
  return loosest;
}

/** Whether `expr` needs parentheses as the operand of an operator such as a cast, with `Precedence.Unary`. */
export function bindsLooserThan(expr: Expr, precedence: Precedence): boolean {
  return loosestPrecedence(expr) < precedence;
}

/**
 * Whether the text of `expr`, without any parentheses of its own, needs a pair to take the place of `slot`, a child of
 * `parent`. The answer holds for PHP 7 and 8 alike, and errs towards a spare pair.
 */
export function needsParentheses(expr: Expr, parent: Node, slot: Node): boolean {
  if (slot !== expr && 'parenthesized' in slot) return false;
  switch (parent.kind) {
    case 'binary':
      return needsParenthesesInBinary(expr, parent, slot === parent.left);
    case 'ternary':
      return slot !== parent.whenTrue && bindsLooserThan(expr, Precedence.Coalesce);
    case 'instanceof':
      return slot === parent.operand ? bindsLooserThan(expr, Precedence.Unary) : !namesClassBare(expr);
    case 'unary':
      return bindsLooserThan(expr, precedenceOf(parent)) || ('+-'.includes(parent.operator) && startsWithSign(expr));
    case 'cast':
    case 'clone':
    case 'print':
    case 'yield':
    case 'yieldFrom':
    case 'assign':
    case 'compoundAssign':
      return bindsLooserThan(expr, precedenceOf(parent));
    case 'arrayItem':
      return slot === parent.key && bindsLooserThan(expr, Precedence.Assignment);
    case 'new':
      return slot === parent.class && !namesClassBare(expr);
    case 'call':
      return slot === parent.callee && !isCallableBare(expr);
    case 'offset':
      return slot === parent.base && !isDereferenceable(expr);
    case 'propertyFetch':
    case 'methodCall':
      return slot === parent.object && !isDereferenceable(expr);
    case 'staticPropertyFetch':
    case 'classConstantFetch':
    case 'staticCall':
      return slot === parent.class && (expr.kind === 'constant' || !isDereferenceable(expr));
    default:
      return false;
  }
}

function startsWithSign(expr: Expr): boolean {
  return expr.kind === 'incDec' ? expr.isPrefix : expr.kind === 'unary' && '+-'.includes(expr.operator);
}

function needsParenthesesInBinary(expr: Expr, parent: Binary, isLeft: boolean): boolean {
  const outer = binaryPrecedence(parent.operator);
  const inner = loosestPrecedence(expr);
  // PHP 8 moved `.` below `+`, `-` and the shifts.
  if (outer === Precedence.Concatenation && (inner === Precedence.Additive || inner === Precedence.Shift)) return true;
  return inner === outer ? associativity(outer) !== (isLeft ? 'left' : 'right') : inner < outer;
}

function isDereferenceable(expr: Expr): boolean {
  switch (expr.kind) {
    case 'variable':
    case 'variableVariable':
    case 'offset':
    case 'propertyFetch':
    case 'staticPropertyFetch':
    case 'classConstantFetch':
    case 'constant':
    case 'call':
    case 'methodCall':
    case 'staticCall':
    case 'array':
      return true;
    case 'string':
      return expr.quote === 'single' || expr.quote === 'double';
    default:
      return false;
  }
}

/** A constant or a property before `(` would be read as a function or a method. */
function isCallableBare(expr: Expr): boolean {
  const { kind } = expr;
  const readsAsName =
    kind === 'constant' || kind === 'classConstantFetch' || kind === 'propertyFetch' || kind === 'staticPropertyFetch';
  return !readsAsName && isDereferenceable(expr);
}

/** After `new` and `instanceof` PHP takes a variable with offsets and properties, but no call. */
function namesClassBare(expr: Expr): boolean {
  let base: Expr = expr;
  while (base.kind === 'offset' || base.kind === 'propertyFetch')
    base = base.kind === 'offset' ? base.base : base.object;
  if (base.kind === 'staticPropertyFetch') return base.class.kind === 'name' || base.class.kind === 'variable';
  return base.kind === 'variable' || base.kind === 'variableVariable';
}
