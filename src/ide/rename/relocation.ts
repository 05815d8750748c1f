import { nameKey } from '../../index/builtins.ts';
import type { NameKind } from '../../index/project.ts';
import { keepCase } from './keep-case.ts';

/** New qualified names for classes, functions and constants: what a rename or a move of a file amounts to. */
export class Relocation {
  /** A file that has none of these words needs no change. */
  readonly words = new Set<string>();
  private readonly newNames = new Map<string, { readonly from: string; readonly to: string }>();
  private readonly targets = new Set<string>();
  private readonly fileNamespaces = new Map<string, string>();

  /** With `namespace`, all that is declared in it or below it moves. */
  constructor(private readonly namespace?: { readonly from: string; readonly to: string }) {}

  rename(kind: NameKind, from: string, to: string): void {
    this.newNames.set(keyOf(kind, from), { from, to });
    this.targets.add(keyOf(kind, to));
  }

  moveFile(file: string, namespace: string): void {
    this.fileNamespaces.set(file, namespace);
  }

  /** Undefined if the name stays. Takes it as a mention spells it. */
  newName(kind: NameKind, name: string): string | undefined {
    const renamed = this.newNames.get(keyOf(kind, name));
    return renamed && keepCase(name, renamed.from, renamed.to);
  }

  isNewName(kind: NameKind, name: string): boolean {
    return this.targets.has(keyOf(kind, name));
  }

  /** Of a namespace that the file declares. */
  newNamespaceIn(file: string, namespace: string): string {
    return this.fileNamespaces.get(file) ?? this.newNamespace(namespace);
  }

  /** Of a namespace that an import names. */
  newNamespace(namespace: string): string {
    if (!this.namespace || !isWithin(this.namespace.from, namespace)) return namespace;
    return this.namespace.to + namespace.slice(this.namespace.from.length);
  }
}

/** True for the namespace itself too. */
export function isWithin(namespace: string, name: string): boolean {
  return `${name}\\`.toLowerCase().startsWith(`${namespace}\\`.toLowerCase());
}

function keyOf(kind: NameKind, name: string): string {
  return `${kind} ${nameKey(kind, name)}`;
}
