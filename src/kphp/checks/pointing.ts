import type { RelatedLocation } from '../../base/finding.ts';
import type { Location } from '../../base/span.ts';
import type { FindingDetails } from '../check.ts';

export interface Declaration {
  /** Undefined for a built-in. */
  readonly location: Location | undefined;
}

export function noteOn({ location }: Declaration, message: string): RelatedLocation[] {
  return location ? [{ ...location, message }] : [];
}

export function pointingAt(declaration: Declaration, message: string): FindingDetails {
  return { related: noteOn(declaration, message) };
}
