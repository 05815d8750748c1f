import type { Span } from '../../base/span.ts';
import type { Expr, Node, Statement } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import { findFields } from '../fields.ts';
import {
  fragmentError,
  fragmentOf,
  parseFragment,
  soleExpression,
  wholeSpan,
  withSemicolons,
} from '../pattern/fragment.ts';
import { ANONYMOUS, findHoles, holeAt } from '../pattern/holes.ts';
import type { Pattern } from '../pattern/pattern.ts';

/** The field that stands for the whole match. */
export const WHOLE_MATCH = 'Match';

export interface Slot extends Span {
  readonly name: string;
  /** Undefined for a field inside a word or a string, which is filled in as text. */
  readonly place: { readonly node: Node; readonly parent: Node } | undefined;
  /** It is within a part of an interpolated string, as in `"$x[0]"`, where only a variable is sure to be read as code. */
  readonly needsVariable: boolean;
}

/** Code with captures in it, written `$x` or `{{.x}}`. */
export interface Template extends Span {
  readonly source: string;
  readonly slots: readonly Slot[];
  readonly statements: readonly Statement[];
  /** Set if the template is one expression, with or without `;`. */
  readonly expression: Expr | undefined;
}

/** Throws an InputError that points at the fault. */
export function compileTemplate(role: string, text: string, pattern: Pattern): Template {
  const fragment = fragmentOf(role, text.trim());
  const whole = wholeSpan(fragment);
  const fields = findFields(role, text.trim(), [WHOLE_MATCH, ...pattern.captures.keys()]).map(
    ({ name, start, end }) => ({
      name,
      start: start + whole.start,
      end: end + whole.start,
    }),
  );
  const holes = findHoles(fragment);
  const unfillable = holes.find(
    ({ name, accepts }) => name === ANONYMOUS || (accepts !== 'any' && !pattern.captures.has(name)),
  );
  if (unfillable)
    throw fragmentError(fragment, unfillable, 'the pattern captures nothing under this name; name it there');
  const placeholders = [...fields, ...holes.filter(({ name }) => pattern.captures.has(name))].sort(
    (a, b) => a.start - b.start,
  );
  const statements = parseFragment(fragment, placeholders);

  const completed = withSemicolons(fragment, placeholders);
  if (completed !== text.trim()) return compileTemplate(role, completed, pattern);
  const byStart = new Map(placeholders.map((placeholder) => [placeholder.start, placeholder]));
  const places = new Map<number, Slot['place']>();
  const stringParts: Span[] = [];
  for (const statement of statements) {
    walk(statement, (node, parent) => {
      if (parent && holeAt(byStart, node)) places.set(node.start, { node, parent });
      else if (parent?.kind === 'interpolated' && node.kind !== 'string') stringParts.push(node);
    });
  }
  const slots = placeholders.map(({ name, start, end }) => ({
    name,
    start,
    end,
    place: places.get(start),
    needsVariable: stringParts.some((part) => part.start <= start && end <= part.end),
  }));
  return { ...whole, source: fragment.source, slots, statements, expression: soleExpression(statements) };
}
