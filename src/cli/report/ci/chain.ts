import type { Diagnostic } from '../../../session/api/types.ts';

/** For the formats that have no place for related locations. */
export function messageWithChain({ message, related }: Diagnostic): string {
  return [message, ...related.map((step) => `${step.file}:${step.line}: ${step.message}`)].join('\n');
}
