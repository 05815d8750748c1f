import { lastIndexFrom, startingAt, touches } from '../base/span.ts';
import type { ConstantSymbol, FunctionSymbol } from '../index/symbols.ts';
import type * as Syntax from '../syntax/tree.ts';
import {
  boolLiteral,
  floatLiteral,
  intLiteral,
  MIXED,
  NULL,
  stringLiteral,
  type Trinary,
  type Type,
} from '../types/type.ts';
import { bindArguments } from './calls/recorded-call.ts';
import type {
  CallTarget,
  ClassConstantTarget,
  Frame,
  Guards,
  LocalFlow,
  PropertyTarget,
  Resolution,
  VariableInScope,
} from './result.ts';
import { GuardSet } from './state/guards.ts';
import { NodeTable } from './state/node-table.ts';
import type { Scope } from './state/scope.ts';
import { isSuperglobal, type Slots } from './state/slots.ts';
import type { Callee } from './symbols/callables.ts';
import { type Codebase, INFERENCE_DEPTH } from './symbols/codebase.ts';
import { Doubt } from './symbols/declared-type.ts';

/** What the analysis of one file has found so far. A loop's later turns overwrite its earlier ones. */
export class Recording implements LocalFlow {
  readonly expressions: NodeTable;
  readonly undefinedReads = new Map<Syntax.Variable, Trinary>();
  readonly unreachable = new Set<Syntax.Statement>();

  readonly classConstants = new Map<Syntax.Expr, Resolution<ClassConstantTarget>>();
  readonly constants = new Map<Syntax.Expr, ConstantSymbol>();
  readonly unhandled = new Map<Syntax.Match, Type>();
  /** Only the nodes whose guards differ from those around them. */
  readonly guarded = new Map<Syntax.Node, GuardSet>();
  readonly framesByNode = new Map<Syntax.Node, Frame>();

  /** For a link of a chain that `?->` may skip, its type when it is not skipped. */
  readonly unskipped = new Map<Syntax.Expr, Type>();
  /** For a closure that only returns a condition, its parameters when that holds. */
  readonly keptParameters = new Map<Syntax.Expr, readonly Type[]>();
  /** What is assigned to properties of the own class. */
  readonly propertyWrites = new Map<string, Type>();
  conditionCount = 0;
  /** How many turns of loops have been begun. */
  turns = 0;
  /** The state at the last point before the focus. */
  nearest: { readonly offset: number; readonly scope: Scope; readonly slots: Slots } | undefined;
  private sortedFrames: readonly Frame[] | undefined;

  constructor(
    readonly codebase: Codebase,
    readonly tree: Syntax.SourceFile,
    /** If set, functions that do not hold this offset are skipped, and the variables there are kept. */
    readonly focus?: number,
  ) {
    const isWholeFile = focus === undefined && codebase.depth === INFERENCE_DEPTH;
    this.expressions = new NodeTable(isWholeFile ? tree.text.length : 0);
  }

  get variables(): readonly VariableInScope[] {
    const { scope, slots } = this.nearest ?? {};
    return (slots?.all ?? []).flatMap((slot): VariableInScope[] => {
      const entry = scope?.get(slot);
      if (!entry || !slot.variable || isSuperglobal(slot)) return [];
      return [{ name: slot.variable, type: entry.type, isDefined: entry.mayBeUndefined ? 'maybe' : 'yes' }];
    });
  }

  get frames(): readonly Frame[] {
    this.sortedFrames ??= [...this.framesByNode.values()].sort(
      (a, b) => a.node.start - b.node.start || Number(b.node.kind === 'file') - Number(a.node.kind === 'file'),
    );
    return this.sortedFrames;
  }

  /** The first, if there are several. */
  calleeOf(call: Syntax.Expr): Callee | undefined {
    return this.expressions.get(call)?.call?.resolution.targets[0];
  }

  functionAt(node: Syntax.FunctionDeclaration): FunctionSymbol | undefined {
    const { project, file } = this.codebase;
    return startingAt(project.symbols(file).functions, node.start);
  }

  /** A link of a chain that `?->` may skip. */
  isSkippable(expr: Syntax.Expr): boolean {
    return this.unskipped.size > 0 && this.unskipped.has(expr);
  }

  isSkipped(node: Syntax.Node): boolean {
    return this.focus !== undefined && !touches(node, this.focus);
  }

  typeOf(expr: Syntax.Expr): Type {
    return literalType(expr) ?? this.expressions.get(expr)?.type ?? MIXED;
  }

  doubtOf(expr: Syntax.Expr): Doubt {
    return this.expressions.get(expr)?.doubt ?? Doubt.none;
  }

  isCertain(expr: Syntax.Expr): boolean {
    return this.doubtOf(expr) !== Doubt.all;
  }

  isDefined(variable: Syntax.Variable): Trinary {
    return this.undefinedReads.get(variable) ?? 'yes';
  }

  isReachable(statement: Syntax.Statement): boolean {
    return !this.unreachable.has(statement);
  }

  callOf(call: Syntax.CallLike): Resolution<CallTarget> | undefined {
    const recorded = this.expressions.get(call)?.call;
    if (recorded && !recorded.bound) recorded.bound = bindArguments(call, recorded);
    return recorded?.bound;
  }

  propertyOf(fetch: Syntax.PropertyFetch | Syntax.StaticPropertyFetch): Resolution<PropertyTarget> | undefined {
    return this.expressions.get(fetch)?.property;
  }

  classConstantOf(fetch: Syntax.ClassConstantFetch): Resolution<ClassConstantTarget> | undefined {
    return this.classConstants.get(fetch);
  }

  constantOf(fetch: Syntax.ConstantFetch): ConstantSymbol | undefined {
    return this.constants.get(fetch);
  }

  unhandledBy(match: Syntax.Match): Type {
    return this.unhandled.get(match) ?? MIXED;
  }

  guardsAt(offset: number): Guards {
    let innermost = GuardSet.NONE;
    let size = Infinity;
    for (const [{ start, end }, guards] of this.guarded) {
      if (start <= offset && offset < end && end - start <= size) [innermost, size] = [guards, end - start];
    }
    return innermost;
  }

  frameAt(offset: number): Frame {
    const { frames } = this;
    let frame = frames[
      Math.max(
        lastIndexFrom(frames, offset, ({ node }) => node),
        0,
      )
    ] as Frame;
    while (frame.parent && !touches(frame.node, offset)) frame = frame.parent;
    return frame;
  }
}

/** Literals are many, and their types follow from the node, so they are not recorded. */
export function literalType(expr: Syntax.Expr): Type | undefined {
  switch (expr.kind) {
    case 'string':
      return stringLiteral(expr.value);
    case 'int':
      return intLiteral(expr.value);
    case 'float':
      return floatLiteral(expr.value);
    case 'bool':
      return boolLiteral(expr.value);
    case 'null':
      return NULL;
    default:
      return undefined;
  }
}
