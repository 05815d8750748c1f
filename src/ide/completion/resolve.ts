import { describeTag } from '../../kphp/checks/tags/catalogue.ts';
import type { IdeContext } from '../context.ts';
import { openDocument } from '../core/document.ts';
import { findMember, memberEntities } from '../core/entity.ts';
import { exactly, isNameKind, lookUp } from '../core/names.ts';
import { siteOf } from '../core/site.ts';
import { kphpTagText } from '../hover/kphp.ts';
import type { CompletionKey, RichText } from '../results.ts';
import { declarationText } from '../text/declaration.ts';
import { documentationOf } from '../text/documentation.ts';

/** The declaration and documentation of an item that was offered in `file`. */
export function resolveCompletion(context: IdeContext, file: string, { kind, name, owner }: CompletionKey): RichText {
  if (kind === 'tag') {
    const tag = describeTag(name);
    return tag ? kphpTagText(tag) : [];
  }
  const document = openDocument(context, file);
  if (!document) return [];
  const { project, codebase, tree } = document;
  const [entity] = isNameKind(kind)
    ? lookUp(document, siteOf(tree, undefined), kind, exactly(name))
    : memberEntities([findMember(project.findClass(owner ?? '', file), kind, name)]);
  if (!entity) return [];
  return [
    { kind: 'code', language: 'php', text: declarationText(codebase, entity) },
    ...documentationOf(project, entity),
  ];
}
