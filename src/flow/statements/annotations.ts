// PHPDoc inside a body: `@var` before a statement, and `@global` on the function.
import type { DocComment } from '../../phpdoc/doc-comment.ts';
import { parseDocComment } from '../../phpdoc/parse-doc.ts';
import { typedTags } from '../../phpdoc/select-tags.ts';
import { nameScopeAt } from '../../syntax/names.ts';
import type { Comment, Expr, Statement } from '../../syntax/tree.ts';
import { MIXED, NONE, type Type } from '../../types/type.ts';
import type { Analyser } from '../analyser.ts';
import { Doubt } from '../symbols/declared-type.ts';
import { resolveType } from '../symbols/resolve-type.ts';

export function readDoc({ record, context }: Analyser, comment: Comment): DocComment {
  const templates = [...(context.templates ?? NONE), ...(context.selfClass?.symbol.templates ?? NONE)];
  return parseDocComment(comment, nameScopeAt(record.tree, comment.start), new Set(templates.map(({ name }) => name)));
}

function hasVarTag({ text }: Comment): boolean {
  return /@(?:\w+-)?var\b/.test(text);
}

function variablesIn(target: Expr | undefined): string[] {
  if (target?.kind === 'variable') return [target.name];
  return target?.kind === 'array' ? target.items.flatMap((item) => variablesIn(item?.value)) : [];
}

function assignedBy(statement: Statement): string[] {
  switch (statement.kind) {
    case 'expressionStatement':
      return statement.expr.kind === 'assign' || statement.expr.kind === 'compoundAssign'
        ? variablesIn(statement.expr.target)
        : [];
    case 'foreach':
      return [...variablesIn(statement.value), ...variablesIn(statement.key)];
    case 'while':
      return statement.condition.kind === 'assign' ? variablesIn(statement.condition.target) : [];
    case 'global':
      return statement.variables.flatMap(variablesIn);
    case 'static':
      return statement.variables.map(({ variable }) => variable.name);
    default:
      return [];
  }
}

/**
 * Gives the types for the variables that the statement assigns, and under '' that of a returned value. A tag for any
 * other variable takes effect at once.
 */
export function readAnnotations(
  analyser: Analyser,
  statement: Statement,
  docs: readonly Comment[],
): Map<string, Type> | undefined {
  const tags = docs.filter(hasVarTag).flatMap((doc) => typedTags(readDoc(analyser, doc), 'var').reverse());
  if (tags.length === 0) return undefined;
  const assigned = assignedBy(statement);
  const annotations = new Map<string, Type>();
  for (const { type: node, variable } of tags) {
    const type = node ? resolveType(analyser.codebase, node, analyser.context) : MIXED;
    const name = variable?.name ?? assigned[0] ?? '';
    if (name === '' || assigned.includes(name)) annotations.set(name, type);
    else analyser.assign(analyser.slots.variable(name), type, Doubt.all);
  }
  return annotations;
}

export function documentedGlobal(analyser: Analyser, name: string): Type {
  const { node } = analyser.frame;
  const comment = node.kind === 'file' ? undefined : node.doc;
  if (!comment?.text.includes('@global')) return MIXED;
  analyser.ownDoc ??= readDoc(analyser, comment);
  const tag = typedTags(analyser.ownDoc, 'global').find(({ variable }) => variable?.name === name);
  return tag?.type ? resolveType(analyser.codebase, tag.type, analyser.context) : MIXED;
}
