import type { DocComment } from '../../phpdoc/doc-comment.ts';
import { parseDocComment } from '../../phpdoc/parse-doc.ts';
import { nameScopeAt } from '../../syntax/names.ts';
import type { Comment } from '../../syntax/tree.ts';
import type { RuleContext } from '../rule.ts';
import { classOf, enclosingClass } from '../support/position.ts';

/** The doc comment of the visited declaration, with the templates of the class around it in scope. */
export function docOf(comment: Comment | undefined, context: RuleContext): DocComment | undefined {
  if (!comment?.text.includes('@')) return undefined;
  const templates = classOf(context, enclosingClass(context))?.symbol.templates ?? [];
  return parseDocComment(comment, nameScopeAt(context.tree, comment.start), new Set(templates.map(({ name }) => name)));
}

export const DOCUMENTED = ['class', 'function', 'method', 'properties', 'classConstants'] as const;
