import type { Finding, RuleInfo, Severity } from '../base/finding.ts';
import type { Settings } from '../base/settings.ts';
import type { Span } from '../base/span.ts';
import type { FileFlow } from '../flow/result.ts';
import type { Codebase } from '../flow/symbols/codebase.ts';
import type { Project } from '../index/project.ts';
import type { Node, NodeOf, SourceFile } from '../syntax/tree.ts';

export type Level = Settings['level'];

/** How sure and how grave one finding is, where that differs from its rule's own level and severity. */
export interface Grade {
  readonly level?: Level;
  readonly severity?: Severity;
}

export type Details = Grade & Pick<Finding, 'related' | 'fixes'>;

export interface RuleContext {
  readonly project: Project;
  readonly settings: Settings;
  readonly file: string;
  readonly tree: SourceFile;
  readonly flow: FileFlow;
  readonly codebase: Codebase;
  /** The nodes around the visited one, outermost first. */
  readonly ancestors: readonly Node[];
  /** No syntax error lies in the span. A rule that concludes something from what is absent must ask. */
  isIntact(span: Span): boolean;
  /** A finding above the project's level is dropped. */
  report(span: Span, message: string, details?: Details): void;
}

export type Visitors = { readonly [Kind in Node['kind']]?: (node: NodeOf<Kind>, context: RuleContext) => void };

/** A rule reads the tree and the flow, and changes nothing. All rules share one walk. */
export interface Rule extends RuleInfo {
  readonly code: `php/${string}`;
  /** The lowest level at which it runs. */
  readonly level: Level;
  /** In compiled code: `dropped` if KPHP has its own rule for this, else `kept`, as a warning at most. */
  readonly underKphp: 'kept' | 'dropped';
  readonly tag?: Finding['tag'];
  /** A quick test that spares most files the rule's visits. It must be true wherever the rule could report. */
  appliesTo?(tree: SourceFile, settings: Settings): boolean;
  readonly visit: Visitors;
}

/** One visitor for several kinds of node. */
export function visitEach<const Kind extends Node['kind']>(
  kinds: readonly Kind[],
  visitor: (node: NodeOf<NoInfer<Kind>>, context: RuleContext) => void,
): Visitors {
  return Object.fromEntries(kinds.map((kind) => [kind, visitor]));
}

export const CALLS = ['call', 'methodCall', 'staticCall', 'new'] as const;
export const FUNCTIONS = ['function', 'method', 'closure', 'arrowFunction'] as const;
export const PROPERTY_FETCHES = ['propertyFetch', 'staticPropertyFetch'] as const;
