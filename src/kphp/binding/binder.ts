import type { Finding, RelatedLocation, RuleInfo } from '../../base/finding.ts';
import { compact, NONE } from '../../base/lists.ts';
import { locate, type Span } from '../../base/span.ts';
import { nameScopeAt } from '../../syntax/names.ts';
import type { Node, SourceFile } from '../../syntax/tree.ts';
import type { FindingDetails } from '../check.ts';
import { type KphpType, UNKNOWN } from '../lattice/type.ts';
import type { KphpClass, KphpField } from '../program/class.ts';
import type { TypeScope } from '../program/doc-types.ts';
import type { KphpFunction } from '../program/function.ts';
import { SUPERGLOBALS } from '../program/globals.ts';
import type { Program } from '../program/program.ts';
import { type Assumer, assume } from './assumptions.ts';
import { makeLocal, opaque } from './make.ts';
import { type Body, calleesOf, featuresOf, type Link, type Local, type Op, type UnknownReceiver } from './ops.ts';
import { RULE_OF_FAULT } from './rules.ts';

/** The compiler takes these for connections, whatever is assigned to them. */
const MEMCACHE_GLOBAL = /^(P?MC|MC_(Local|Ads|Log|Config|Stats)|mc_fast)$/;

/** The state of binding one function or lambda. */
export class Binder implements Assumer {
  readonly program: Program;
  readonly locals = new Map<string, Local>();
  /** Names that stand for another local for a while: in a `catch`, or under `instanceof`. */
  readonly aliases = new Map<string, Local>();
  readonly lambdas: KphpFunction[] = [];
  readonly unknownReceivers: UnknownReceiver[] = [];
  readonly coalescedTargets: Node[] = [];
  /** Checks that must wait for the end of the body. */
  readonly finishers: (() => void)[] = [];
  /** Names that have a `@var`, but that no code has used yet. */
  onlyDocumented: Map<string, Local> | undefined = undefined;
  /** In an initializer, the field that is being bound. */
  field: KphpField | undefined = undefined;
  caught: readonly KphpClass[] = NONE;
  isForked = false;
  hasTry = false;
  usesThis = false;
  /** What its `return`s are cast to, for closures and callable names. */
  expectedResult: KphpType | undefined = undefined;
  private isIncomplete = false;
  private readonly findings: Finding[] = [];
  private readonly lateFindings: Finding[] = [];
  private readonly links: Link[] = [];

  constructor(
    readonly fn: KphpFunction,
    public file: string,
    public tree: SourceFile,
    readonly outer?: Binder,
  ) {
    this.program = fn.program;
  }

  report(rule: RuleInfo, span: Span, message: string, details?: FindingDetails): void {
    this.add({ ...locate(this.file, span), code: rule.code, severity: rule.severity, message, ...details });
  }

  /** For what the compiler notices only in the functions that it keeps. */
  reportLate(rule: RuleInfo, span: Span, message: string, related: readonly RelatedLocation[] = []): void {
    this.lateFindings.push({ ...locate(this.file, span), code: rule.code, severity: rule.severity, message, related });
    this.isIncomplete = true;
  }

  add(finding: Finding): void {
    this.findings.push(finding);
    this.isIncomplete = true;
  }

  /** Reports, and gives an op of unknown type to go on with. */
  refuse(rule: RuleInfo, node: Node, message: string, operands?: readonly Op[], span: Span = node): Op {
    this.report(rule, span, message);
    return opaque(node, operands);
  }

  /** For what is reported elsewhere, or follows from an earlier fault. */
  giveUp(node: Node, operands?: readonly Op[]): Op {
    this.isIncomplete = true;
    return opaque(node, operands);
  }

  link<T extends Link['op']>(op: T, target: KphpFunction | undefined): T {
    this.links.push({ op, target, caught: this.caught, isForked: this.isForked });
    return op;
  }

  assume(op: Op): KphpType | undefined {
    return assume(op, this);
  }

  textOf({ start, end }: Span): string {
    return this.tree.text.slice(start, end);
  }

  typeScope(offset: number): TypeScope {
    const { program, file, tree } = this;
    const { owner, context, typeArguments } = this.fn;
    const names = nameScopeAt(tree, offset);
    return { program, file, text: tree.text, names, owner, context, typeArguments, onFault: this.onFault };
  }

  readonly onFault: NonNullable<TypeScope['onFault']> = (fault, span, message) => {
    const { location, displayName } = this.field ?? this.fn;
    const isInDoc = location && span.end <= ((this.field ? this.field.written?.node.group : this.fn.node)?.start ?? 0);
    const related = isInDoc ? [{ ...location, message: `In the doc comment of ${displayName}` }] : [];
    if (fault === 'conflict') this.reportLate(RULE_OF_FAULT[fault], span, message, related);
    else this.report(RULE_OF_FAULT[fault], span, message, { related });
  };

  local(name: string): Local {
    const known = (this.aliases.size > 0 ? this.aliases.get(name) : undefined) ?? this.locals.get(name);
    if (known) return known;
    const local = this.onlyDocumented?.get(name) ?? makeLocal(name, 'local');
    this.onlyDocumented?.delete(name);
    if (this.fn.kind === 'script' || SUPERGLOBALS.has(name)) this.makeGlobal(local);
    this.locals.set(name, local);
    return local;
  }

  makeGlobal(local: Local): void {
    local.storage = 'global';
    if (MEMCACHE_GLOBAL.test(local.name)) local.assumed ??= UNKNOWN;
    local.shared = this.program.globalCell(local.name, this.file);
  }

  withAlias<T>(alias: Local, bind: () => T): T {
    const hidden = this.aliases.get(alias.name);
    this.aliases.set(alias.name, alias);
    const result = bind();
    if (hidden) this.aliases.set(alias.name, hidden);
    else this.aliases.delete(alias.name);
    return result;
  }

  finish(root: Op, params: readonly Local[], captures: readonly Local[] = NONE): Body {
    for (const finisher of this.finishers) finisher();
    for (const lambda of this.lambdas) lambda.lambda?.bind?.();
    return {
      root,
      params,
      captures,
      links: compact(this.links),
      callees: this.links.length > 0 ? calleesOf(this.links) : NONE,
      lambdas: compact(this.lambdas),
      features: compact(featuresOf(this.links)),
      hasTry: this.hasTry,
      usesThis: this.usesThis,
      findings: compact(this.findings),
      lateFindings: compact(this.lateFindings),
      unknownReceivers: compact(this.unknownReceivers),
      coalescedTargets: compact(this.coalescedTargets),
      isIncomplete: this.isIncomplete,
    };
  }
}
