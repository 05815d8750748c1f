import type { Task } from '../../base/task.ts';
import type { Project } from '../../index/project.ts';
import type { DeclaredSymbol } from '../../index/symbols.ts';
import type { IdeContext } from '../context.ts';
import { declarationOf, NAME_KINDS } from '../core/names.ts';
import type { SymbolItem } from '../results.ts';
import { Fit, fitOf, shortNameStart } from '../text/fuzzy.ts';
import { symbolItem } from './symbol-item.ts';

const MAX_SYMBOLS = 200;

interface Found {
  readonly score: number;
  readonly name: string;
  /** Lazy, so that only the files of the best matches are parsed. */
  symbol(): DeclaredSymbol | undefined;
}

/**
 * The project's symbols with their members, and the top-level ones of its packages. A query with a backslash is
 * matched against the qualified name, and `Class::member` against both parts.
 */
export function* workspaceSymbols({ project }: IdeContext, query: string): Task<SymbolItem[]> {
  const [head = '', member] = query
    .trim()
    .replace(/^\\|\$|\(\)?$/g, '')
    .split(/::?|->/);
  const found = member === undefined ? topLevelMatches(project, head) : [];
  const hasMembers = member !== undefined || (head !== '' && !head.includes('\\'));
  for (const file of hasMembers ? project.userFiles() : []) {
    for (const { name: owner, methods, properties, constants, isAnonymous } of project.symbols(file).classes) {
      const ownerFit = member === undefined ? Fit.scattered : nameFit(head, owner);
      if (ownerFit === Fit.none || isAnonymous) continue;
      for (const symbol of [...methods, ...properties, ...constants]) {
        const fit = symbol.origin === 'enum' ? Fit.none : fitOf(member ?? head, symbol.name);
        if (fit !== Fit.none) found.push({ score: fit * 4 + ownerFit, name: symbol.name, symbol: () => symbol });
      }
    }
    yield;
  }
  found.sort((a, b) => b.score - a.score || a.name.length - b.name.length);
  const items: SymbolItem[] = [];
  for (const best of found.slice(0, MAX_SYMBOLS)) {
    const symbol = best.symbol();
    if (symbol) items.push(symbolItem(symbol));
    yield;
  }
  return items;
}

function topLevelMatches(project: Project, query: string): Found[] {
  return NAME_KINDS.flatMap((kind) =>
    project.names(kind).flatMap((known): Found[] => {
      const fit = known.origin === 'builtin' ? Fit.none : nameFit(query, known.name);
      if (fit === Fit.none) return [];
      const score = fit * 4 + (known.origin === 'user' ? 2 : 0);
      return [{ score, name: known.name, symbol: () => declarationOf(project, kind, known) }];
    }),
  );
}

function nameFit(query: string, name: string): Fit {
  return fitOf(query, name, query.includes('\\') ? 0 : shortNameStart(name));
}
