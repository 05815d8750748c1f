import type { PhpVersion } from '../base/settings.ts';
import type { KnownName, NameKind } from './project.ts';
import type { ClassSymbol, ConstantSymbol, FunctionSymbol } from './symbols.ts';

/** PHP's own symbols as one version has them, decoded one at a time. Look-ups take a `nameKey`. */
export interface Builtins {
  readonly version: PhpVersion;
  findClass(key: string): ClassSymbol | undefined;
  findFunction(key: string): FunctionSymbol | undefined;
  findConstant(key: string): ConstantSymbol | undefined;
  /** Those that this version has. */
  names(kind: NameKind): readonly KnownName[];
  /** True for the stub files that symbols point into. */
  isStubFile(file: string): boolean;
}

/** Case counts only in the last part of a constant's name. */
export function nameKey(kind: NameKind, name: string): string {
  if (kind !== 'constant') return name.toLowerCase();
  const slash = name.lastIndexOf('\\');
  return slash < 0 ? name : name.slice(0, slash).toLowerCase() + name.slice(slash);
}
