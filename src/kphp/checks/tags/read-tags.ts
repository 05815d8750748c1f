import type { Comment } from '../../../syntax/tree.ts';
import { type KphpTag, tagsOf } from '../../program/doc-tags.ts';

export function findTags(doc: Comment | undefined, name: `kphp-${string}`): KphpTag[] {
  return doc?.text.includes(name) ? tagsOf(doc).filter((tag) => tag.name === name) : [];
}

export function wordsOf(tag: KphpTag): string[] {
  return tag.value.match(/\S+/g) ?? [];
}
