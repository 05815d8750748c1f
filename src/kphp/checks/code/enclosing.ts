import type { Node } from '../../../syntax/tree.ts';
import { forEachChild } from '../../../syntax/walk.ts';
import type { KphpFunction } from '../../program/function.ts';

/** The nodes around one, from the function down to its parent. It searches, so it is for rare cases only. */
export function nodesAround({ written }: KphpFunction, inner: Node): Node[] {
  const path: Node[] = [];
  for (let node = written?.node; node && node !== inner; node = childAround(node, inner)) path.push(node);
  return path;
}

function childAround(parent: Node, inner: Node): Node | undefined {
  let found: Node | undefined;
  forEachChild(parent, (child) => {
    if (child.start <= inner.start && inner.end <= child.end) found ??= child;
  });
  return found;
}
