// Types that nobody declared, read from bodies. They are facts of the project, so an edit that leaves them as they
// were leaves their readers alone.
import type { ClassInfo, FactKind, MemberInfo, Project } from '../../index/project.ts';
import type { FunctionSymbol, MethodSymbol, PropertySymbol } from '../../index/symbols.ts';
import { generalArray } from '../../types/arrays.ts';
import { printType } from '../../types/print.ts';
import { mapChildren } from '../../types/transform.ts';
import { ARRAY, EMPTY_ARRAY, MIXED, NEVER, type Type } from '../../types/type.ts';
import { join, mapAtoms } from '../../types/union.ts';
import { generalise, limitSize } from '../../types/widen.ts';
import type { Analyser } from '../analyser.ts';
import { analyseFunction } from '../declarations/functions.ts';
import { Recording } from '../recording.ts';
import type { Signature } from '../result.ts';
import { Codebase } from './codebase.ts';
import { initializerType } from './constants.ts';
import { hasDeclaredType } from './members.ts';

/** Code this long is not a getter or a factory, and seldom has a result worth its analysis. */
const MAX_BODY_LENGTH = 20_000;

/** The key is `depth name`, or `depth class::name`. */
function openKey(project: Project, file: string, key: string): [Codebase, string] {
  const space = key.indexOf(' ');
  return [new Codebase(project, file, Number(key.slice(0, space))), key.slice(space + 1)];
}

function analyseBody(
  codebase: Codebase,
  symbol: FunctionSymbol | MethodSymbol,
  selfClass?: ClassInfo,
): Analyser | undefined {
  const found = symbol.end - symbol.start > MAX_BODY_LENGTH ? undefined : codebase.project.declarationOf(symbol);
  return found?.node.body && analyseFunction(new Recording(codebase, found.tree), found.node, { selfClass });
}

const RETURN_TYPE: FactKind<Type> = {
  name: 'return-type',
  compute(project, file, key) {
    const [codebase, name] = openKey(project, file, key);
    const colons = name.lastIndexOf('::');
    const info = colons < 0 ? undefined : codebase.findClass(name.slice(0, colons));
    const symbol =
      colons < 0
        ? codebase.findFunction({ resolved: name, fallback: undefined })
        : info?.findMethod(name.slice(colons + 2))?.symbol;
    const type = (symbol && analyseBody(codebase, symbol, info)?.frame.inferredReturn) ?? MIXED;
    const isOverridable =
      symbol?.kind === 'method' && !symbol.isFinal && symbol.visibility !== 'private' && !info?.symbol.isFinal;
    // A body that returns nothing, and whose result is used all the same, stands in for one declared elsewhere.
    if (type.kind === 'mixed' || type.kind === 'never' || type.kind === 'void') return MIXED;
    return limitSize(isOverridable ? asPromise(type) : type);
  },
  fingerprint: (type) => printType(type, 'dump'),
};

/** What one implementation or assignment suggests of all the others: its kinds, but not its values. */
function asPromise(type: Type): Type {
  if (type.kind === 'null' || type.kind === 'void' || type.kind === 'mixed') return MIXED;
  return mapAtoms(generalise(type), (atom) => {
    if (atom === EMPTY_ARRAY) return ARRAY;
    if (atom.kind === 'shape') {
      const known = mapChildren(atom, asPromise);
      return typeof atom.fields[0]?.key === 'string' && known.kind === 'shape'
        ? { ...ARRAY, known: known.fields.map((own) => ({ ...own, isOptional: true })) }
        : asPromise(generalArray(atom));
    }
    return atom.kind === 'array' ? { ...atom, isNonEmpty: false } : atom;
  });
}

/** The declared type, or else what the body returns; `static` in that is the declaring class's. */
export function returnTypeOf(codebase: Codebase, { symbol, returns, hasDeclaredReturn }: Signature): Type {
  if (hasDeclaredReturn || !symbol || symbol.builtin || codebase.depth === 0) return returns;
  if (symbol.kind === 'method' && (symbol.isAbstract || symbol.origin)) return returns;
  const name = symbol.kind === 'method' ? `${symbol.owner}::${symbol.name}` : symbol.name;
  return codebase.fact(RETURN_TYPE, symbol.file, `${codebase.depth - 1} ${name}`);
}

const PROPERTY_TYPES: FactKind<ReadonlyMap<string, Type>> = {
  name: 'property-types',
  compute(project, file, key) {
    const [codebase, name] = openKey(project, file, key);
    const info = codebase.findClass(name);
    return info ? inferProperties(codebase, info) : new Map();
  },
  fingerprint: (types) => [...types].map(([name, type]) => `${name} ${printType(type, 'dump')}`).join(),
};

function inferProperties(codebase: Codebase, info: ClassInfo): Map<string, Type> {
  const untyped = info.properties().filter((member) => member.owner === info && !hasDeclaredType(codebase, member));
  const types = new Map(
    untyped.map(({ symbol }) => [
      symbol.name,
      symbol.default ? initializerType(codebase, symbol.default, info) : NEVER,
    ]),
  );
  const text = codebase.project.files.read(info.symbol.file) ?? '';
  for (const method of info.symbol.methods) {
    const written = text.slice(method.start, method.end).matchAll(/(?:this->|::\$)(\w+)\s*(?:\?\?)?=(?![=>])/g);
    const names = [...written].map(([, name = '']) => name).filter((name) => types.has(name));
    if (names.length === 0 || method.origin) continue;
    const assigned = analyseBody(codebase, method, info)?.record.propertyWrites;
    for (const name of names) types.set(name, join(codebase, types.get(name) ?? NEVER, assigned?.get(name) ?? MIXED));
  }
  return new Map([...types].map(([name, type]) => [name, type.kind === 'never' ? MIXED : limitSize(asPromise(type))]));
}

export function inferredPropertyType(codebase: Codebase, { symbol, owner }: MemberInfo<PropertySymbol>): Type {
  if (codebase.depth === 0 || symbol.builtin || symbol.origin === 'tag') return MIXED;
  // Properties are set from parameters and `new` far more than from untyped calls, so these go no deeper.
  return codebase.fact(PROPERTY_TYPES, symbol.file, `0 ${owner.name}`).get(symbol.name) ?? MIXED;
}
