import type { Location } from '../../base/span.ts';
import type { Task } from '../../base/task.ts';
import type { ClassInfo } from '../../index/project.ts';
import type { IdeContext } from '../context.ts';
import { nameLocation } from '../core/entity.ts';
import { overriding } from '../core/family.ts';
import { subjectAt } from '../core/find-occurrences.ts';
import { mainEntities } from '../core/mentions.ts';
import { allSubtypes, directSubtypes } from '../core/subtypes.ts';
import type { SymbolItem } from '../results.ts';
import { symbolItem } from './symbol-item.ts';

export function typeHierarchyItems(context: IdeContext, file: string, offset: number): SymbolItem[] {
  return itemsOf([classAt(context, file, offset)]);
}

/** The parent, the interfaces and the traits. */
export function supertypes(context: IdeContext, file: string, offset: number): SymbolItem[] {
  const info = classAt(context, file, offset);
  return info ? itemsOf([info.parent, ...info.interfaces, ...info.traits]) : [];
}

export function* subtypes(context: IdeContext, file: string, offset: number): Task<SymbolItem[]> {
  const info = classAt(context, file, offset);
  return info ? itemsOf(yield* directSubtypes(context.project, info)) : [];
}

/** The classes below a type, or the members that implement or override one. */
export function* implementations(context: IdeContext, file: string, offset: number): Task<Location[]> {
  const { project } = context;
  const found: Location[] = [];
  for (const entity of mainEntities(subjectAt(context, file, offset)?.entities ?? [])) {
    if (entity.kind === 'class') {
      for (const { symbol } of yield* allSubtypes(project, entity.info))
        if (symbol.classKind !== 'interface') found.push(nameLocation(symbol));
    } else if (entity.kind === 'member') {
      for (const { symbol } of yield* overriding(project, entity.member))
        if (!symbol.isAbstract) found.push(nameLocation(symbol));
    }
  }
  return found;
}

function classAt(context: IdeContext, file: string, offset: number): ClassInfo | undefined {
  const { project } = context;
  const anonymous = project.symbols(file).classes.find((each) => each.isAnonymous && each.start === offset);
  if (anonymous) return project.findClass(anonymous.name);
  const entity = subjectAt(context, file, offset)?.entities[0];
  return entity?.kind === 'class' ? entity.info : undefined;
}

function itemsOf(classes: readonly (ClassInfo | undefined)[]): SymbolItem[] {
  return classes.flatMap((info) => (info ? symbolItem(info.symbol) : []));
}
