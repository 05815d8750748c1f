import type { Finding } from '../../base/finding.ts';
import { locate, type Span } from '../../base/span.ts';

/** The details of a finding whose fix is one edit that cannot change what the program does. */
export function safeFix(title: string, file: string, span: Span, text: string): Pick<Finding, 'fixes'> {
  return { fixes: [{ title, edits: [{ ...locate(file, span), text }], keepsBehaviour: true }] };
}
