import type { Span } from '../../base/span.ts';
import { resolveType } from '../../flow/symbols/resolve-type.ts';
import { methodSignature } from '../../flow/symbols/signatures.ts';
import type { MemberInfo } from '../../index/project.ts';
import type { MemberSymbol, MethodSymbol } from '../../index/symbols.ts';
import type { Visibility } from '../../syntax/tree.ts';
import type { Type } from '../../types/type.ts';
import type { Rule, RuleContext } from '../rule.ts';
import { declaredAt, symbolName, typeName } from '../support/describe.ts';
import { mayRunOn } from '../support/versions.ts';
import { type DataOverride, dataOverrides, isLinkedAsSeen, type MethodOverride, methodOverrides } from './overrides.ts';
import { mayCover, parameterConflict, returnConflict } from './signatures.ts';

interface Conflict {
  readonly span: Span;
  readonly reason: string;
}

const OPENNESS: Readonly<Record<Visibility, number>> = { private: 0, protected: 1, public: 2 };

export const incompatibleOverride: Rule = {
  code: 'php/incompatible-override',
  severity: 'error',
  level: 0,
  underKphp: 'dropped',
  explanation:
    'A member cannot stand in for the one that it overrides, so PHP refuses to load the class. A method must take all that the inherited one takes and return no more than it returns; a property must keep its type. Neither may change `static` or become less visible.',
  bad: 'class Logger { public function log(string $text): void {} }\nclass FileLogger extends Logger {\n  public function log(string $text, int $level): void {}\n}',
  good: 'class Logger { public function log(string $text): void {} }\nclass FileLogger extends Logger {\n  public function log(string $text, int $level = 0): void {}\n}',
  visit: {
    class(node, context) {
      const report = (
        own: MemberInfo<MemberSymbol>,
        inherited: MemberInfo<MemberSymbol>,
        { span, reason }: Conflict,
      ): void => {
        if (!isLinkedAsSeen(own.declaringClass, context)) return;
        const message = `${symbolName(own.symbol)} is not compatible with ${symbolName(inherited.symbol)}: ${reason}`;
        const isFatal = own.symbol.kind !== 'method' || inherited.symbol.isAbstract || mayRunOn(context, node, 80000);
        context.report(span, message, { severity: isFatal ? 'error' : 'warning', related: declaredAt(inherited) });
      };
      for (const override of methodOverrides(node, context)) {
        for (const inherited of override.inherited) {
          const conflict = methodConflict(override, inherited, context);
          if (!conflict) continue;
          report(override.own, inherited, conflict);
          break;
        }
      }
      for (const override of dataOverrides(node, context)) {
        const reason =
          modifierConflict(override.own.symbol, override.inherited.symbol) ?? propertyConflict(override, context);
        if (reason) report(override.own, override.inherited, { span: override.own.symbol.nameSpan, reason });
      }
    },
  },
};

function modifierConflict(own: MemberSymbol, inherited: MemberSymbol): string | undefined {
  if (own.isStatic !== inherited.isStatic) return `it must ${inherited.isStatic ? '' : 'not '}be static`;
  return OPENNESS[own.visibility] < OPENNESS[inherited.visibility] ? `it must be ${inherited.visibility}` : undefined;
}

function methodConflict(
  { node, own }: MethodOverride,
  inherited: MemberInfo<MethodSymbol>,
  context: RuleContext,
): Conflict | undefined {
  const { codebase } = context;
  if (own.symbol.name.toLowerCase() === '__construct' && !inherited.symbol.isAbstract) return undefined;
  if (inherited.symbol.isFinal || !context.isIntact({ start: node.start, end: node.body?.start ?? node.end }))
    return undefined;
  // A trait's abstract method does not bind the visibility.
  const isFromTrait = inherited.owner.symbol.classKind === 'trait' && inherited.symbol.isAbstract;
  const modifiers = modifierConflict(
    own.symbol,
    isFromTrait ? { ...inherited.symbol, visibility: 'private' } : inherited.symbol,
  );
  if (modifiers) return { span: node.name, reason: modifiers };
  const [signature, wanted] = [methodSignature(codebase, own), methodSignature(codebase, inherited)];
  // Before PHP 8, its own methods declared their parameters loosely or not at all.
  const isLoose = inherited.symbol.builtin !== undefined && context.settings.phpVersion < 80000;
  const parameter = isLoose ? undefined : parameterConflict(codebase, signature, wanted);
  if (parameter) return { span: node.params[parameter.index]?.variable ?? node.name, reason: parameter.reason };
  const reason = inherited.symbol.isReturnTentative ? undefined : returnConflict(codebase, signature, wanted);
  return reason ? { span: node.returnType ?? node.name, reason } : undefined;
}

function propertyConflict({ own, inherited }: DataOverride, { codebase }: RuleContext): string | undefined {
  if (own.symbol.kind !== 'property' || inherited.symbol.kind !== 'property') return undefined;
  if (inherited.symbol.hooks || inherited.symbol.isAbstract) return undefined;
  if (own.symbol.isReadonly !== inherited.symbol.isReadonly && !inherited.symbol.builtin) {
    return `it must ${inherited.symbol.isReadonly ? '' : 'not '}be readonly`;
  }
  const typeOf = ({ symbol, declaringClass }: MemberInfo<MemberSymbol>): Type | undefined =>
    symbol.type && resolveType(codebase, symbol.type, { selfClass: declaringClass });
  const [type, wanted] = [typeOf(own), typeOf(inherited)];
  if (!wanted) return type && 'it must have no type';
  const isSame = type && mayCover(codebase, type, wanted) && mayCover(codebase, wanted, type);
  return isSame ? undefined : `its type must be ${typeName(wanted)}`;
}
