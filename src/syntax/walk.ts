import { forEachChild } from './children.ts';
import type { Node, SourceFile } from './tree.ts';

export { forEachChild };

/** Enters `root` and its descendants in source order, without recursion. Returning false skips a node's children. */
export function walk(root: Node, enter: (node: Node, parent: Node | undefined) => unknown): void {
  const pending: Node[] = [root];
  const parents: (Node | undefined)[] = [undefined];
  let node: Node | undefined;
  const push = (child: Node): void => {
    pending.push(child);
    parents.push(node);
  };
  for (node = pending.pop(); node; node = pending.pop()) {
    if (enter(node, parents.pop()) === false) continue;
    const first = pending.length;
    forEachChild(node, push);
    for (let low = first, high = pending.length - 1; low < high; low++, high--) {
      const child = pending[low] as Node;
      pending[low] = pending[high] as Node;
      pending[high] = child;
    }
  }
}

const NAME_CHARACTER = /[\w$\\\x80-\uffff]/;

/**
 * The nodes around a cursor, outermost first. A cursor at a node's end is still in it; between two nodes it belongs to
 * the one whose name it touches.
 */
export function pathAt(file: SourceFile, offset: number): Node[] {
  const nameFollows = NAME_CHARACTER.test(file.text.charAt(offset));
  const prefersEnding = !nameFollows && NAME_CHARACTER.test(file.text.charAt(offset - 1));
  const path: Node[] = [];
  for (let node: Node | undefined = file; node; node = childAt(node, offset, prefersEnding)) path.push(node);
  return path;
}

function childAt(parent: Node, offset: number, prefersEnding: boolean): Node | undefined {
  let ending: Node | undefined;
  let around: Node | undefined;
  forEachChild(parent, (child) => {
    if (child.end === offset) ending = child;
    else if (child.start <= offset && offset < child.end) around ??= child;
  });
  if (!ending || !around) return ending ?? around;
  return prefersEnding || ending.start === offset || around.start < offset ? ending : around;
}
