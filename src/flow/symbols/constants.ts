import { NEWEST_PHP, OLDEST_PHP, type PhpVersion, type Settings } from '../../base/settings.ts';
import type { ClassInfo, MemberInfo } from '../../index/project.ts';
import type { ClassConstantSymbol, ConstantSymbol, Initializer } from '../../index/symbols.ts';
import { ARRAY, type Atom, EMPTY_ARRAY, enumCaseOf, INT, intRange, MIXED, type Type } from '../../types/type.ts';
import { generalise } from '../../types/widen.ts';
import { evaluateConstantExpression } from '../declarations/initializers.ts';
import type { Codebase, SharedCache } from './codebase.ts';
import { mergeDeclared } from './declared-type.ts';
import { resolveType } from './resolve-type.ts';

const CONSTANTS: SharedCache<ConstantSymbol | MemberInfo<ClassConstantSymbol>, Type> = new WeakMap();

/** The versions that the code may run on. */
function versionRange({ isPhpVersionKnown, phpVersion, newestPhpVersion }: Settings): [PhpVersion, PhpVersion] {
  return isPhpVersionKnown ? [phpVersion, newestPhpVersion + 99] : [OLDEST_PHP, NEWEST_PHP + 99];
}

export function constantType(codebase: Codebase, symbol: ConstantSymbol): Type {
  if (symbol.builtin && (symbol.name === 'PHP_VERSION_ID' || symbol.name === 'PHP_MAJOR_VERSION')) {
    const unit = symbol.name === 'PHP_VERSION_ID' ? 1 : 10000;
    const [min, max] = versionRange(codebase.project.settings);
    return intRange(Math.floor(min / unit), Math.floor(max / unit));
  }
  const compute = (): Type => {
    const type = declaredOrEvaluated(codebase, symbol, undefined);
    // A `define` under a condition is a default, which a configuration file may have overruled.
    return symbol.isDefine && symbol.isConditional ? generalise(type.kind === 'null' ? MIXED : type) : type;
  };
  return codebase.cached(CONSTANTS, symbol, compute, MIXED);
}

export function classConstantType(codebase: Codebase, member: MemberInfo<ClassConstantSymbol>): Type {
  const { symbol, declaringClass } = member;
  if (symbol.isEnumCase) return enumCaseOf(declaringClass.name, symbol.name);
  return codebase.cached(CONSTANTS, member, () => declaredOrEvaluated(codebase, symbol, declaringClass), MIXED);
}

export function declaredConstantType(
  codebase: Codebase,
  symbol: ConstantSymbol | ClassConstantSymbol,
  selfClass: ClassInfo | undefined,
): Type {
  const [native, documented] = [symbol.type, symbol.docType].map(
    (node) => node && resolveType(codebase, node, { selfClass }),
  );
  return mergeDeclared(codebase, native, documented);
}

function declaredOrEvaluated(
  codebase: Codebase,
  symbol: ConstantSymbol | ClassConstantSymbol,
  selfClass: ClassInfo | undefined,
): Type {
  const prefersDeclared = symbol.builtin && symbol.docType;
  const value = prefersDeclared ? MIXED : initializerType(codebase, symbol.value, selfClass);
  return value.kind === 'mixed' ? declaredConstantType(codebase, symbol, selfClass) : value;
}

export function initializerType(
  codebase: Codebase,
  value: Initializer | undefined,
  selfClass: ClassInfo | undefined,
): Type {
  if (value?.expr) return evaluateConstantExpression(codebase, value.expr, selfClass);
  if (value && /^(?:\[|array\s*\()/i.test(value.text)) return value.text === '[]' ? EMPTY_ARRAY : ARRAY;
  return value && /^-?\d+$/.test(value.text) ? INT : MIXED;
}

/** The `value` of a backed enum's case. */
export function enumValueOf(codebase: Codebase, atom: Atom): Type | undefined {
  if (atom.kind !== 'object' || atom.enumCase === undefined) return undefined;
  const member = codebase.findClass(atom.name)?.findConstant(atom.enumCase);
  if (!member?.symbol.value) return undefined;
  return codebase.cached(
    CONSTANTS,
    member,
    () => initializerType(codebase, member.symbol.value, member.declaringClass),
    MIXED,
  );
}
