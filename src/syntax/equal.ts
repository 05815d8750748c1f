import type { Node, SourceFile } from './tree.ts';

/** Positions, comments, and spellings that mean the same. */
const IGNORED_FIELDS: ReadonlySet<string> = new Set(
  'start end argsStart paramsEnd bodyStart doc docs parenthesized syntax text comments errors nameScopes scope phpOnlyRegions'.split(
    ' ',
  ),
);

type Fields = Readonly<Record<string, unknown>>;

/**
 * Whether two nodes are the same code, apart from positions, comments, parentheses, quotes, `array()` for `[]`, empty
 * statements and braces around a single one. Names are compared as resolved.
 */
export function sameSyntax(a: Node, b: Node): boolean {
  return compare(a, b, () => true);
}

/** As `sameSyntax`, and the text outside the PHP tags is the same too. */
export function sameProgram(a: SourceFile, b: SourceFile): boolean {
  return compare(a, b, (x, y) => a.text.slice(x.start, x.end) === b.text.slice(y.start, y.end));
}

function compare(a: Node, b: Node, sameText: (a: Node, b: Node) => boolean): boolean {
  const pending: unknown[] = [a, b];
  while (pending.length > 0) {
    const right = withoutSpareStatements(pending.pop());
    const left = withoutSpareStatements(pending.pop());
    if (left === right) continue;
    if (!isObject(left) || !isObject(right)) return false;
    if (Array.isArray(left) && left.length !== right.length) return false;
    if (left.kind !== right.kind) return false;
    if (isNode(left) && isNode(right) && isOpaque(left) && !sameText(left, right)) return false;
    for (const field of Object.keys(left)) {
      if (field === 'quote') pending.push(left.quote === 'backtick', right.quote === 'backtick');
      else if (!IGNORED_FIELDS.has(field)) pending.push(left[field], right[field]);
    }
  }
  return true;
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

function isNode(value: unknown): value is Node {
  return isObject(value) && 'kind' in value;
}

/** The node's meaning is in its text alone. */
function isOpaque(node: Node): boolean {
  return node.kind === 'inlineHtml' || node.kind === 'haltCompiler';
}

const NO_STATEMENTS: readonly Node[] = [];

function withoutSpareStatements(value: unknown): unknown {
  if (Array.isArray(value)) return value.filter((item) => !isNode(item) || item.kind !== 'emptyStatement');
  if (!isNode(value)) return value;
  if (value.kind === 'emptyStatement') return NO_STATEMENTS;
  if (value.kind !== 'block') return value;
  const body = value.body.filter(({ kind }) => kind !== 'emptyStatement');
  return body.length === 1 ? withoutSpareStatements(body[0]) : body;
}
