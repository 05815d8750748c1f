// A function's body after binding: names are resolved, implicit casts written out, and sugar removed.
import type { Finding } from '../../base/finding.ts';
import type { Span } from '../../base/span.ts';
import type { Node } from '../../syntax/tree.ts';
import type { ForeignOperation } from '../foreign.ts';
import type { Cell, Term } from '../inference/graph.ts';
import type { KphpType } from '../lattice/type.ts';
import type { KphpClass, KphpField } from '../program/class.ts';
import type { KphpConstant } from '../program/constants.ts';
import type { KphpFunction } from '../program/function.ts';

/** Whether the result is read, thrown away, or written to (itself, or an element of it). */
export type Use = 'value' | 'effect' | 'target';

interface OpOf<Kind extends string, Operands extends readonly Op[] = readonly Op[]> {
  readonly kind: Kind;
  /** Where it comes from. An op that the source does not spell shares the node of the one around or inside it. */
  readonly node: Node;
  readonly operands: Operands;
  use: Use;
  /** Its type; set anew whenever the function's constraints are. */
  term: Term;
}

type None = readonly [];
type One = readonly [Op];
type Two = readonly [Op, Op];

export type Scalar = string | number | boolean | null;

interface LiteralOp extends OpOf<'literal', None> {
  /** Undefined for a string that only the compiler knows. */
  readonly value: Scalar | undefined;
}

/** A name within one function. Splitting may make several variables of it. */
export interface Local {
  readonly name: string;
  storage: 'local' | 'parameter' | 'capture' | 'static' | 'global';
  /** A `&$parameter`, or the `&$value` of a `foreach`. */
  isReference: boolean;
  /** It stands for another name, which `if ($name instanceof …)` has cast. */
  isCast: boolean;
  /** From `@var`. */
  documented: KphpType | undefined;
  /** The type by declarations alone, which is what `->` goes by. Worked out when first needed. */
  assumed: KphpType | undefined;
  /** Those that `assumed` does not reflect yet, in order. */
  assignments: OpOfKind<'assign'>[] | undefined;
  /** For a lambda's capture, the name in the function around it. */
  captured: Local | undefined;
  /** A global's cell. */
  shared: Cell | undefined;
  /** For a generic `class-string<T>` parameter, which the compiler replaces with the name of the class. */
  className: string | undefined;
}

export interface VariableOp extends OpOf<'variable', None> {
  readonly local: Local;
  /** `replace` is `$a = …`; `modify` is `$a[…] = …` or passing by reference; `+=`, `++` and `unset` count as reads. */
  access: 'read' | 'replace' | 'modify';
  cell: Cell | undefined;
  /** What the checks before it have left possible; see smart-casts.ts. */
  possible: number;
}

/** The operand is the object; a static field has none. */
export interface FieldOp extends OpOf<'field', None | One> {
  readonly field: KphpField;
  readonly cell: Cell;
  /** The class through which it is named. */
  readonly class: KphpClass;
}

export interface ConstantOp extends OpOf<'constant', None> {
  readonly constant: KphpConstant;
  readonly class: KphpClass | undefined;
}

/** Operands: the receiver, if any, then an argument for each parameter given, with the variadic ones as one array. */
export interface CallOp extends OpOf<'call'> {
  /** Undefined for a `new` that has no constructor to call. A virtual call's callee is a dispatcher. */
  readonly callee: KphpFunction | undefined;
  readonly hasReceiver: boolean;
  /** The class of `new A` or `A::f()`. */
  readonly class: KphpClass | undefined;
  readonly isNew: boolean;
}

/** Makes a closure, or hands a function to a built-in. Operands: the captured values, or the bound object. */
export interface FunctionOp extends OpOf<'lambda' | 'callback'> {
  readonly function: KphpFunction;
}

export type Conversion = 'int' | 'float' | 'string' | 'bool' | 'array' | 'mixed' | 'regexp' | 'notNull' | 'notFalse';

export interface ConvertOp extends OpOf<'convert', One> {
  readonly to: Conversion;
}

/** Chains of one operator are flat. `arithmetic` also covers the unary operators and the bitwise ones. */
export interface OperatorOp extends OpOf<'arithmetic' | 'comparison' | 'logical'> {
  readonly operator: string;
}

/** `$a += …` and `$a++`. Operands: the target and the right side. */
export interface UpdateOp extends OpOf<'update', Two> {
  readonly operator: string;
}

interface ShapeOp extends OpOf<'shape'> {
  readonly keys: readonly string[];
}

/** Its operands are the object, for `instanceof`, `clone` and `throw`; the variable and the body, for `catch`. */
export interface ClassOp extends OpOf<'instanceof' | 'clone' | 'throw' | 'catch'> {
  /** Undefined when it could not be told. */
  readonly class: KphpClass | undefined;
}

/** A C call or field. Operands: the receiver, if any, then those that `operation.params` describe. */
export interface ForeignOp extends OpOf<'foreign'> {
  readonly operation: ForeignOperation;
  readonly hasReceiver: boolean;
}

/** `define()`, `const`, or the default of a field. */
interface InitializeOp extends OpOf<'initialize', One> {
  readonly cell: Cell;
  /** A trait's field is written in another file than the class that has it. */
  readonly file: string;
}

/** An inline `@var`. */
interface DocumentOp extends OpOf<'document', readonly [VariableOp]> {
  readonly type: KphpType;
  readonly span: Span;
}

interface JumpOp extends OpOf<'break' | 'continue', None> {
  readonly levels: number;
}

export interface RequireOp extends OpOf<'require', None> {
  /** The scripts of the files that it includes. */
  readonly scripts: readonly KphpFunction[];
}

export type Op =
  | LiteralOp
  | VariableOp
  | FieldOp
  | ConstantOp
  | CallOp
  | FunctionOp
  | ConvertOp
  | OperatorOp
  | UpdateOp
  | ShapeOp
  | ClassOp
  | ForeignOp
  | InitializeOp
  | DocumentOp
  | JumpOp
  | RequireOp
  | OpOf<'this', None>
  /** A value of a set type. That is `unknown` for what could not be bound. */
  | OpOf<'opaque'>
  /** The container, and the key unless it is `[]`. */
  | OpOf<'index', One | Two>
  /** The element of an array that `foreach` or `list()` takes, at a key or at any; the array is the sibling's operand. */
  | (OpOf<'element', None | One> & { readonly source: Op })
  /** Values, `pair`s and `spread`s. */
  | OpOf<'array'>
  /** The key and the value. */
  | OpOf<'pair', Two>
  | OpOf<'spread' | 'isset' | 'unset' | 'not' | 'fork', One>
  | OpOf<'tuple' | 'concat' | 'block'>
  /** The condition and both results. */
  | OpOf<'ternary', readonly [Op, Op, Op]>
  /** `??` and `?:`, with all the alternatives of a chain. */
  | OpOf<'coalesce' | 'elvis'>
  /** The target and the value. */
  | OpOf<'assign', Two>
  /** The array, then an `assign` for each target. */
  | OpOf<'destructure'>
  /** The variable, and its first value if it has one: `static $a = 1`, `global $a`, or a parameter's default. */
  | OpOf<'static' | 'global' | 'default', readonly [VariableOp] | readonly [VariableOp, Op]>
  | OpOf<'return', None | One>
  /** A condition and a body for each branch, then the `else` body if there is one. */
  | OpOf<'if'>
  /** The condition and the body. */
  | OpOf<'while' | 'doWhile', Two>
  /** Blocks: the start, the conditions, the steps and the body. */
  | OpOf<'for', readonly [Op, Op, Op, Op]>
  /** The array, a block that assigns the value and the key, and the body. */
  | OpOf<'foreach', readonly [Op, Op, Op]>
  /** The subject, then the cases. */
  | OpOf<'switch'>
  /** The body, and the test unless it is `default`. */
  | OpOf<'case', One | Two>
  /** The body, then the catches. */
  | OpOf<'try'>;

export type OpKind = Op['kind'];
export type OpOfKind<Kind extends OpKind> = Op & { readonly kind: Kind };

/** A way from a function to another, or out of it by an exception. */
export interface Link {
  readonly op: CallOp | FunctionOp | RequireOp | ClassOp;
  /** Undefined for a `throw`, and for a `new` with no constructor. */
  readonly target: KphpFunction | undefined;
  /** The classes that the enclosing `try` statements catch. */
  readonly caught: readonly KphpClass[];
  readonly isForked: boolean;
}

/** A `->` whose class could not be told. */
export interface UnknownReceiver {
  readonly object: Op;
  readonly member: Span;
  readonly message: string;
}

const FEATURES = {
  fork: ({ isForked }: Link): boolean => isForked,
  callback: ({ op }: Link): boolean => op.kind === 'callback',
  throw: ({ op, target }: Link): boolean =>
    op.kind === 'throw' || target?.builtin?.flags?.includes('canThrow') === true,
  wait: ({ target }: Link): boolean => target?.builtin?.flags?.includes('resumable') === true,
};

/** A fork, a callback that goes to a built-in or to C, a source of exceptions, or a built-in that can suspend. */
export type Feature = keyof typeof FEATURES;

const FEATURE_NAMES = Object.keys(FEATURES) as Feature[];

export function featuresOf(links: readonly Link[]): Feature[] {
  return FEATURE_NAMES.filter((feature) => links.some(FEATURES[feature]));
}

export function calleesOf(links: readonly Link[]): KphpFunction[] {
  const callees = new Set<KphpFunction>();
  for (const { op, target } of links) if (target && op.kind !== 'lambda') callees.add(target);
  return [...callees];
}

export interface Body {
  readonly root: Op;
  /** In step with the signature's parameters, and with the lambda's captures. */
  readonly params: readonly Local[];
  readonly captures: readonly Local[];
  readonly links: readonly Link[];
  // These three sum up the links, so that work on the whole graph need not go through them after an edit.
  /** Each function that it calls or hands over, once. */
  readonly callees: readonly KphpFunction[];
  /** Those that it creates. */
  readonly lambdas: readonly KphpFunction[];
  readonly features: readonly Feature[];
  readonly hasTry: boolean;
  /** It uses `$this`, itself or through a lambda. */
  readonly usesThis: boolean;
  /** What binding found, at the severity that it has in a function that the compiler reads. */
  readonly findings: readonly Finding[];
  /** Those that are errors only if the function is reachable. */
  readonly lateFindings: readonly Finding[];
  readonly unknownReceivers: readonly UnknownReceiver[];
  /** What stands to the left of each `??=`. */
  readonly coalescedTargets: readonly Node[];
  /** Something could not be bound, so types that should have flowed from here may be missing elsewhere. */
  readonly isIncomplete: boolean;
}

export function argumentsOf(call: CallOp | ForeignOp): readonly Op[] {
  return call.hasReceiver ? call.operands.slice(1) : call.operands;
}

/** Undefined unless it is a call of a built-in function. */
export function builtinNameOf(op: Op): string | undefined {
  return op.kind === 'call' && op.callee?.kind === 'builtin' && !op.callee.owner ? op.callee.name : undefined;
}

/** Looks through casts, written or implied. */
export function unconverted(op: Op): Op {
  let inner = op;
  while (inner.kind === 'convert') inner = inner.operands[0];
  return inner;
}

/** Visits an op and all inside it, outermost first; `visit` returns false to skip what is inside. */
export function walkOps(op: Op, visit: (op: Op) => boolean | undefined): void {
  if (visit(op) === false) return;
  for (const operand of op.operands) walkOps(operand, visit);
}
