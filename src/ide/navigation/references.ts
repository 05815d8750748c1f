import type { Task } from '../../base/task.ts';
import type { IdeContext } from '../context.ts';
import { subjectAt } from '../core/find-occurrences.ts';
import { localQuery, matchesIn, sweep, workspaceQuery } from '../core/mentions.ts';
import type { Occurrence } from '../core/occurrence.ts';
import type { Reference } from '../results.ts';

/** In the project's own files, and in those that declare the symbol. A member counts with its whole hierarchy. */
export function* references(context: IdeContext, file: string, offset: number): Task<Reference[]> {
  const subject = subjectAt(context, file, offset);
  if (!subject) return [];
  const found: Reference[] = [];
  const query = yield* workspaceQuery(subject);
  yield* sweep(context, query, (document, { matches }) => {
    for (const occurrence of matches) found.push(referenceOf(document.file, occurrence));
  });
  return found;
}

export function highlights(context: IdeContext, file: string, offset: number): Reference[] {
  const subject = subjectAt(context, file, offset);
  if (!subject) return [];
  const query = localQuery(subject);
  return matchesIn(subject.document, query).matches.map((occurrence) => referenceOf(file, occurrence));
}

function referenceOf(file: string, { start, end, access }: Occurrence): Reference {
  return { file, start, end, access };
}
