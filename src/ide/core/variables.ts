import type { FileSymbols, FunctionSymbol, MethodSymbol } from '../../index/symbols.ts';
import type { Node } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import type { Document } from './document.ts';
import { GLOBAL_VARIABLES, parameterEntity, type VariableEntity } from './entity.ts';
import { isFunctionLike, ownersOf, type Site } from './site.ts';

export const SUPERGLOBALS: readonly string[] = [
  'GLOBALS',
  '_COOKIE',
  '_ENV',
  '_FILES',
  '_GET',
  '_POST',
  '_REQUEST',
  '_SERVER',
  '_SESSION',
];

const functionsByFile = new WeakMap<FileSymbols, ReadonlyMap<number, FunctionSymbol | MethodSymbol>>();
const globalsByFunction = new WeakMap<Node, ReadonlySet<string>>();

/** A captured variable is the one of the function around, and one named by `global` is the global one. */
export function resolveVariable(document: Document, site: Site, name: string): VariableEntity {
  const { file } = document;
  for (const owner of SUPERGLOBALS.includes(name) ? [] : ownersOf(site)) {
    const { node } = owner;
    const local: VariableEntity = { kind: 'variable', name, file, scope: node.start };
    if (hasParameter(node, name)) {
      const symbol = functionSymbolAt(document, owner);
      return symbol ? parameterEntity(symbol, name) : local;
    }
    if (captures(node, name)) continue;
    if (globalsOf(document, node).has(name)) break;
    return local;
  }
  return { kind: 'variable', name, file, scope: GLOBAL_VARIABLES };
}

export function hasParameter(node: Node, name: string): boolean {
  return 'params' in node && node.params.some(({ variable }) => variable.name === name);
}

/** Undefined unless the site is a named function or a method. */
export function functionSymbolAt(document: Document, site: Site): FunctionSymbol | MethodSymbol | undefined {
  const { node } = site;
  if (node.kind !== 'function' && node.kind !== 'method') return undefined;
  const symbols = document.project.symbols(document.file);
  let byStart = functionsByFile.get(symbols);
  if (!byStart) {
    const methods = symbols.classes.flatMap((each) => each.methods).filter(({ origin }) => !origin);
    byStart = new Map([...symbols.functions, ...methods].map((symbol) => [symbol.start, symbol]));
    functionsByFile.set(symbols, byStart);
  }
  return byStart.get(node.start);
}

/** Whether the expression is assigned to, wholly or by an offset. */
export function isWritten(site: Site): boolean {
  for (let { node, parent } = site; parent; node = parent.node, parent = parent.parent) {
    const outer = parent.node;
    switch (outer.kind) {
      case 'assign':
      case 'compoundAssign':
      case 'incDec':
        return outer.target === node;
      case 'foreach':
        return outer.key === node || outer.value === node;
      case 'catch':
      case 'unset':
        return true;
      case 'staticVariable':
        return outer.variable === node;
      case 'offset':
        if (outer.base !== node) return false;
        break;
      case 'arrayItem':
        if (outer.value !== node) return false;
        break;
      case 'array':
        break;
      default:
        return false;
    }
  }
  return false;
}

function captures(node: Node, name: string): boolean {
  if (node.kind === 'closure') return name === 'this' || node.uses.some(({ variable }) => variable.name === name);
  return node.kind === 'arrowFunction';
}

function globalsOf(document: Document, holder: Node): ReadonlySet<string> {
  const known = globalsByFunction.get(holder);
  if (known) return known;
  const names = new Set<string>();
  if (/global/i.test(document.text.slice(holder.start, holder.end))) {
    walk(holder, (node, parent) => {
      if (node.kind === 'variable' && parent?.kind === 'global') names.add(node.name);
      return node === holder || !(isFunctionLike(node) || node.kind === 'class');
    });
  }
  globalsByFunction.set(holder, names);
  return names;
}
