import { baseName } from '../../base/paths.ts';
import type { Span } from '../../base/span.ts';
import type { Task } from '../../base/task.ts';
import type { DeclaredSymbol } from '../../index/symbols.ts';
import type { IdeContext } from '../context.ts';
import { type Document, openDocument } from '../core/document.ts';
import { type Entity, symbolOf } from '../core/entity.ts';
import { occurrencesIn, subjectAt } from '../core/find-occurrences.ts';
import { sweep, workspaceQuery } from '../core/mentions.ts';
import type { Occurrence } from '../core/occurrence.ts';
import { ownersOf, type Site, siteAt } from '../core/site.ts';
import { functionSymbolAt } from '../core/variables.ts';
import type { CallEdge, SymbolItem } from '../results.ts';
import { symbolItem } from './symbol-item.ts';

export function callHierarchyItems(context: IdeContext, file: string, offset: number): SymbolItem[] {
  return callablesOf(subjectAt(context, file, offset)?.entities ?? []).map(symbolItem);
}

/** A closure's calls count as those of the function around it, and top-level ones as the file's. */
export function* incomingCalls(context: IdeContext, file: string, offset: number): Task<CallEdge[]> {
  const subject = subjectAt(context, file, offset);
  if (!subject || callablesOf(subject.entities).length === 0) return [];
  const edges = new Edges();
  yield* sweep(context, yield* workspaceQuery(subject), (document, { matches }) => {
    for (const call of matches.filter(isCall)) {
      const caller = callerOf(call.site);
      const symbol = caller && functionSymbolAt(document, caller);
      edges.add(symbol ? symbolItem(symbol) : fileItem(document), call);
    }
  });
  return edges.list();
}

export function outgoingCalls(context: IdeContext, file: string, offset: number): CallEdge[] {
  const document = openDocument(context, file);
  if (!document) return [];
  const caller = callerOf(siteAt(document.tree, offset))?.node;
  const { start, end } = caller ?? document.tree;
  const edges = new Edges();
  for (const call of occurrencesIn(document, (span) => span.start < end && start < span.end)) {
    if (!isCall(call) || callerOf(call.site)?.node !== caller) continue;
    for (const callee of callablesOf(call.resolve())) edges.add(symbolItem(callee), call);
  }
  return edges.list();
}

class Edges {
  private readonly byPlace = new Map<string, { item: SymbolItem; calls: Span[] }>();

  add(item: SymbolItem, { start, end }: Span): void {
    const place = `${item.start} ${item.file}`;
    const edge = this.byPlace.get(place) ?? { item, calls: [] };
    edge.calls.push({ start, end });
    this.byPlace.set(place, edge);
  }

  list(): CallEdge[] {
    return [...this.byPlace.values()];
  }
}

/** Passing a function by name counts too. */
function isCall({ kind, access, medium, site }: Occurrence): boolean {
  const outer = site.parent?.node.kind;
  if (access !== 'read' || medium === 'doc' || outer === 'useItem' || outer === 'traitAdaptation') return false;
  return kind === 'function' || kind === 'method' || (kind === 'class' && outer === 'new');
}

function callerOf(site: Site): Site | undefined {
  return [...ownersOf(site)].find(({ node }) => node.kind === 'function' || node.kind === 'method');
}

function callablesOf(entities: readonly Entity[]): DeclaredSymbol[] {
  return entities.flatMap((entity) => symbolOf(entity) ?? []).filter((symbol) => 'params' in symbol);
}

function fileItem({ file, text }: Document): SymbolItem {
  const declaration = { start: 0, end: text.length };
  return {
    file,
    start: 0,
    end: 0,
    name: baseName(file),
    kind: 'file',
    container: '',
    declaration,
    isDeprecated: false,
  };
}
