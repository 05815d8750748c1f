import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parse } from '../../src/syntax/parse.ts';
import type { Expr, Node, NodeOf, SourceFile } from '../../src/syntax/tree.ts';
import { forEachChild, walk } from '../../src/syntax/walk.ts';

export const SAMPLE = readFileSync(new URL('sample.php', import.meta.url), 'utf8');

/** Without the declarations for which the scan turns to the parser. */
export const PLAIN_SAMPLE = SAMPLE.replace(/^(define\(__|class_alias).*|, RATE = 0.2/gm, '');

/** The reason to skip a test that needs PHP, or false. */
export const WITHOUT_PHP = spawnSync('php', ['-v']).status === 0 ? false : 'php is not installed';

export function parseValid(text: string): SourceFile {
  const file = parse(text);
  assert.deepEqual(file.errors, [], text);
  checkSpans(file);
  return file;
}

export function parseExpr(code: string): Expr {
  const [statement] = parseValid(`<?php ${code};`).body;
  assert.ok(statement?.kind === 'expressionStatement');
  return statement.expr;
}

export function nodesOf<Kind extends Node['kind']>(root: Node, kind: Kind): NodeOf<Kind>[] {
  const found: NodeOf<Kind>[] = [];
  walk(root, (node) => node.kind !== kind || found.push(node as NodeOf<Kind>));
  return found;
}

/** Children lie inside their parent, in order and without overlap; so do errors in the file. */
export function checkSpans(file: SourceFile): void {
  const fail = (what: string, { start, end }: { start: number; end: number }) =>
    assert.fail(
      `${what} at ${start}-${end}, near ${JSON.stringify(file.text.slice(Math.max(start - 60, 0), start + 60))}`,
    );
  walk(file, (node) => {
    let reached = node.start;
    forEachChild(node, (child) => {
      const from = node.kind === 'new' && child.kind === 'class' ? node.start : reached;
      if (!(from <= child.start && child.start <= child.end && child.end <= node.end)) {
        fail(`${child.kind} is misplaced in ${node.kind} ${node.start}-${node.end}`, child);
      }
      reached = child.end;
    });
  });
  for (const error of file.errors) {
    if (!(error.start >= 0 && error.start <= error.end && error.end <= file.end)) fail(error.message, error);
  }
}
