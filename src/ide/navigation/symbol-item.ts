import type { DeclaredSymbol } from '../../index/symbols.ts';
import { namespaceOf, shortName } from '../../syntax/names.ts';
import { isConstructor, nameLocation } from '../core/entity.ts';
import type { SymbolItem, SymbolKind } from '../results.ts';
import { displayName } from '../text/declaration.ts';

export function symbolItem(symbol: DeclaredSymbol): SymbolItem {
  const isAnonymous = (name: string): boolean => displayName(name) !== shortName(name);
  const holder = 'owner' in symbol ? symbol.owner : isAnonymous(symbol.name) ? '' : namespaceOf(symbol.name);
  return {
    ...nameLocation(symbol),
    name: symbol.kind === 'property' ? `$${symbol.name}` : displayName(symbol.name),
    kind: symbolKindOf(symbol),
    container: isAnonymous(holder) ? displayName(holder) : holder,
    declaration: { start: symbol.start, end: symbol.end },
    isDeprecated: symbol.deprecated !== undefined,
  };
}

export function symbolKindOf(symbol: DeclaredSymbol): SymbolKind {
  if (symbol.kind === 'class') return symbol.classKind;
  if (symbol.kind === 'classConstant') return symbol.isEnumCase ? 'enumCase' : 'constant';
  return isConstructor(symbol) ? 'constructor' : symbol.kind;
}
