import { resolveType, type TypeContext } from '../../flow/symbols/resolve-type.ts';
import type { FunctionSymbol, MethodSymbol, Typed } from '../../index/symbols.ts';
import type { TypeNode } from '../../phpdoc/type-node.ts';
import { accepts } from '../../types/accepts.ts';
import { isArray } from '../../types/arrays.ts';
import { isObject } from '../../types/inspect.ts';
import { overlaps } from '../../types/relations.ts';
import { atomsOf, someAtom } from '../../types/type.ts';
import type { Rule, RuleContext } from '../rule.ts';
import { classOf } from '../support/position.ts';

export const phpdocConflict: Rule = {
  code: 'php/phpdoc-conflict',
  severity: 'warning',
  level: 0,
  underKphp: 'dropped',
  explanation:
    'A type in PHPDoc contradicts the native type, so one of them is wrong. The native type is the one that counts. From level 1, a documented type of which only a part is impossible, such as `int|null` on an `int`, is reported too.',
  bad: '/** @param string $id */\nfunction load(int $id): void {}',
  good: '/** @param positive-int $id */\nfunction load(int $id): void {}',
  visit: {
    file(_, context) {
      for (const symbol of context.project.symbols(context.file).functions) checkSignature(symbol, {}, context);
    },
    class(node, context) {
      const selfClass = classOf(context, node);
      if (!selfClass) return;
      for (const method of selfClass.symbol.methods) if (!method.origin) checkSignature(method, { selfClass }, context);
      for (const property of selfClass.symbol.properties) {
        if (!property.origin) check(property, `$${property.name}`, false, { selfClass }, context);
      }
    },
  },
};

function checkSignature(symbol: FunctionSymbol | MethodSymbol, scope: TypeContext, context: RuleContext): void {
  for (const param of symbol.params) {
    // `@param string[] ...$names` is a common way to say `string ...$names`.
    if (!param.isVariadic) check(param, `$${param.name}`, param.default?.text.toLowerCase() === 'null', scope, context);
  }
  check(symbol, 'the result', false, scope, context);
}

function check(
  { type, docType }: Typed,
  subject: string,
  isNullable: boolean,
  scope: TypeContext,
  context: RuleContext,
): void {
  if (!type || !docType) return;
  const { codebase, tree } = context;
  const written = ({ start, end }: TypeNode): string => tree.text.slice(start, end).replace(/\s*[\r\n][\s*]*/g, ' ');
  if (docType.end - docType.start === type.end - type.start && written(docType) === written(type)) return;
  const native = resolveType(codebase, type, scope);
  const claims = atomsOf(resolveType(codebase, docType, scope));
  const impossible = claims.filter((claim) => {
    if (overlaps(codebase, claim, native) || (claim.kind === 'null' && isNullable)) return false;
    // `Item[]` on a collection speaks of what it yields.
    if (isArray(claim) && someAtom(native, isObject)) return false;
    return accepts(codebase, native, claim, { strictTypes: true }) === 'no';
  });
  if (impossible.length === 0 || !isKnown(docType, context) || !isKnown(type, context)) return;
  const message = `PHPDoc gives ${subject} the type ${written(docType)}, but it is declared as ${written(type)}`;
  context.report(docType, message, { level: impossible.length === claims.length ? 0 : 1 });
}

/** An unknown name may be an alias, or a subclass of anything. */
function isKnown(type: TypeNode, { codebase }: RuleContext): boolean {
  const parts = type.kind === 'union' ? type.types : [type.kind === 'nullable' ? type.type : type];
  return parts.every((part) => part.kind !== 'class' || codebase.findClass(part.name)?.isComplete);
}
