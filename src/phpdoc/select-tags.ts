import type { DocComment, TypedTag } from './doc-comment.ts';

/** A tool's own spelling is the sharper one, so it wins over the plain tag. */
function rank({ name, plainName }: TypedTag): number {
  if (name.startsWith('phpstan-')) return 3;
  if (name.startsWith('psalm-')) return 2;
  return name.endsWith(plainName) && !name.startsWith('phan-') ? 1 : 0;
}

/** The tags of a name that have a readable type, the weightiest first. */
export function typedTags(doc: DocComment | undefined, plainName: string): TypedTag[] {
  const tags = doc?.tags.filter((tag) => tag.kind === 'typed' && tag.plainName === plainName && tag.type) ?? [];
  return (tags as TypedTag[]).sort((a, b) => rank(b) - rank(a));
}

export function hasTag(doc: DocComment | undefined, plainName: string): boolean {
  return doc?.tags.some((tag) => tag.plainName === plainName) ?? false;
}
