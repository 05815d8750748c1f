import type { NameKind } from '../../index/project.ts';
import { importKey, nameScopeAt } from '../../syntax/names.ts';
import { occurrencesMatching, type Subject } from '../core/find-occurrences.ts';
import { importKeyOf, isNameKind, wordPattern } from '../core/names.ts';
import type { Occurrence } from '../core/occurrence.ts';
import type { Refusal, Renaming } from '../results.ts';
import { isReserved } from './valid-names.ts';

/** An import's alias is its namespace block's own, so nothing else changes. */
export function renameAlias({ document, occurrence }: Subject, kind: NameKind, name: string): Renaming | Refusal {
  const { tree, text, file } = document;
  const { imports } = nameScopeAt(tree, occurrence.start);
  const startingWith = (word: string): Occurrence[] =>
    occurrencesMatching(document, wordPattern([word])).filter((each) => {
      if (!isNameKind(each.kind) || each.isAbsolute || nameScopeAt(tree, each.start).imports !== imports) return false;
      return importKeyOf(each.kind, text.slice(each.start, each.end)) === importKey(kind, word);
    });
  if (isReserved(kind, name)) return { refusal: `${name} is a reserved word` };
  const isOther = importKey(kind, name) !== importKey(kind, occurrence.name);
  if (isOther && (imports.has(importKey(kind, name)) || startingWith(name).length > 0))
    return { refusal: `${name} already means something else in this file` };
  const { length } = occurrence.name;
  const edits = startingWith(occurrence.name).map(({ start }) => ({ file, start, end: start + length, text: name }));
  return { edits, moves: [], doubtful: [] };
}
