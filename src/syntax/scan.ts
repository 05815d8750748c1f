// Finds the names that a file declares from its tokens alone.
import { type DeclaredNames, declaredNames } from './declared-names.ts';
import { parse } from './parse.ts';

export type { DeclaredNames };

/** The fully qualified names that a file declares anywhere. It may give too many, but never too few. */
export function scanDeclarations(text: string): DeclaredNames {
  return declaredNames(parse(text));
}
