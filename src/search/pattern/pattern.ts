import type { Expr, Node, Statement } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import { fragmentError, fragmentOf, parseFragment, soleExpression, wholeSpan } from './fragment.ts';
import { ANONYMOUS, findHoles, type Hole, holeAt, isSequence } from './holes.ts';
import { requiredWord } from './words.ts';

/** Code to compare other code with. Without holes it is a literal, as the value of a filter is. */
export interface Shape {
  readonly source: string;
  /** Keyed by their start. */
  readonly holes: ReadonlyMap<number, Hole>;
  /** The holes that capture, by name and in order. */
  readonly captures: ReadonlyMap<string, readonly Hole[]>;
}

export interface Pattern extends Shape {
  readonly statements: readonly Statement[];
  /** Set if the pattern is one expression, which then matches anywhere. */
  readonly expression: Expr | undefined;
  /** A text that fails any of these has no match. */
  readonly requiredWords: readonly RegExp[];
}

/** Nobody who writes one of these means "anything". */
const FIXED_VARIABLES = /^(?:this|GLOBALS|_(?:GET|POST|REQUEST|COOKIE|FILES|SERVER|SESSION|ENV))$/;

/** Matching recurses along the pattern, so its size bounds the stack. */
const MAX_PATTERN_NODES = 500;

/** `$this` and the superglobals match themselves, unless they are among `filteredNames`. */
export function compilePattern(text: string, filteredNames: readonly string[] = [], role = 'pattern'): Pattern {
  const fragment = fragmentOf(role, text);
  const found = findHoles(fragment).filter(
    ({ name, accepts }) => accepts !== 'any' || !FIXED_VARIABLES.test(name) || filteredNames.includes(name),
  );
  const whole = wholeSpan(fragment);
  const tooLarge = `it has more than ${MAX_PATTERN_NODES} nodes`;
  if (found.length > MAX_PATTERN_NODES) throw fragmentError(fragment, whole, tooLarge);
  const statements = parseFragment(fragment, found);
  const holes = new Map(found.map((hole) => [hole.start, hole]));
  const expression = soleExpression(statements);
  const nodes: Node[] = [];
  for (const statement of statements) walk(statement, (node) => nodes.push(node));

  if (nodes.length === 0) throw fragmentError(fragment, whole, 'it is empty; give an expression or statements');
  if (nodes.length > MAX_PATTERN_NODES) throw fragmentError(fragment, whole, tooLarge);
  const captures = new Map<string, Hole[]>();
  for (const hole of found.filter(({ name }) => name !== ANONYMOUS)) {
    const namesakes = [...(captures.get(hole.name) ?? []), hole];
    if (namesakes.some((other) => isSequence(other) !== isSequence(hole))) {
      throw fragmentError(fragment, hole, `${hole.name} names both one node and a sequence; rename one`);
    }
    captures.set(hole.name, namesakes);
  }
  const requiredWords = nodes.flatMap((node) => (holeAt(holes, node) ? [] : requiredWord(node)));
  return { source: fragment.source, holes, statements, expression, captures, requiredWords };
}
