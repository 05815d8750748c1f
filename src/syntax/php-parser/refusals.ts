// Code that fits the grammar but that every PHP from 7.0 on refuses to compile.
import type { Argument, ArrayLiteral, Expr } from '../tree.ts';
import type { Cursor } from './cursor.ts';

function isStorage(expr: Expr): boolean {
  switch (expr.kind) {
    case 'variable':
    case 'variableVariable':
    case 'offset':
    case 'propertyFetch':
    case 'staticPropertyFetch':
    case 'missing':
      return true;
    default:
      return false;
  }
}

function isCall(expr: Expr): boolean {
  return expr.kind === 'call' || expr.kind === 'methodCall' || expr.kind === 'staticCall';
}

/** What PHP's grammar calls a variable: anything that an assignment operator binds to. */
export function isVariableLike(expr: Expr): boolean {
  return !expr.parenthesized && (isStorage(expr) || isCall(expr));
}

export function checkWritable(p: Cursor, target: Expr): Expr {
  if (target.kind === 'array' && target.syntax !== 'array') checkDestructuring(p, target);
  else if (isCall(target)) p.refuse(target, 'Cannot write to the result of a call; store it in a variable first');
  else if (!isStorage(target)) p.refuse(target, 'Cannot write to this expression; use a variable, element or property');
  else if (target.kind === 'propertyFetch' && target.nullsafe) p.refuse(target, 'Cannot write through ?->; use ->');
  return target;
}

function checkDestructuring(p: Cursor, list: ArrayLiteral): void {
  const items = list.items.filter((item) => item !== undefined);
  if (items.length === 0) p.refuse(list, 'Cannot destructure into an empty list; name at least one variable');
  for (const item of items) {
    if (item.unpack) p.refuse(item, 'Cannot use ... when destructuring; take the rest with array_slice()');
    else if (!item.key !== !items[0]?.key) p.refuse(item, 'Cannot mix keyed and unkeyed items when destructuring');
    else checkWritable(p, item.value);
  }
}

export function checkIsset(p: Cursor, operand: Expr): void {
  if (!isStorage(operand)) p.refuse(operand, 'Cannot use isset() on the result of an expression; compare it with null');
}

export function checkArgumentOrder(p: Cursor, previous: Argument, argument: Argument): void {
  if (argument.name) return;
  if (previous.name) p.refuse(argument, 'Only named arguments can follow a named one; name it or move it forward');
  else if (previous.unpack && !argument.unpack)
    p.refuse(argument, 'A positional argument cannot follow an unpacked one');
}
