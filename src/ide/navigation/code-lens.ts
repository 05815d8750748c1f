import type { Location } from '../../base/span.ts';
import type { Task } from '../../base/task.ts';
import { plural } from '../../base/text.ts';
import type { ClassInfo } from '../../index/project.ts';
import type { DeclaredSymbol, MemberSymbol } from '../../index/symbols.ts';
import type { IdeContext } from '../context.ts';
import { nameLocation } from '../core/entity.ts';
import { overridden } from '../core/family.ts';
import { subjectAt } from '../core/find-occurrences.ts';
import type { CodeLens, LensKind, LensResult } from '../results.ts';
import { displayName } from '../text/declaration.ts';
import { references } from './references.ts';
import { implementations, subtypes } from './type-hierarchy.ts';

/** Only where lenses stand; counting is left to `resolveCodeLens`, which editors ask for those on screen. */
export function codeLenses({ project }: IdeContext, file: string, kinds: readonly LensKind[]): CodeLens[] {
  const lenses: CodeLens[] = [];
  const add = ({ nameSpan }: DeclaredSymbol, fitting: readonly LensKind[]): void => {
    for (const kind of fitting) if (kinds.includes(kind)) lenses.push({ ...nameSpan, kind });
  };
  const { classes, functions, constants } = project.symbols(file);
  for (const symbol of [...functions, ...constants]) add(symbol, ['references']);
  for (const symbol of classes) {
    const info = project.findClass(symbol.name, file);
    if (!info) continue;
    if (!symbol.isAnonymous) add(symbol, ['references', ...classLenses(info)]);
    for (const member of [...symbol.methods, ...symbol.properties, ...symbol.constants])
      if (!member.origin) add(member, ['references', ...methodLenses(info, member)]);
  }
  return lenses.sort((a, b) => a.start - b.start);
}

export function* resolveCodeLens(context: IdeContext, file: string, { kind, start }: CodeLens): Task<LensResult> {
  switch (kind) {
    case 'references': {
      const all = yield* references(context, file, start);
      const uses = all.filter(({ access }) => access !== 'declaration');
      return counted('reference', uses);
    }
    case 'implementations':
      return counted('implementation', yield* implementations(context, file, start));
    case 'overrides':
      return counted('override', yield* implementations(context, file, start));
    case 'traitUses':
      return counted('use', yield* subtypes(context, file, start));
    case 'parent':
      return parentLens(context, file, start);
  }
}

function classLenses({ symbol }: ClassInfo): LensKind[] {
  if (symbol.classKind === 'trait') return ['traitUses'];
  return symbol.classKind === 'interface' || symbol.isAbstract ? ['implementations'] : [];
}

function methodLenses(info: ClassInfo, member: MemberSymbol): LensKind[] {
  if (member.kind !== 'method') return [];
  const isSealed = member.isFinal || member.visibility === 'private' || info.symbol.isFinal || info.symbol.isAnonymous;
  const below: LensKind[] = member.isAbstract ? ['implementations'] : isSealed ? [] : ['overrides'];
  return overridden(info, member).length > 0 ? [...below, 'parent'] : below;
}

function parentLens(context: IdeContext, file: string, offset: number): LensResult {
  const entity = subjectAt(context, file, offset)?.entities[0];
  const [parent] = entity?.kind === 'member' ? overridden(entity.member.owner, entity.member.symbol) : [];
  if (!parent) return { title: 'no parent', locations: [] };
  const { symbol } = parent;
  const title = `${symbol.isAbstract ? 'implements' : 'overrides'} ${displayName(symbol.owner)}::${symbol.name}()`;
  return { title, locations: [nameLocation(symbol)] };
}

function counted(noun: string, places: readonly Location[]): LensResult {
  const title = plural(places.length, noun);
  return { title, locations: places.map(({ file, start, end }) => ({ file, start, end })) };
}
