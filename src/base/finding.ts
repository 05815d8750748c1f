import { describeError } from './input-error.ts';
import type { FileEdit, Location } from './span.ts';

/** The gravest first. */
export const SEVERITIES = ['error', 'warning', 'info', 'hint'] as const;

export type Severity = (typeof SEVERITIES)[number];

export interface RelatedLocation extends Location {
  readonly message: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly FileEdit[];
  /** Only fixes that cannot change what the program does are applied without being asked for one by one. */
  readonly keepsBehaviour: boolean;
}

/** A diagnostic as the analysis layers see it: plain data with offsets, fit for a worker message or the cache. */
export interface Finding extends Location {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly related?: readonly RelatedLocation[];
  readonly tag?: 'unnecessary' | 'deprecated';
  readonly fixes?: readonly Fix[];
}

/** What `kphp-ls explain` and the docs say of a code. The tests run both examples. */
export interface RuleInfo {
  readonly code: string;
  readonly severity: Severity;
  /** Markdown: the first sentence is the summary, the rest says why and what to write instead. */
  readonly explanation: string;
  /** PHP that gives this code, without the opening tag; in the fixture format if it needs more files or settings. */
  readonly bad: string;
  /** The same program, mended. */
  readonly good: string;
}

export function isAtLeast(severity: Severity, least: Severity): boolean {
  return SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(least);
}

export function internalError(file: string, during: string, error: unknown): Finding {
  const message = `The analyser failed in ${during}, so findings may be missing here: ${describeError(error)}`;
  return { file, start: 0, end: 0, code: 'internal-error', severity: 'warning', message };
}
