import { findTags } from '../../kphp/checks/tags/read-tags.ts';
import type { DocComment, DocName } from '../../phpdoc/doc-comment.ts';
import { parseDocComment } from '../../phpdoc/parse-doc.ts';
import { nameScopeAt } from '../../syntax/names.ts';
import type { Comment } from '../../syntax/tree.ts';
import type { Document } from './document.ts';
import { ownersOf, type Site } from './site.ts';

/** A doc comment, with the type names that it and the comments of the declarations around it declare. */
export interface DocScope {
  readonly doc: DocComment;
  readonly templates: ReadonlySet<string>;
  /** Templates and type aliases, each with the text of its tag. */
  readonly declared: ReadonlyMap<string, TypeName>;
}

interface TypeName extends DocName {
  readonly text: string;
}

const scopes = new WeakMap<Comment, DocScope>();

export function docScopeOf(document: Document, comment: Comment, site: Site): DocScope {
  const known = scopes.get(comment);
  if (known) return known;
  const outer = outerScope(document, comment, site);
  const templates = new Set(outer?.templates);
  const declared = new Map(outer?.declared);
  for (const generic of kphpGenerics(comment)) {
    templates.add(generic.name);
    declared.set(generic.name, generic);
  }
  const doc = parseDocComment(comment, nameScopeAt(document.tree, comment.start), templates);
  for (const tag of doc.tags) {
    if (tag.kind !== 'template' && tag.kind !== 'alias' && tag.kind !== 'import') continue;
    const { name, start, end } = tag.kind === 'template' ? tag.template : tag.alias;
    declared.set(name, { name, start, end, text: `@${tag.name} ${tag.value}` });
    if (tag.kind === 'template') templates.add(name);
  }
  const scope = { doc, templates, declared };
  scopes.set(comment, scope);
  return scope;
}

/** The `T` and `U` of `@kphp-generic T, U: Bound`. */
export function kphpGenerics(comment: Comment): TypeName[] {
  return findTags(comment, 'kphp-generic').flatMap(({ value, valueStart }) =>
    Array.from(value.matchAll(/(?<=(?:^|,)[\s.]{0,20})[A-Za-z_]\w*/g), ({ 0: name, index }) => {
      const start = valueStart + index;
      return { name, start, end: start + name.length, text: `@kphp-generic ${value.trim()}` };
    }),
  );
}

function outerScope(document: Document, comment: Comment, site: Site): DocScope | undefined {
  for (const owner of ownersOf(site)) {
    const doc = 'doc' in owner.node ? owner.node.doc : undefined;
    if (doc && doc.start < comment.start) return docScopeOf(document, doc, owner);
  }
  return undefined;
}
