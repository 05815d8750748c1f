import type { If, Node, Statement } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import { isExpression } from '../pattern/holes.ts';
import type { Pattern } from '../pattern/pattern.ts';
import type { Match } from './capture.ts';
import { ListMatcher } from './list-matcher.ts';
import { type Conditions, Matcher, type Subject } from './matcher.ts';

/** The matches under `root`, by their start, and outer ones before those inside them. */
export function findMatches(pattern: Pattern, root: Node, subject: Subject, conditions: Conditions): Match[] {
  const matcher = new Matcher(pattern, subject, conditions);
  const { statements, expression } = pattern;
  const wanted = expression ?? (statements.length === 1 ? statements[0] : undefined);
  const matches: Match[] = [];
  if (!wanted) {
    walk(root, (node) => findRuns(matcher, statements, node, matches));
    return matches.sort((a, b) => a.start - b.start);
  }
  const isHole = matcher.holeOf(wanted) !== undefined;
  walk(root, (node, parent) => {
    if (!subject.hasWords(node.start, node.end)) return false;
    if (isHole ? !isExpression(node) : node.kind !== wanted.kind) return true;
    const found =
      node.kind === 'if' && wanted.kind === 'if' ? lastIf(node, wanted.branches.length, subject.source) : node;
    if (matcher.matches(wanted, found)) {
      matches.push({
        start: found.start,
        end: found.end,
        node: found,
        last: found,
        parent,
        captures: new Map(matcher.captures),
      });
    }
    return true;
  });
  return matches.sort((a, b) => a.start - b.start);
}

const ELSE_BEFORE_IF = /else\s+(?=if\b)/iy;

/** The tree has `else if` as one more branch, but to a pattern with fewer branches it is an `if` of its own. */
function lastIf(node: If, branchCount: number, source: string): If {
  const first = node.branches.at(-branchCount);
  if (!first || node.branches.length <= branchCount) return node;
  ELSE_BEFORE_IF.lastIndex = first.start;
  if (!ELSE_BEFORE_IF.test(source)) return node;
  return { ...node, start: ELSE_BEFORE_IF.lastIndex, branches: node.branches.slice(-branchCount) };
}

export function statementsOf(node: Node | undefined): readonly Statement[] | undefined {
  const holdsList =
    node?.kind === 'file' || node?.kind === 'block' || node?.kind === 'namespace' || node?.kind === 'switchCase';
  return holdsList ? node.body : undefined;
}

/** A pattern of several statements matches runs of them that do not overlap. */
function findRuns(matcher: Matcher, wanted: readonly Statement[], parent: Node, matches: Match[]): void {
  const statements = statementsOf(parent)?.filter(({ kind }) => kind !== 'emptyStatement');
  if (!statements) return;
  const list = new ListMatcher(matcher, wanted, statements, parent, () => true);
  for (let place = 0; place < statements.length; place++) {
    matcher.reset();
    if (!list.matchFrom(place) || list.end === place) continue;
    const node = statements[place] as Statement;
    place = list.end - 1;
    const last = statements[place] as Statement;
    matches.push({ start: node.start, end: last.end, node, last, parent, captures: new Map(matcher.captures) });
  }
}
