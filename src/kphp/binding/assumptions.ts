// Before it infers anything, KPHP must know which class each `->` means. It goes by declarations, `new`, and the
// assignments above, and asks only when it needs to: so a variable may hold unrelated classes until someone asks.
import type { Finding } from '../../base/finding.ts';
import { locate, type Span } from '../../base/span.ts';
import type { Expr } from '../../syntax/tree.ts';
import type { BuiltinType } from '../builtins/model.ts';
import { evaluate } from '../inference/graph.ts';
import { printType } from '../lattice/print.ts';
import {
  ANY,
  BOOL,
  isScalarName,
  type KphpType,
  OR_FALSE,
  OR_NULL,
  SCALAR_TYPES,
  STRING,
  shapeOf,
  tupleOf,
  UNKNOWN,
} from '../lattice/type.ts';
import { dependsOnArguments } from '../program/builtin-types.ts';
import { type ConstantScope, classInScope, constantNamedBy, type KphpConstant } from '../program/constants.ts';
import { cellOfField } from '../program/fields.ts';
import type { KphpFunction } from '../program/function.ts';
import type { Program } from '../program/program.ts';
import { Cached } from '../tracking.ts';
import { bodyOf } from './bind.ts';
import { lambdaClass } from './lambdas.ts';
import { constantKey, constantString } from './make.ts';
import { argumentsOf, type CallOp, type Local, type Op, walkOps } from './ops.ts';
import { CONFLICTING_CLASS } from './rules.ts';

/** Untyped functions that return each other's results, and variables copied from each other, are followed this far. */
const MAX_DEPTH = 96;

export interface Assumer {
  readonly program: Program;
  readonly file: string;
  add(finding: Finding): void;
}

export function assume(op: Op, assumer: Assumer): KphpType | undefined {
  const { program } = assumer;
  if (program.bindingDepth > MAX_DEPTH) return UNKNOWN;
  if (op.kind === 'variable' && op.local.assumed) return op.local.assumed;
  program.bindingDepth++;
  try {
    return assumeOp(op, assumer);
  } finally {
    program.bindingDepth--;
  }
}

function assumeOp(op: Op, assumer: Assumer): KphpType | undefined {
  switch (op.kind) {
    case 'variable':
      return assumeLocal(op.local, op.node.start, assumer);
    case 'this':
    case 'opaque':
    case 'foreign':
      return evaluate(op.term);
    case 'literal':
      return op.value === null ? undefined : op.value === false ? BOOL : evaluate(op.term);
    case 'constant':
      return assumeConstant(assumer.program, op.constant, MAX_DEPTH);
    case 'field':
      return cellOfField(assumer.program, op.field).declared;
    case 'call':
      return assumeCall(op, assumer);
    case 'lambda':
      return lambdaClass(op.function).type;
    default:
      return assumeFromOperands(op, assumer);
  }
}

function assumeFromOperands(op: Op, assumer: Assumer): KphpType | undefined {
  const inner = (operand: Op | undefined): KphpType | undefined => operand && assumeOp(operand, assumer);
  switch (op.kind) {
    case 'index':
      return op.operands[1] && assumedElement(inner(op.operands[0]), op.operands[1]);
    case 'element':
      return assumedElement(assume(op.source, assumer), op.operands[0]);
    case 'array': {
      let common: KphpType | undefined;
      for (const item of op.operands) {
        const type = inner(item.kind === 'pair' ? item.operands[1] : item);
        if (type?.hasUnknown) return UNKNOWN;
        if (!type || (common && !common.equals(type))) return undefined;
        common = type;
      }
      return common?.inArray();
    }
    case 'tuple':
      return tupleOf(op.operands.map((item) => inner(item) ?? ANY));
    case 'shape':
      return shapeOf(new Map(op.keys.map((key, index) => [key, inner(op.operands[index]) ?? ANY])));
    case 'ternary':
    case 'coalesce':
    case 'elvis':
      return (op.kind === 'ternary' ? op.operands.slice(1) : op.operands)
        .map(inner)
        .reduceRight((right, left) => (left && right ? merge(left, right) : (left ?? right)));
    case 'convert':
      if (op.to === 'string') return STRING;
      return op.to === 'array' ? inner(op.operands[0]) : undefined;
    case 'clone':
      return inner(op.operands[0]);
    case 'assign':
      return inner(op.operands[1]);
    default:
      return undefined;
  }
}

function assumedElement(container: KphpType | undefined, key: Op | undefined): KphpType | undefined {
  if (container?.kind === 'unknown') return UNKNOWN;
  if (container?.kind === 'array') return container.element;
  const index = constantKey(key);
  if (container?.kind === 'tuple' && typeof index === 'number') return container.items[index];
  return container?.kind === 'shape' && index !== undefined ? container.field(String(index)) : undefined;
}

function merge(first: KphpType, next: KphpType): KphpType | undefined {
  if (first.hasUnknown || next.hasUnknown) return UNKNOWN;
  const optional = OR_NULL | OR_FALSE;
  if (first.without(optional).equals(next.without(optional))) return first.flags & optional ? first : next;
  const isPlain = first.class && next.class && !next.class.lambda;
  return isPlain && next.class.isSubtypeOf(first.class) ? first : undefined;
}

export function isWorthAssuming(type: KphpType | undefined): boolean {
  return type !== undefined && (type.hasInstance || type.hasUnknown);
}

function assumeLocal(local: Local, before: number, assumer: Assumer): KphpType | undefined {
  if (local.assumed) return local.assumed;
  if (local.captured) return assumeLocal(local.captured, Number.POSITIVE_INFINITY, assumer);
  const { assignments = [] } = local;
  const later = assignments.findIndex(({ node }) => node.end > before);
  const earlier = assignments.splice(0, later < 0 ? assignments.length : later);
  for (const { operands } of earlier) assumeAlso(local, operands[1], assumer);
  return local.assumed;
}

/** Takes in a value that is assigned to a local. */
export function assumeAlso(local: Local, value: Op, assumer: Assumer): void {
  const type = assume(value, assumer);
  if (!type || !isWorthAssuming(type)) return;
  const first = local.assumed;
  local.assumed = first ? (merge(first, type) ?? UNKNOWN) : type;
  if (!first || merge(first, type)) return;
  const name = `$${local.name}`;
  const advice =
    local.storage === 'parameter' ? 'use another variable' : `put /** @var … ${name} */ with their common type above`;
  assumer.add(conflict(assumer.file, value.node, `${name} is both ${both(first, type)}; ${advice}`));
}

function both(first: KphpType, second: KphpType): string {
  const isClosures = first.class?.lambda && second.class?.lambda;
  return isClosures ? 'one closure and another' : `${printType(first)} and ${printType(second)}`;
}

function conflict(file: string, span: Span, message: string): Finding {
  return { ...locate(file, span), code: CONFLICTING_CLASS.code, severity: 'error', message };
}

function assumeConstant(program: Program, constant: KphpConstant, allowance: number): KphpType | undefined {
  if (!constant.written) return constant.builtin && SCALAR_TYPES[constant.builtin.type];
  const { file, node } = constant.written;
  if (typeof constant.value === 'string') return STRING;
  return assumeConstantExpr(program, node.value, { file, owner: constant.owner }, allowance - 1);
}

function assumeConstantExpr(
  program: Program,
  expr: Expr,
  scope: ConstantScope,
  allowance: number,
): KphpType | undefined {
  if (allowance <= 0) return UNKNOWN;
  if (isScalarName(expr.kind)) return SCALAR_TYPES[expr.kind];
  switch (expr.kind) {
    case 'unary':
      return expr.operator === '-' ? assumeConstantExpr(program, expr.operand, scope, allowance) : undefined;
    case 'new':
      return (expr.class.kind === 'name' && classInScope(program, expr.class.resolved, scope)?.type) || UNKNOWN;
    case 'array': {
      // Constants that name each other several times would take exponential time at the full allowance.
      const [first, ...rest] = expr.items.map(
        (item) => item && assumeConstantExpr(program, item.value, scope, allowance >> 1),
      );
      return first && rest.every((type) => type?.equals(first)) ? first.inArray() : undefined;
    }
    default: {
      const constant = constantNamedBy(program, expr, scope);
      return constant && assumeConstant(program, constant, allowance);
    }
  }
}

function assumeCall(call: CallOp, assumer: Assumer): KphpType | undefined {
  const { callee } = call;
  if (call.isNew || !callee) return call.class?.type;
  const returns = callee.kind === 'builtin' ? callee.builtin?.returns : undefined;
  if (!returns || !dependsOnArguments(returns)) return assumeResult(callee, assumer);
  const args = argumentsOf(call);
  const bare = withoutOptional(returns);
  if (bare.kind === 'instanceNamedBy') {
    return assumer.program.findClass(constantString(args[bare.index]) ?? '', assumer.file)?.type ?? UNKNOWN;
  }
  const isSimple = bare.kind === 'argument' || (bare.kind === 'elementOf' && bare.container.kind === 'argument');
  return isSimple ? assumeFromArguments(bare, args, assumer) : undefined;
}

function withoutOptional(type: BuiltinType): BuiltinType {
  if (type.kind !== 'union') return type;
  const rest = type.types.filter(
    (each) => each.kind !== 'primitive' || (each.name !== 'null' && each.name !== 'false'),
  );
  return rest.length === 1 && rest[0] ? rest[0] : type;
}

/** `^1` and `^1[*]`. */
export function assumeFromArguments(
  type: BuiltinType,
  args: readonly (Op | undefined)[],
  assumer: Assumer,
): KphpType | undefined {
  if (type.kind === 'elementOf') return assumedElement(assumeFromArguments(type.container, args, assumer), undefined);
  const argument = type.kind === 'argument' ? args[type.index] : undefined;
  return argument && assume(argument, assumer);
}

export function assumeResult(fn: KphpFunction, assumer: Assumer): KphpType | undefined {
  const { declared } = fn.signature.result;
  if (declared && !declared.isEmpty) return declared;
  if (fn.kind === 'builtin' || fn.kind === 'dispatcher') return undefined;
  if (fn.lambda) {
    fn.lambda.bind?.();
    return fn.lambda.body ? assumeReturns(fn, fn.lambda.body.root, assumer) : UNKNOWN;
  }
  if (fn.typeArguments) return undefined;
  // In a cycle of untyped functions, the compiler's answer depends on which it comes to first.
  if (fn.body?.isComputing || fn.assumedResult?.isComputing) return UNKNOWN;
  fn.assumedResult ??= new Cached(fn.program.tracker, () => {
    const findings: Finding[] = [];
    const own = {
      program: fn.program,
      file: fn.written?.file ?? '',
      add: (finding: Finding) => findings.push(finding),
    };
    return { type: assumeReturns(fn, bodyOf(fn).root, own), findings };
  });
  const { type, findings } = fn.assumedResult.get();
  for (const finding of findings) assumer.add(finding);
  return type;
}

function assumeReturns(fn: KphpFunction, root: Op, outer: Assumer): KphpType | undefined {
  const file = fn.written?.file ?? outer.file;
  const assumer: Assumer = { program: fn.program, file, add: (finding) => outer.add(finding) };
  let result: KphpType | undefined;
  walkOps(root, (op) => {
    const type = op.kind === 'return' && op.operands[0] ? assume(op.operands[0], assumer) : undefined;
    const merged = result && type ? merge(result, type) : (result ?? type);
    if (result && type && !merged) {
      assumer.add(
        conflict(
          file,
          op.node,
          `${fn.displayName} returns both ${both(result, type)}; declare their common type with @return`,
        ),
      );
    }
    result = merged ?? (type && UNKNOWN);
    return op.use === 'effect';
  });
  return result;
}
