// A class's templates, and the arguments that it passes up through `@extends`, `@implements` and `@use`.
import type { ClassInfo } from '../../index/project.ts';
import type { Supertype } from '../../index/symbols.ts';
import { sameName } from '../../types/hierarchy.ts';
import { substitute, type TemplateLookup } from '../../types/templates.ts';
import { MIXED, NONE, type ObjectType, objectOf, type TemplateType, type Type } from '../../types/type.ts';
import type { Codebase, SharedCache } from './codebase.ts';
import { resolveTemplates, resolveType } from './resolve-type.ts';

const TEMPLATES: SharedCache<ClassInfo, readonly TemplateType[]> = new WeakMap();
const INHERITED: SharedCache<ClassInfo, ReadonlyMap<ClassInfo, readonly Type[]>> = new WeakMap();

export function classTemplates(codebase: Codebase, info: ClassInfo): readonly TemplateType[] {
  const declared = info.symbol.templates;
  if (!declared) return NONE;
  const compute = (): readonly TemplateType[] =>
    resolveTemplates(codebase, declared, `class ${info.name}`, { selfClass: info });
  return codebase.cached(TEMPLATES, info, compute, NONE);
}

/** What `$this` or `static` is inside the class. */
export function ownInstance(codebase: Codebase, info: ClassInfo, binding: ObjectType['binding']): ObjectType {
  return { ...objectOf(info.name, classTemplates(codebase, info)), binding };
}

/** An argument that was left out is its template's default, or else its bound. */
export function lookupIn(templates: readonly TemplateType[], args: readonly Type[]): TemplateLookup {
  const find = ({ name, owner }: TemplateType): number =>
    templates.findIndex((own) => own.name === name && own.owner === owner);
  return (template) => {
    const index = find(template);
    if (index < 0) return undefined;
    const declared = templates[index] as TemplateType;
    return args[index] ?? substitute(declared.default ?? declared.bound, (inner) => args[find(inner)] ?? MIXED);
  };
}

/** The arguments of an ancestor or trait, for an instance of `info` with `args`. */
export function argumentsForAncestor(
  codebase: Codebase,
  info: ClassInfo,
  args: readonly Type[],
  ancestor: ClassInfo,
): readonly Type[] {
  if (!ancestor.symbol.templates) return NONE;
  const lookup = lookupIn(classTemplates(codebase, info), args);
  const passed = inheritedArguments(codebase, info).get(ancestor) ?? NONE;
  return info.symbol.templates ? passed.map((type) => substitute(type, lookup)) : passed;
}

/** In terms of the class's own templates. */
function inheritedArguments(codebase: Codebase, info: ClassInfo): ReadonlyMap<ClassInfo, readonly Type[]> {
  const compute = (): Map<ClassInfo, readonly Type[]> => {
    const all = new Map<ClassInfo, readonly Type[]>([[info, classTemplates(codebase, info)]]);
    const { parent, interfaces, traits } = info.symbol;
    const written: Supertype[] = [...(parent ? [parent] : []), ...interfaces, ...traits];
    for (const supertype of [...(info.parent ? [info.parent] : []), ...info.interfaces, ...info.traits]) {
      const nodes = written.find(({ name }) => sameName(name, supertype.name))?.args ?? NONE;
      const templates = classTemplates(codebase, supertype);
      const args = nodes.map((node) => resolveType(codebase, node, { selfClass: info }));
      const lookup = lookupIn(templates, withImpliedKey(supertype, args));
      for (const [ancestor, passed] of inheritedArguments(codebase, supertype)) {
        const isKnown = all.get(ancestor)?.some(({ kind }) => kind !== 'mixed');
        if (passed.length > 0 && !isKnown)
          all.set(
            ancestor,
            passed.map((type) => substitute(type, lookup)),
          );
      }
    }
    return all;
  };
  return codebase.cached(INHERITED, info, compute, new Map());
}

const KEYED_ITERATORS = new Set(['traversable', 'iterator', 'iteratoraggregate', 'generator']);

/** `Iterator<V>` names only the values. */
export function withImpliedKey({ name }: { readonly name: string }, args: readonly Type[]): readonly Type[] {
  return args.length === 1 && KEYED_ITERATORS.has(name.toLowerCase()) ? [MIXED, ...args] : args;
}
