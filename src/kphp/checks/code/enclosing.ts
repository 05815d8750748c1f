import type { Node } from '../../../syntax/tree.ts';
import { pathAt } from '../../../syntax/walk.ts';
import type { KphpFunction } from '../../program/function.ts';

/** The nodes around one of two or more characters, from the function down to its parent. It is for rare cases only. */
export function nodesAround({ written }: KphpFunction, inner: Node): Node[] {
  if (!written) return [];
  const path = pathAt(written.tree, inner.start + 1);
  return path.includes(inner) ? path.slice(path.indexOf(written.node), path.indexOf(inner)) : [];
}
