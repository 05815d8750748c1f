import { relativePath } from '../../base/paths.ts';
import type { Project } from '../../index/project.ts';
import type { DeclaredSymbol } from '../../index/symbols.ts';
import { type Entity, symbolOf } from '../core/entity.ts';
import { displayName } from '../text/declaration.ts';

/** Undefined if the project's own code declares it. */
export function whyNotOurs(project: Project, entity: Entity): string | undefined {
  const symbol = entity.kind === 'variable' ? entity.parameterOf : symbolOf(entity);
  if (!symbol) return undefined;
  const origin = project.originOf(symbol.file);
  if (symbol.builtin || ('origin' in symbol && symbol.origin === 'enum')) return `${titleOf(symbol)} is built into PHP`;
  if (origin === 'builtin') return `${titleOf(symbol)} is built into KPHP`;
  if (origin === 'user') return undefined;
  return `${titleOf(symbol)} is declared in ${relativePath(project.settings.root, symbol.file)}, which is not the project's own code`;
}

export function titleOf(symbol: DeclaredSymbol): string {
  const owner = 'owner' in symbol ? `${displayName(symbol.owner)}::` : '';
  return `${owner}${symbol.kind === 'property' ? '$' : ''}${symbol.name}${'params' in symbol ? '()' : ''}`;
}
