// What every kind of symbol takes from its declaration.
import type { Span } from '../../base/span.ts';
import type { DocComment } from '../../phpdoc/doc-comment.ts';
import { hintToTypeNode } from '../../phpdoc/hint.ts';
import { parseDocComment } from '../../phpdoc/parse-doc.ts';
import { typedTags } from '../../phpdoc/select-tags.ts';
import type { TemplateParameter, TypeNode } from '../../phpdoc/type-node.ts';
import { nameScopeAt } from '../../syntax/names.ts';
import type { Attribute, Comment, Expr, SourceFile, TypeHint } from '../../syntax/tree.ts';
import type { Initializer } from '../symbols.ts';

/** Data tables can run to megabytes; symbols outlive trees, so they keep only a modest value. */
const MAX_INITIALIZER_LENGTH = 16_000;
const MAX_INITIALIZER_TEXT = 400;

export interface BuildContext {
  readonly file: string;
  readonly tree: SourceFile;
  /** The template names of the enclosing class. */
  readonly templates: ReadonlySet<string>;
}

interface Documented {
  readonly doc: Comment | undefined;
  readonly attributes: readonly Attribute[];
}

interface CommonFacts extends Span {
  readonly file: string;
  readonly nameSpan: Span;
  readonly docSpan: Span | undefined;
  readonly deprecated: string | undefined;
  readonly attributes: readonly string[] | undefined;
}

export function readDoc({ tree, templates }: BuildContext, comment: Comment | undefined): DocComment | undefined {
  return comment?.text.includes('@')
    ? parseDocComment(comment, nameScopeAt(tree, comment.start), templates)
    : undefined;
}

export function commonFacts(
  { file }: BuildContext,
  node: Documented & Span,
  name: Span,
  doc: DocComment | undefined,
): CommonFacts {
  return {
    file,
    start: node.start,
    end: node.end,
    nameSpan: spanOf(name),
    docSpan: node.doc && spanOf(node.doc),
    deprecated: deprecationOf(node, doc),
    attributes: node.attributes.length === 0 ? undefined : node.attributes.map(({ name }) => name.resolved),
  };
}

function deprecationOf(node: Documented, doc: DocComment | undefined): string | undefined {
  const tag = doc?.tags.find(({ name }) => name === 'deprecated');
  if (tag) return tag.value.replace(/\s+/g, ' ');
  const attribute = node.attributes.find(({ name }) => /^(?:JetBrains\\PhpStorm\\)?Deprecated$/i.test(name.resolved));
  if (!attribute) return undefined;
  const reason = attribute.args.find(({ name }) => !name || name.name === 'message' || name.name === 'reason')?.value;
  return reason?.kind === 'string' ? reason.value : '';
}

export function initializerOf({ tree }: BuildContext, expr: Expr | undefined): Initializer | undefined {
  if (!expr) return undefined;
  const length = expr.end - expr.start;
  const text = tree.text.slice(expr.start, Math.min(expr.end, expr.start + MAX_INITIALIZER_TEXT));
  return {
    text: length > MAX_INITIALIZER_TEXT ? `${text}…` : text,
    expr: length > MAX_INITIALIZER_LENGTH ? undefined : expr,
  };
}

export function nativeType(hint: TypeHint | undefined): TypeNode | undefined {
  return hint && hintToTypeNode(hint);
}

export function tagTypes(doc: DocComment | undefined, plainName: string): TypeNode[] {
  return typedTags(doc, plainName).flatMap((tag) => tag.type ?? []);
}

/** From `@var`, which may name the property or constant when one declaration makes several. */
export function varType(doc: DocComment | undefined, name: string): TypeNode | undefined {
  const tags = typedTags(doc, 'var');
  return (tags.find((tag) => !tag.variable || tag.variable.name === name) ?? (tags.length === 1 ? tags[0] : undefined))
    ?.type;
}

/** A template declared under several spellings counts once, by its last and usually sharpest tag. */
export function templatesOf(doc: DocComment | undefined): TemplateParameter[] | undefined {
  const declared = doc?.tags.flatMap((tag) => (tag.kind === 'template' ? [tag.template] : [])) ?? [];
  return unlessEmpty([...new Map(declared.map((template) => [template.name, template])).values()]);
}

export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

export function flag(isSet: boolean): true | undefined {
  return isSet || undefined;
}

export function unlessEmpty<T>(items: T[]): T[] | undefined {
  return items.length === 0 ? undefined : items;
}
