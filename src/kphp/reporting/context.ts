import { type Finding, internalError, type RelatedLocation, type RuleInfo } from '../../base/finding.ts';
import type { Location } from '../../base/span.ts';
import type { Body, Op } from '../binding/ops.ts';
import { UNKNOWN_CLASS, UNKNOWN_CONSTANT, UNKNOWN_FUNCTION } from '../binding/rules.ts';
import type { Suspension } from '../calls/suspension.ts';
import type { CallGraph, CheckContext, FindingDetails, FunctionContext } from '../check.ts';
import type { Engine } from '../engine.ts';
import { type Blame, explain, locationOf, solved } from '../inference/explain.ts';
import type { Cell } from '../inference/graph.ts';
import { KphpType } from '../lattice/type.ts';
import type { KphpField } from '../program/class.ts';
import { cellOfField } from '../program/fields.ts';
import type { KphpFunction } from '../program/function.ts';
import type { Program } from '../program/program.ts';

const UNKNOWN_NAMES: ReadonlySet<string> = new Set([UNKNOWN_FUNCTION.code, UNKNOWN_CLASS.code, UNKNOWN_CONSTANT.code]);

/** What checks call are arrow functions, so that they can be taken apart from the context. */
export class Context implements CheckContext {
  readonly program: Program;
  readonly findings: Finding[] = [];
  /** The compiler would not come to this check here, so its errors are only warnings. */
  isAdvisory = false;

  constructor(protected readonly engine: Engine) {
    this.program = engine.program;
  }

  get graph(): CallGraph {
    return this.engine.graph;
  }

  get isComplete(): boolean {
    return this.engine.isComplete;
  }

  readonly report = (
    rule: RuleInfo,
    { file, start, end }: Location,
    message: string,
    details?: FindingDetails,
  ): void => {
    this.add({ file, start, end, code: rule.code, severity: rule.severity, message, ...details });
  };

  add(finding: Finding): void {
    // Its places are offsets, which an edit of those files moves.
    for (const { file } of [finding, ...(finding.related ?? [])]) this.program.declaredIn(file);
    const isAdvisory = this.isAdvisory || (UNKNOWN_NAMES.has(finding.code) && this.program.mayBePhpOnly(finding.file));
    this.findings.push(isAdvisory && finding.severity === 'error' ? { ...finding, severity: 'warning' } : finding);
  }

  /** One check's failure does not stop the others. */
  guard(file: string, subject: string, run: () => void): void {
    try {
      run();
    } catch (error) {
      this.findings.push(internalError(file, subject, error));
    }
  }

  readonly typeOf = ({ term }: Op): KphpType => {
    return solved(this.program, term);
  };

  readonly fieldType = (field: KphpField): KphpType => {
    return this.cellType(cellOfField(this.program, field));
  };

  readonly cellType = (cell: Cell): KphpType => {
    return solved(this.program, cell.term);
  };

  readonly explain = (op: Op, isToBlame: Blame): RelatedLocation[] => {
    return explain(this.program, op.term, op, isToBlame);
  };
}

export class BodyContext extends Context implements FunctionContext {
  parent: Op | undefined = undefined;
  /** Set while the default of a trait's field is visited. */
  otherFile: string | undefined = undefined;
  private seen: Set<unknown> | undefined = undefined;

  constructor(
    engine: Engine,
    readonly fn: KphpFunction,
    readonly body: Body,
  ) {
    super(engine);
  }

  get suspension(): Suspension {
    return this.engine.suspension;
  }

  readonly at = (op: Op): Location => {
    const location = locationOf(this.fn, op);
    return this.otherFile === undefined ? location : { ...location, file: this.otherFile };
  };

  readonly isSettled = (op: Op): boolean => {
    return op.term instanceof KphpType || (this.fn.liveness === 'reachable' && this.isComplete);
  };

  readonly isFirst = (subject: unknown): boolean => {
    this.seen ??= new Set();
    return this.seen.size < this.seen.add(subject).size;
  };
}
