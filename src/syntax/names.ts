import type { ImportKind, SourceFile } from './tree.ts';

/** The namespace and imports in force from `start` on. */
export interface NameScope {
  readonly start: number;
  /** Empty for the global namespace. */
  readonly namespace: string;
  /** Shared by all scopes of one namespace block, and keyed by `importKey`. */
  readonly imports: ReadonlyMap<string, Import>;
}

export interface Import {
  readonly alias: string;
  readonly target: string;
  readonly kind: ImportKind;
  /** An import applies to the scopes that start here or later. */
  readonly from: number;
}

export interface ResolvedName {
  readonly resolved: string;
  readonly fallback: string | undefined;
}

export const GLOBAL_SCOPE: NameScope = { start: 0, namespace: '', imports: new Map() };

/** Constants are the only names whose case counts. */
export function importKey(kind: ImportKind, alias: string): string {
  if (kind === 'class') return alias.toLowerCase();
  return kind === 'function' ? `function ${alias.toLowerCase()}` : `const ${alias}`;
}

export function findImport(scope: NameScope, kind: ImportKind, alias: string): Import | undefined {
  const found = scope.imports.size === 0 ? undefined : scope.imports.get(importKey(kind, alias));
  return found && found.from <= scope.start ? found : undefined;
}

export function nameScopeAt(file: SourceFile, offset: number): NameScope {
  return file.nameScopes.findLast((scope) => scope.start <= offset) ?? GLOBAL_SCOPE;
}

export function qualify(namespace: string, name: string): string {
  return namespace === '' ? name : `${namespace}\\${name}`;
}

export function shortName(qualified: string): string {
  return qualified.slice(qualified.lastIndexOf('\\') + 1);
}

export function namespaceOf(qualified: string): string {
  return qualified.slice(0, Math.max(qualified.lastIndexOf('\\'), 0));
}

export function withoutLeadingBackslash(text: string): string {
  return text.startsWith('\\') ? text.slice(1) : text;
}

/** Takes a resolved name. */
export function isRelativeClassName(name: string): name is 'self' | 'static' | 'parent' {
  return name === 'self' || name === 'static' || name === 'parent';
}

export function resolveClassName(scope: NameScope, text: string): string {
  const slash = text.indexOf('\\');
  if (slash === 0) return text.slice(1);
  const first = slash < 0 ? text : text.slice(0, slash);
  const lower = first.toLowerCase();
  if (slash < 0 && isRelativeClassName(lower)) return lower;
  if (slash > 0 && lower === 'namespace') return qualify(scope.namespace, text.slice(slash + 1));
  const imported = findImport(scope, 'class', lower);
  return imported ? imported.target + text.slice(first.length) : qualify(scope.namespace, text);
}

export function resolveValueName(scope: NameScope, kind: 'function' | 'constant', text: string): ResolvedName {
  if (text.includes('\\')) return { resolved: resolveClassName(scope, text), fallback: undefined };
  const imported = findImport(scope, kind, text);
  if (imported) return { resolved: imported.target, fallback: undefined };
  return { resolved: qualify(scope.namespace, text), fallback: scope.namespace === '' ? undefined : text };
}
