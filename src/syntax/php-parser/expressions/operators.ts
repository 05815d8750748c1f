// Precedence climbing, in place of php-parser's right-leaning parse and the rotations that mend it.
import { castTypeAt } from '../../lexer/extents.ts';
import { Token } from '../../lexer/tokens.ts';
import { associativity, binaryPrecedence, Precedence } from '../../precedence.ts';
import type { BinaryOperator, CompoundOperator, Expr, Unary } from '../../tree.ts';
import type { Parser } from '../parser.ts';
import { checkWritable, isVariableLike } from '../refusals.ts';
import { startsExpression } from '../statements/recovery.ts';
import { addLink, readVariable } from './chains.ts';
import { readClassReference, readClone } from './objects.ts';
import { readPrimary } from './primary.ts';

/** Reads an expression whose operators bind at least as tightly as `weakest`. */
export function readExpr(p: Parser, weakest: Precedence): Expr {
  const { start, chainLength } = p;
  p.descend();
  p.chainLength = 0;
  const first = readOperand(p);
  const expr = readOperators(p, Math.min(first.start, start), first, weakest);
  if (chainLength > p.chainLength) p.chainLength = chainLength;
  p.ascend();
  return expr;
}

function binaryOperatorAt(p: Parser): BinaryOperator | undefined {
  switch (p.kind) {
    case Token.Operator:
    case Token.Plus:
    case Token.Minus:
    case Token.Ampersand:
    case Token.Bar:
      return p.scanner.operator;
    case Token.And:
      return 'and';
    case Token.Or:
      return 'or';
    case Token.Xor:
      return 'xor';
    default:
      return undefined;
  }
}

function readOperators(p: Parser, start: number, first: Expr, weakest: Precedence): Expr {
  let left = first;
  for (;;) {
    const operator = binaryOperatorAt(p);
    if (operator !== undefined) {
      const precedence = binaryPrecedence(operator);
      if (precedence < weakest) return left;
      const leaning = associativity(precedence);
      if (
        leaning === 'none' &&
        left !== first &&
        left.kind === 'binary' &&
        binaryPrecedence(left.operator) === precedence
      ) {
        p.refuse(p, 'Comparisons cannot be chained; add parentheses, or join them with &&');
      }
      const right = readExpr(p.next(), leaning === 'right' ? precedence : precedence + 1);
      left = { kind: 'binary', start, end: p.lastEnd, operator, left, right };
    } else if (p.kind === Token.Question && weakest <= Precedence.Ternary) {
      left = readTernary(p, start, left);
    } else if (p.kind === Token.InstanceOf && weakest <= Precedence.InstanceOf) {
      const target = readClassReference(p.next());
      left = { kind: 'instanceof', start, end: p.lastEnd, operand: left, class: target };
      addLink(p);
    } else return left;
  }
}

/** Leans left, as in PHP 7; PHP 8 wants parentheses instead. */
function readTernary(p: Parser, start: number, condition: Expr): Expr {
  const whenTrue = p.next().at(Token.Colon) ? undefined : p.read_expr();
  p.consume(Token.Colon);
  const whenFalse = readExpr(p, Precedence.Ternary + 1);
  addLink(p);
  return { kind: 'ternary', start, end: p.lastEnd, condition, whenTrue, whenFalse };
}

function readOperand(p: Parser): Expr {
  const { start } = p;
  switch (p.kind) {
    case Token.Not:
      return readUnary(p, '!', Precedence.Not);
    case Token.Minus:
      return readUnary(p, '-', Precedence.Unary);
    case Token.Plus:
      return readUnary(p, '+', Precedence.Unary);
    case Token.Tilde:
      return readUnary(p, '~', Precedence.Unary);
    case Token.At:
      return readUnary(p, '@', Precedence.Unary);
    case Token.Cast: {
      const to = castTypeAt(p.source, start) ?? 'void';
      const operand = readExpr(p.next(), to === 'void' ? Precedence.Lowest : Precedence.Unary);
      return { kind: 'cast', start, end: p.lastEnd, to, operand };
    }
    case Token.Increment:
    case Token.Decrement: {
      const operator = p.kind === Token.Increment ? '++' : '--';
      const target = checkWritable(p, readVariable(p.next()));
      return { kind: 'incDec', start, end: p.lastEnd, operator, isPrefix: true, target };
    }
    case Token.Print:
      return readKeywordOperator(p, 'print', Precedence.Print);
    case Token.Throw:
      return readKeywordOperator(p, 'throw', Precedence.Lowest);
    case Token.Yield:
      return readYield(p);
    case Token.Clone:
      return readClone(p);
    default:
      return readAssignment(p, start, readPrimary(p));
  }
}

function readUnary(p: Parser, operator: Unary['operator'], precedence: Precedence): Expr {
  const { start } = p;
  const operand = readExpr(p.next(), precedence);
  return { kind: 'unary', start, end: p.lastEnd, operator, operand };
}

function readKeywordOperator(p: Parser, kind: 'print' | 'throw', precedence: Precedence): Expr {
  const { start } = p;
  const operand = readExpr(p.next(), precedence);
  return { kind, start, end: p.lastEnd, operand };
}

function readYield(p: Parser): Expr {
  const { start } = p;
  p.hasYield = true;
  if (p.next().atWord('from')) {
    const operand = readExpr(p.next(), Precedence.Yield);
    return { kind: 'yieldFrom', start, end: p.lastEnd, operand };
  }
  const first = startsExpression(p.kind) ? readExpr(p, Precedence.Yield) : undefined;
  const second = first && p.accept(Token.DoubleArrow) ? readExpr(p, Precedence.Yield) : undefined;
  return { kind: 'yield', start, end: p.lastEnd, key: second && first, value: second ?? first };
}

/** An assignment binds to the variable before it whatever came earlier, so `!$a = f()` assigns to `$a`. */
function readAssignment(p: Parser, operandStart: number, target: Expr): Expr {
  const { kind } = p;
  const isList = target.kind === 'array' && target.syntax !== 'array' && !target.parenthesized;
  if (kind < Token.Assign || kind > Token.Decrement) {
    const mayBeNestedList = kind === Token.Comma || kind === Token.CloseParen;
    if (isList && target.syntax === 'list' && !mayBeNestedList) p.fail("'='");
    return target;
  }
  if (!isVariableLike(target) && !(isList && kind === Token.Assign)) return target;
  const start = Math.min(operandStart, target.start);
  checkWritable(p, target);
  if (kind === Token.Assign) {
    const byRef = p.next().accept(Token.Ampersand);
    const value = byRef ? readVariable(p) : readExpr(p, Precedence.Assignment);
    return { kind: 'assign', start, end: p.lastEnd, target, value, byRef };
  }
  if (kind === Token.CompoundAssign) {
    const operator = p.scanner.operator as CompoundOperator;
    const value = readExpr(p.next(), Precedence.Assignment);
    return { kind: 'compoundAssign', start, end: p.lastEnd, operator, target, value };
  }
  const operator = kind === Token.Increment ? '++' : '--';
  return { kind: 'incDec', start, end: p.next().lastEnd, operator, isPrefix: false, target };
}
