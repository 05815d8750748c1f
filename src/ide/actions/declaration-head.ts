import type { Document } from '../core/document.ts';
import { isFunctionLike, type Site, siteAt } from '../core/site.ts';

/** The function, class or property whose head, and not its body, the cursor is in. */
export function declarationHeadAt({ tree }: Document, offset: number): Site | undefined {
  for (let site: Site | undefined = siteAt(tree, offset); site; site = site.parent) {
    const { node } = site;
    if (node.kind === 'properties') return site;
    if (node.kind === 'class') return offset <= node.bodyStart ? site : undefined;
    if (isFunctionLike(node)) return offset < (node.body?.start ?? Infinity) ? site : undefined;
  }
  return undefined;
}
