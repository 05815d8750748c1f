import type { RelatedLocation } from '../../base/finding.ts';
import type { Location } from '../../base/span.ts';
import type { FindingDetails } from '../check.ts';
import type { KphpFunction } from '../program/function.ts';

export interface Declaration {
  /** Undefined for a built-in. */
  readonly location: Location | undefined;
}

export function noteOn({ location }: Declaration, message: string): RelatedLocation[] {
  return location ? [{ ...location, message }] : [];
}

export function declaredHere(declaration: Declaration, name: string): RelatedLocation[] {
  return noteOn(declaration, `${name} is declared here`);
}

export function pointingAt(declaration: Declaration, message: string): FindingDetails {
  return { related: noteOn(declaration, message) };
}

/** On a function's name, or on the first statement of a script. */
export function noteOnStart(fn: KphpFunction, message: string): RelatedLocation[] {
  const { written } = fn;
  const first = written?.node.kind === 'file' ? written.node.body[0] : undefined;
  return written && first
    ? [{ file: written.file, start: first.start, end: first.start, message }]
    : noteOn(fn, message);
}
