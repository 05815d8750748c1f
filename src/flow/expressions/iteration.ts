import { boundOf } from '../../types/inspect.ts';
import { elementsOf } from '../../types/templates.ts';
import { type Atom, atomsOf, MIXED, NEVER, NONE, type Type } from '../../types/type.ts';
import { join } from '../../types/union.ts';
import type { Analyser } from '../analyser.ts';
import { resultOfMethod } from '../calls/result.ts';

type Elements = readonly [key: Type, value: Type];

const UNKNOWN: Elements = [MIXED, MIXED];
/** `getIterator()` may give another aggregate, or the object itself. */
const MAX_AGGREGATE_DEPTH = 3;

/** The keys and values that `foreach` gets. Members that cannot be iterated add nothing. */
export function iterationOf(analyser: Analyser, source: Type, depth = 0): Elements {
  if (source.kind === 'mixed') return UNKNOWN;
  const each = atomsOf(boundOf(source)).flatMap((atom) => {
    const elements = elementsOfAtom(analyser, atom, depth);
    return elements ? [{ atom, elements }] : [];
  });
  if (each.length === 0) return source.kind === 'never' ? [NEVER, NEVER] : UNKNOWN;
  // `Collection|Item[]` is the old way to say what a collection holds.
  const hasTypedArray = each.some(({ atom, elements }) => atom.kind === 'array' && elements[1].kind !== 'mixed');
  let [key, value]: Elements = [NEVER, NEVER];
  for (const { atom, elements } of each) {
    if (hasTypedArray && atom.kind === 'object' && elements[1].kind === 'mixed') continue;
    [key, value] = [join(analyser.codebase, key, elements[0]), join(analyser.codebase, value, elements[1])];
  }
  return [key, value];
}

function elementsOfAtom(analyser: Analyser, atom: Atom, depth: number): Elements | undefined {
  const declared = elementsOf(analyser.codebase, atom);
  if (atom.kind !== 'object' && atom.kind !== 'intersection')
    return declared ?? (atom.kind === 'mixed' || atom.kind === 'objectShape' ? UNKNOWN : undefined);
  if (declared?.[1].kind !== 'mixed' || depth >= MAX_AGGREGATE_DEPTH) return declared ?? UNKNOWN;
  // `Collection<Item>` is written for classes that declare no templates, too.
  const written =
    atom.kind === 'object' && analyser.codebase.classFacts(atom.name)?.variances.length === 0 ? atom.args : NONE;
  if (written.length > 0) return [written.at(-2) ?? MIXED, written.at(-1) ?? MIXED];
  const inner = resultOfMethod(analyser, atom, 'getIterator', []);
  if (inner) return iterationOf(analyser, inner, depth + 1);
  return [resultOfMethod(analyser, atom, 'key', []) ?? MIXED, resultOfMethod(analyser, atom, 'current', []) ?? MIXED];
}
