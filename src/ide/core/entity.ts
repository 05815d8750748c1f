import { type Location, locate } from '../../base/span.ts';
import { nameKey } from '../../index/builtins.ts';
import { memberKey } from '../../index/hierarchy/member-table.ts';
import type { ClassInfo, MemberInfo, Project } from '../../index/project.ts';
import type {
  ConstantSymbol,
  DeclaredSymbol,
  FunctionSymbol,
  MemberSymbol,
  MethodSymbol,
} from '../../index/symbols.ts';

/** What a name in the code stands for. */
export type Entity =
  | { readonly kind: 'class'; readonly info: ClassInfo }
  | { readonly kind: 'function'; readonly symbol: FunctionSymbol }
  | { readonly kind: 'constant'; readonly symbol: ConstantSymbol }
  | { readonly kind: 'member'; readonly member: MemberInfo<MemberSymbol> }
  | { readonly kind: 'namespace'; readonly name: string }
  | VariableEntity
  | LocalName;

export const GLOBAL_VARIABLES = -1;

export interface VariableEntity {
  readonly kind: 'variable';
  readonly name: string;
  readonly file: string;
  /** Where the function that holds it starts, or `GLOBAL_VARIABLES`. */
  readonly scope: number;
  /** Set for a parameter of a named function, which named arguments in other files can mention. */
  readonly parameterOf?: FunctionSymbol | MethodSymbol;
}

/** A name that the symbol tables do not list. */
export interface LocalName {
  readonly kind: 'template' | 'typeAlias' | 'label';
  readonly declaration: Location;
  /** The declaration as written. */
  readonly text: string;
}

/** Equal for all mentions of one thing. */
export function keyOf(entity: Entity): string {
  switch (entity.kind) {
    case 'class':
      return `class ${nameKey('class', entity.info.name)}`;
    case 'function':
    case 'constant':
      return `${entity.kind} ${nameKey(entity.kind, entity.symbol.name)}`;
    case 'member': {
      const { symbol } = entity.member;
      return `${symbol.kind} ${symbol.owner.toLowerCase()}::${memberKey(symbol)}`;
    }
    case 'namespace':
      return `namespace ${entity.name.toLowerCase()}`;
    case 'variable':
      return entity.scope === GLOBAL_VARIABLES ? `$${entity.name}` : `$${entity.name} ${entity.scope} ${entity.file}`;
    case 'template':
    case 'typeAlias':
    case 'label':
      return `${entity.kind} ${entity.declaration.start} ${entity.declaration.file}`;
  }
}

export function symbolOf(entity: Entity | undefined): DeclaredSymbol | undefined {
  switch (entity?.kind) {
    case 'class':
      return entity.info.symbol;
    case 'function':
    case 'constant':
      return entity.symbol;
    case 'member':
      return entity.member.symbol;
    default:
      return undefined;
  }
}

export function memberEntities(members: readonly (MemberInfo<MemberSymbol> | undefined)[]): Entity[] {
  return members.flatMap((member): Entity[] => (member ? [{ kind: 'member', member }] : []));
}

export function parameterEntity(parameterOf: FunctionSymbol | MethodSymbol, name: string): VariableEntity {
  return { kind: 'variable', name, file: parameterOf.file, scope: parameterOf.start, parameterOf };
}

export function findMember(
  info: ClassInfo | undefined,
  kind: MemberSymbol['kind'],
  name: string,
): MemberInfo<MemberSymbol> | undefined {
  if (kind === 'method') return info?.findMethod(name);
  return kind === 'property' ? info?.findProperty(name) : info?.findConstant(name);
}

export function isMemberOf<Kind extends MemberSymbol['kind']>(
  kind: Kind,
  member: MemberInfo<MemberSymbol>,
): member is MemberInfo<MemberSymbol & { readonly kind: Kind }> {
  return member.symbol.kind === kind;
}

/** The function or method that a symbol from a signature or a symbol table is. */
export function callableEntity(project: Project, symbol: FunctionSymbol | MethodSymbol): Entity | undefined {
  if (symbol.kind === 'function') return { kind: 'function', symbol };
  const owner = project.findClass(symbol.owner, symbol.builtin ? undefined : symbol.file);
  return owner && { kind: 'member', member: { symbol, owner, declaringClass: owner } };
}

export function isConstructor(symbol: DeclaredSymbol | undefined): boolean {
  return symbol?.kind === 'method' && symbol.name.toLowerCase() === '__construct';
}

export function nameLocation(symbol: DeclaredSymbol): Location {
  return locate(symbol.file, symbol.nameSpan);
}
