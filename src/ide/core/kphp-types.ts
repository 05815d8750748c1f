// What only the whole-program analysis knows of a value: it sees an untyped parameter's callers, and reads C headers.
import type { NameKind } from '../../index/project.ts';
import type { KphpBuiltins } from '../../kphp/builtins/model.ts';
import type { CSymbol } from '../../kphp/ffi/c/types.ts';
import type { Scope } from '../../kphp/ffi/scopes.ts';
import type { Expr, Name, Node } from '../../syntax/tree.ts';
import type { Document } from './document.ts';

const FFI_TYPE = /^\??ffi_(?:scope|cdata)<([^,>]+)(?:, (?:const )?(?:struct|union) (\w+)[*&]?)?>/;

/** The compiler reads calls of these itself, so no declaration lists them. */
const LANGUAGE_FUNCTIONS = new Set(['define', 'defined', 'pow', 'call_user_func_array']);

export interface CMembers {
  readonly scope: Scope;
  /** The receiver is the scope itself, and not one of its values. */
  readonly isScope: boolean;
  readonly symbols: readonly CSymbol[];
}

export function hasKphpBuiltin(builtins: KphpBuiltins, kind: NameKind, name: string): boolean {
  if (kind === 'class') return builtins.findClass(name) !== undefined;
  if (kind === 'constant') return builtins.findConstant(name) !== undefined;
  return LANGUAGE_FUNCTIONS.has(name) || builtins.findFunction(name) !== undefined;
}

export function kphpClassesOf(document: Document, expr: Expr): string[] {
  const names = kphpTypeOf(document, expr)?.split(' or ') ?? [];
  return names.flatMap((name) => {
    const bare = /^\??\\?([\w\\]+)$/.exec(name)?.[1];
    return bare !== undefined && document.project.findClass(bare, document.file) ? bare : [];
  });
}

/** The functions and variables of an FFI scope, or the fields of a C structure. */
export function cMembersOf(document: Document, receiver: Name | Expr): CMembers | undefined {
  const [type, scopeName = '', record = ''] = FFI_TYPE.exec(kphpTypeOf(document, receiver) ?? '') ?? [];
  const scope = type === undefined ? undefined : document.context.kphp()?.program?.foreign.scope(scopeName);
  if (!scope) return undefined;
  const { functions, variables, records } = scope.header;
  const isScope = type?.includes('ffi_scope<') === true;
  const tables = isScope ? [functions, variables] : [records.get(record)?.fields];
  return { scope, isScope, symbols: tables.flatMap((table) => [...(table?.values() ?? [])]) };
}

/** The C function, variable or field that a call or a fetch names. */
export function cMemberOf(document: Document, access: Node | undefined): { scope: Scope; symbol: CSymbol } | undefined {
  if (access?.kind !== 'methodCall' && access?.kind !== 'propertyFetch') return undefined;
  const name = access.name.kind === 'identifier' ? access.name.name : undefined;
  const members = cMembersOf(document, access.object);
  const symbol = members?.symbols.find((each) => each.name === name);
  return members && symbol && { scope: members.scope, symbol };
}

/** The analysis knows a call or a fetch by its name. */
function kphpTypeOf({ context, file }: Document, expr: Name | Expr): string | undefined {
  const named = 'name' in expr && typeof expr.name === 'object' ? expr.name : expr;
  const isKnown = named !== expr || expr.kind === 'variable' || expr.kind === 'call';
  return isKnown ? context.kphp()?.typeAt(file, named.start)?.type : undefined;
}
