import { LineMap } from '../base/line-map.ts';
import type { Span } from '../base/span.ts';
import type { Node, SourceFile } from '../syntax/tree.ts';
import { pathAt, walk } from '../syntax/walk.ts';

/** A file with more syntax errors than this is hardly PHP, and nothing else is said of it. */
const MAX_ERRORS = 50;

const HOLDS_STATEMENTS: ReadonlySet<Node['kind']> = new Set(['file', 'namespace', 'block', 'switchCase', 'class']);

/** The parts of a file where the tree is the parser's guess, so that a finding there would only echo the syntax error. */
export class Damage {
  private readonly regions: readonly Span[];

  constructor(tree: SourceFile) {
    // What PHP merely refuses to compile was parsed as written.
    const errors = tree.errors.filter(({ code }) => code !== 'syntax/invalid' && code !== 'syntax/kphp-only');
    if (errors.length > MAX_ERRORS) this.regions = [tree];
    else if (errors.length === 0) this.regions = [];
    else {
      const lines = new LineMap(tree.text);
      this.regions = errors.map((error) =>
        error.code === 'syntax/limit' ? { start: error.start, end: tree.end } : regionAround(tree, lines, error),
      );
    }
  }

  spares({ start, end }: Span): boolean {
    return !this.regions.some((region) => region.start <= end && start <= region.end);
  }
}

/** The error's lines, and the statement or member that was being read, up to its body if it has one. */
function regionAround(tree: SourceFile, lines: LineMap, error: Span): Span {
  const path = pathAt(tree, error.start);
  const statement = path[path.findLastIndex(({ kind }) => HOLDS_STATEMENTS.has(kind)) + 1];
  const end = statement ? headEnd(statement, error) : error.end;
  return {
    start: Math.min(statement?.start ?? error.start, lines.lineStart(lines.lineOf(error.start))),
    end: Math.max(end, lines.lineEnd(lines.lineOf(error.end))),
  };
}

function headEnd(statement: Node, error: Span): number {
  let end = statement.end;
  walk(statement, (node) => {
    if (node.kind === 'block' && node.start >= error.start) end = Math.min(end, node.start);
    return node.start < end;
  });
  return end;
}
