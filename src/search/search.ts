import { InputError } from '../base/input-error.ts';
import type { Location } from '../base/span.ts';
import type { Task } from '../base/task.ts';
import { analyseFile } from '../flow/analyse.ts';
import type { FileFlow } from '../flow/result.ts';
import type { Project } from '../index/project.ts';
import { parse } from '../syntax/parse.ts';
import type { SourceFile } from '../syntax/tree.ts';
import { capturedText, type Match } from './match/capture.ts';
import { conditionsOf } from './match/conditions.ts';
import { findMatches } from './match/find.ts';
import type { MatchOptions } from './match/leaves.ts';
import type { Subject } from './match/matcher.ts';
import { compileFilter, type Filter, filteredName } from './pattern/filters.ts';
import { compilePattern, type Pattern } from './pattern/pattern.ts';
import { wordTest } from './pattern/words.ts';

export interface SearchRequest extends MatchOptions {
  readonly pattern: string;
  readonly filters?: readonly string[];
  /** Stop after so many matches; 0 for no limit. */
  readonly limit?: number;
}

export interface Query {
  readonly pattern: Pattern;
  readonly filters: readonly Filter[];
  readonly options: MatchOptions;
}

export interface FileMatches {
  readonly tree: SourceFile;
  readonly matches: readonly Match[];
}

export interface SearchMatch extends Location {
  readonly text: string;
  /** The source text of each named capture. */
  readonly captures: Readonly<Record<string, string>>;
}

export interface SearchResult {
  readonly matches: readonly SearchMatch[];
  /** There are more matches than the limit. */
  readonly isTruncated: boolean;
}

export const DEFAULT_LIMIT = 1000;

const ANONYMOUS_CLASS = /\bnew\s+(?:class\b|readonly\b|[#/])/i;

/** Throws an InputError that points at the fault in a pattern or filter. */
export function compileQuery({ pattern: text, filters = [], strictSyntax, caseSensitive }: SearchRequest): Query {
  if (typeof text !== 'string') throw new InputError('The pattern must be a string');
  if (!Array.isArray(filters) || filters.some((filter) => typeof filter !== 'string')) {
    throw new InputError('The filters must be a list of strings');
  }
  const pattern = compilePattern(text, filters.map(filteredName));
  return {
    pattern,
    filters: filters.map((filter) => compileFilter(filter, pattern)),
    options: { strictSyntax, caseSensitive },
  };
}

/** What a caller may have at hand already. */
export interface KnownAnalysis {
  readonly tree?: () => SourceFile | undefined;
  readonly flow?: () => FileFlow;
}

/** Undefined if nothing matches. A file is parsed only if it has the pattern's words, and analysed only if it matches but for types. */
export function searchFile(
  project: Project,
  file: string,
  query: Query,
  known: KnownAnalysis = {},
): FileMatches | undefined {
  const source = project.files.read(file);
  const { expression, requiredWords } = query.pattern;
  const hasWords = source === undefined ? undefined : wordTest(source, requiredWords);
  if (source === undefined || !hasWords) return undefined;
  const subject: Subject = {
    file,
    source,
    hasWords,
    options: query.options,
    isShadowed: ({ resolved }, kind) => {
      const name = { resolved, fallback: undefined };
      return (kind === 'function' ? project.findFunction(name, file) : project.findConstant(name, file)) !== undefined;
    },
  };
  const search = (tree: SourceFile, flow: FileFlow | undefined): FileMatches | undefined => {
    const matches = findMatches(query.pattern, tree, subject, conditionsOf(query.filters, subject, flow));
    return matches.length > 0 ? { tree, matches } : undefined;
  };
  // A search passes each tree once, so it keeps them out of the project's cache.
  // A match of an expression holds no named function, unless it has an anonymous class.
  const ownTree = (): SourceFile =>
    expression && !ANONYMOUS_CLASS.test(source)
      ? parse(source, { skipBody: (start, end) => !hasWords(start, end) })
      : parse(source);
  const untyped = search(known.tree?.() ?? ownTree(), undefined);
  if (!untyped || !query.filters.some(({ kind }) => kind === 'type')) return untyped;
  const flow = known.flow?.() ?? analyseFile(project, file);
  return search(flow.tree, flow);
}

export function describeMatch(file: string, source: string, { start, end, captures }: Match): SearchMatch {
  const texts = Array.from(captures, ([name, capture]) => [name, capturedText(capture, source)]);
  return { file, start, end, text: source.slice(start, end), captures: Object.fromEntries(texts) };
}

/** Searches the given files, by default the project's own. Throws an InputError for a bad request. */
export function* search(project: Project, request: SearchRequest, files = project.userFiles()): Task<SearchResult> {
  const query = compileQuery(request);
  const { limit = DEFAULT_LIMIT } = request;
  if (!Number.isInteger(limit) || limit < 0) throw new InputError('The limit must be a whole number, or 0 for none');
  const matches: SearchMatch[] = [];
  for (const file of files) {
    const found = searchFile(project, file, query);
    for (const match of found?.matches ?? []) {
      if (limit > 0 && matches.length === limit) return { matches, isTruncated: true };
      matches.push(describeMatch(file, found?.tree.text ?? '', match));
    }
    yield;
  }
  return { matches, isTruncated: false };
}
