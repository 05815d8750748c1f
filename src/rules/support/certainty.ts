// How sure a finding about a member or a call can be.
import type { ClassInfo } from '../../index/project.ts';
import type { ClassSymbol, FunctionSymbol } from '../../index/symbols.ts';
import type { ClassDeclaration, Expr, Name } from '../../syntax/tree.ts';
import type { Grade, RuleContext } from '../rule.ts';

/** Past this many subclasses, one of them is taken to have whatever is looked for. */
const MAX_SUBCLASSES = 300;

/** PHP's own classes whose instances are nearly always of one of these subclasses. */
const BUILTIN_SUBCLASSES: ReadonlyMap<string, readonly string[]> = new Map([
  ['DOMNode', ['DOMElement', 'DOMDocument', 'DOMText', 'DOMAttr', 'DOMDocumentFragment', 'DOMProcessingInstruction']],
  ['Dom\\Node', ['Dom\\HTMLElement', 'Dom\\HTMLDocument', 'Dom\\Text', 'Dom\\Attr']],
  ['ReflectionType', ['ReflectionNamedType', 'ReflectionUnionType']],
  ['ReflectionFunctionAbstract', ['ReflectionMethod', 'ReflectionFunction']],
  ['Reflector', ['ReflectionClass', 'ReflectionMethod', 'ReflectionProperty', 'ReflectionParameter']],
  ['DateTimeInterface', ['DateTime', 'DateTimeImmutable']],
  ['Traversable', ['Generator', 'ArrayIterator', 'ArrayObject']],
  ['Iterator', ['Generator', 'ArrayIterator', 'RecursiveDirectoryIterator']],
  ['SplFileInfo', ['SplFileObject', 'RecursiveDirectoryIterator']],
  ['UnitEnum', ['BackedEnum']],
  ['Throwable', ['ErrorException', 'PDOException', 'SoapFault']],
  ['Exception', ['ErrorException', 'PDOException', 'SoapFault']],
]);

export type Receiver = Expr | Name | ClassDeclaration;

export function isCertainReceiver({ flow }: RuleContext, receiver: Receiver): boolean {
  return receiver.kind === 'name' || receiver.kind === 'class' || flow.isCertain(receiver);
}

/** `A::`, `self::` and `parent::` mean that very class, never a subclass. */
export function namesExactClass(receiver: Receiver): boolean {
  return receiver.kind === 'class' || (receiver.kind === 'name' && receiver.resolved !== 'static');
}

/** What follows from PHPDoc is a warning, until level 1 takes documented types at their word. */
export function gradeByCertainty({ settings }: RuleContext, isCertain: boolean): Grade {
  return isCertain || settings.level >= 1 ? {} : { severity: 'warning' };
}

/** A subclass that the project declares passes the test, or is not known well enough to tell. */
export function someSubclass({ project }: RuleContext, info: ClassInfo, test: (info: ClassInfo) => boolean): boolean {
  const family = new Set([info]);
  for (const member of family) {
    if (member !== info && (!member.isComplete || test(member))) return true;
    if (family.size > MAX_SUBCLASSES) return true;
    if (member.symbol.isFinal || member.symbol.isAnonymous) continue;
    const builtins = (BUILTIN_SUBCLASSES.get(member.name) ?? []).flatMap((name) => project.findClass(name) ?? []);
    for (const subclass of [...builtins, ...project.directSubtypes(member.name)]) family.add(subclass);
  }
  return false;
}

/** Packages and PHP itself may hold subclasses that `someSubclass` does not see. */
export function mayHaveUnseenSubclasses({ project }: RuleContext, { symbol }: ClassInfo): boolean {
  return !symbol.isFinal && (symbol.builtin !== undefined || project.originOf(symbol.file) !== 'user');
}

/** The name has several declarations of equal weight, and nothing tells which one will be loaded. */
export function isAmbiguous({ project, file }: RuleContext, symbol: ClassSymbol | FunctionSymbol): boolean {
  if (symbol.builtin || (symbol.file === file && !symbol.isConditional)) return false;
  const all =
    symbol.kind === 'class'
      ? project.declarations('class', symbol.name)
      : project.declarations('function', symbol.name);
  const origin = project.originOf(symbol.file);
  const isStandIn = (each: typeof symbol): boolean => each.kind === 'function' && each.isEmpty === true;
  const rivals = all.filter(
    (each) => !each.builtin && project.originOf(each.file) === origin && isStandIn(each) === isStandIn(symbol),
  );
  return rivals.length > 1;
}

export function hasAmbiguousAncestor(context: RuleContext, info: ClassInfo): boolean {
  return [...info.ancestors.values()].some(({ symbol, traits }) =>
    [symbol, ...traits.map((trait) => trait.symbol)].some((each) => isAmbiguous(context, each)),
  );
}
