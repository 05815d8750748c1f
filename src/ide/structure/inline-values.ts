import type { Span } from '../../base/span.ts';
import type { Expr, Node } from '../../syntax/tree.ts';
import { pathAt, walk } from '../../syntax/walk.ts';
import type { IdeContext } from '../context.ts';

/** Something whose value a debugger can show beside the code. */
export interface InlineValue extends Span {
  readonly kind: 'variable' | 'expression';
  readonly text: string;
}

const SCOPES: ReadonlySet<Node['kind']> = new Set([
  'file',
  'function',
  'method',
  'closure',
  'arrowFunction',
  'propertyHook',
]);

/** The variables and `$this` properties of the function that is stopped in, from its start to the end of `stoppedAt`. */
export function inlineValues({ project }: IdeContext, file: string, visible: Span, stoppedAt: Span): InlineValue[] {
  const tree = project.tree(file);
  const scope = tree && pathAt(tree, stoppedAt.start).findLast(({ kind }) => SCOPES.has(kind));
  if (!scope) return [];
  const end = Math.min(visible.end, stoppedAt.end);
  const values: InlineValue[] = [];
  walk(scope, (node) => {
    if (node.end < visible.start || node.start > end) return false;
    if (node !== scope && (SCOPES.has(node.kind) || node.kind === 'class')) return false;
    const value = node.kind === 'variable' || node.kind === 'propertyFetch' ? shownAs(node) : undefined;
    if (value) values.push({ start: node.start, end: node.end, ...value });
    return !value;
  });
  return values;
}

/** Other objects' properties are left out, because evaluating one may run its `__get`. */
function shownAs(node: Expr): Pick<InlineValue, 'kind' | 'text'> | undefined {
  if (node.kind === 'variable')
    return node.name && node.name !== 'this' ? { kind: 'variable', text: `$${node.name}` } : undefined;
  if (node.kind !== 'propertyFetch' || node.name.kind !== 'identifier' || node.name.name === '') return undefined;
  const isOwn = node.object.kind === 'variable' && node.object.name === 'this';
  return isOwn ? { kind: 'expression', text: `$this->${node.name.name}` } : undefined;
}
