import type { Location, Span } from '../../base/span.ts';
import type { Binary, Expr, Visibility } from '../../syntax/tree.ts';
import type { Scalar } from '../binding/ops.ts';
import type { BuiltinConstant } from '../builtins/model.ts';
import { Cell, type Term } from '../inference/graph.ts';
import { INT, SCALAR_TYPES, STRING } from '../lattice/type.ts';
import { Cached } from '../tracking.ts';
import type { KphpClass, Written } from './class.ts';
import { globalName } from './outline.ts';
import type { Program } from './program.ts';

export interface ConstantDeclaration {
  readonly nameSpan: Span;
  readonly value: Expr;
}

/** An array's keys are in the order written. */
export type ConstantValue = Scalar | ReadonlyMap<string | number, ConstantValue | undefined>;

/** Constants may name each other in a chain; past this length we take the value as not known. */
const MAX_CHAIN = 64;
/** Each constant of a chain can double the length of a string. */
const MAX_STRING_LENGTH = 1 << 20;

export class KphpConstant {
  written: Written<ConstantDeclaration> | undefined = undefined;
  readonly cell: Cell;
  private cachedValue: Cached<ConstantValue | undefined> | undefined = undefined;

  constructor(
    private readonly program: Program,
    readonly name: string,
    readonly owner: KphpClass | undefined,
    readonly visibility: Visibility,
    readonly builtin?: BuiltinConstant,
  ) {
    this.cell = new Cell('constant', this.displayName, undefined, builtin && SCALAR_TYPES[builtin.type]);
  }

  get displayName(): string {
    return this.owner ? `${this.owner.name}::${this.name}` : this.name;
  }

  get location(): Location | undefined {
    if (!this.written) return undefined;
    const { start, end } = this.written.node.nameSpan;
    return { file: this.written.file, start, end };
  }

  /** A plain literal's type is known at once, which spares the solver most constants. */
  get term(): Term {
    const kind = this.written?.node.value.kind;
    return kind === 'int' ? INT : kind === 'string' ? STRING : this.cell.term;
  }

  /** Undefined if it cannot be worked out without running the program. */
  get value(): ConstantValue | undefined {
    const { program, written } = this;
    if (!written) return builtinValue(this.builtin);
    this.cachedValue ??= new Cached(program.tracker, () => {
      const { file, node } = this.written ?? written;
      program.constantDepth++;
      try {
        return constantValueOf(program, node.value, { file, owner: this.owner });
      } finally {
        program.constantDepth--;
      }
    });
    return this.cachedValue.isComputing || program.constantDepth > MAX_CHAIN ? undefined : this.cachedValue.get();
  }
}

function builtinValue(builtin: BuiltinConstant | undefined): Scalar | undefined {
  const text = builtin?.value ?? '';
  if (builtin?.type === 'int') return /^-?(?:0|[1-9]\d*)$/.test(text) ? Number(text) : undefined;
  if (builtin?.type === 'bool') return text === 'true';
  return /^(['"])[^\\]*\1$/.test(text) ? text.slice(1, -1) : undefined;
}

export interface ConstantScope {
  readonly file: string;
  /** The class that `self` means. */
  readonly owner: KphpClass | undefined;
}

/** The constant that an expression names, if it is nothing but such a name. */
export function constantNamedBy(program: Program, expr: Expr, scope: ConstantScope): KphpConstant | undefined {
  if (expr.kind === 'constant') return program.findConstant(globalName(expr.name), scope.file);
  if (expr.kind !== 'classConstantFetch' || expr.class.kind !== 'name' || expr.name.kind !== 'identifier')
    return undefined;
  return classInScope(program, expr.class.resolved, scope)?.findConstant(expr.name.name);
}

export function classInScope(program: Program, name: string, { file, owner }: ConstantScope): KphpClass | undefined {
  if (name === 'self' || name === 'static') return owner;
  return name === 'parent' ? owner?.parent : program.findClass(name, file);
}

/** Folds literals, constants, arrays, concatenation and integer arithmetic. */
export function constantValueOf(program: Program, expr: Expr, scope: ConstantScope): ConstantValue | undefined {
  const fold = (inner: Expr): ConstantValue | undefined => constantValueOf(program, inner, scope);
  switch (expr.kind) {
    case 'int':
    case 'float':
    case 'string':
    case 'bool':
      return expr.value;
    case 'null':
      return null;
    case 'magicConstant':
      if (expr.name === '__DIR__') return scope.file.slice(0, scope.file.lastIndexOf('/'));
      if (expr.name === '__CLASS__') return scope.owner?.name ?? '';
      return expr.name === '__FILE__' ? scope.file : undefined;
    case 'unary': {
      const operand = expr.operator === '-' ? fold(expr.operand) : undefined;
      return typeof operand === 'number' ? -operand : undefined;
    }
    case 'binary': {
      const chain: Binary[] = [];
      let leftmost: Expr = expr;
      for (; leftmost.kind === 'binary'; leftmost = leftmost.left) chain.push(leftmost);
      return chain.reduceRight((left, { operator, right }) => combine(operator, left, fold(right)), fold(leftmost));
    }
    case 'array': {
      const entries = new Map<string | number, ConstantValue | undefined>();
      let nextIndex = 0;
      for (const item of expr.items) {
        const key = item?.key ? fold(item.key) : nextIndex;
        if (!item || item.unpack || (typeof key !== 'string' && typeof key !== 'number')) return undefined;
        if (typeof key === 'number') nextIndex = Math.max(nextIndex, key + 1);
        entries.set(key, fold(item.value));
      }
      return entries;
    }
    case 'classConstantFetch':
      if (expr.class.kind === 'name' && expr.name.kind === 'identifier' && expr.name.name === 'class') {
        return classInScope(program, expr.class.resolved, scope)?.name;
      }
      return constantNamedBy(program, expr, scope)?.value;
    default:
      return constantNamedBy(program, expr, scope)?.value;
  }
}

function combine(operator: string, left: unknown, right: unknown): Scalar | undefined {
  if (operator === '.') {
    const isText = (part: unknown): boolean => typeof part === 'string' || Number.isSafeInteger(part);
    const text = isText(left) && isText(right) ? `${left}${right}` : undefined;
    return text !== undefined && text.length <= MAX_STRING_LENGTH ? text : undefined;
  }
  if (!Number.isSafeInteger(left) || !Number.isSafeInteger(right)) return undefined;
  const result = integerResult(operator, BigInt(left as number), BigInt(right as number));
  return result !== undefined && Number.isSafeInteger(Number(result)) ? Number(result) : undefined;
}

function integerResult(operator: string, left: bigint, right: bigint): bigint | undefined {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '|':
      return left | right;
    case '&':
      return left & right;
    case '<<':
      return right >= 0n && right < 64n ? left << right : undefined;
    default:
      return undefined;
  }
}
