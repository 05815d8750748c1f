import { type CallHierarchyItem, SymbolKind, SymbolTag } from 'vscode-languageserver';
import type { SymbolKind as OwnKind, SymbolItem } from '../../ide/results.ts';
import type { Converter } from './converter.ts';

const KINDS: Readonly<Record<OwnKind, SymbolKind>> = {
  namespace: SymbolKind.Namespace,
  class: SymbolKind.Class,
  interface: SymbolKind.Interface,
  trait: SymbolKind.Class,
  enum: SymbolKind.Enum,
  enumCase: SymbolKind.EnumMember,
  function: SymbolKind.Function,
  method: SymbolKind.Method,
  constructor: SymbolKind.Constructor,
  property: SymbolKind.Property,
  constant: SymbolKind.Constant,
  file: SymbolKind.File,
};

interface SymbolSupport {
  readonly symbolKind?: { readonly valueSet?: readonly SymbolKind[] };
  readonly tagSupport?: unknown;
}

/** A client that lists no kinds knows only the protocol's first ones. */
export function kindAndTags(
  { kind, isDeprecated }: Pick<SymbolItem, 'kind' | 'isDeprecated'>,
  support: SymbolSupport | undefined,
): { kind: SymbolKind; tags?: SymbolTag[] } {
  return {
    kind: kind === 'enumCase' && !support?.symbolKind?.valueSet ? SymbolKind.Constant : KINDS[kind],
    ...(isDeprecated && support?.tagSupport ? { tags: [SymbolTag.Deprecated] } : {}),
  };
}

/** Serves for the type hierarchy too. */
export function toHierarchyItem(convert: Converter, item: SymbolItem): CallHierarchyItem {
  const { file, name, container, declaration } = item;
  const whole = { start: Math.min(declaration.start, item.start), end: Math.max(declaration.end, item.end) };
  return {
    name,
    ...kindAndTags(item, convert.client.textDocument.documentSymbol),
    detail: container,
    uri: convert.uri(file),
    range: convert.positions(file).range(whole),
    selectionRange: convert.range(item),
  };
}
