import type { Expr, FunctionLike } from '../../syntax/tree.ts';
import { someAtom } from '../../types/type.ts';
import type { Rule, RuleContext } from '../rule.ts';
import { functionName, keywordOf } from '../support/describe.ts';
import { findMismatch } from '../support/mismatch.ts';
import { enclosingFunction, frameOf } from '../support/position.ts';

export const returnType: Rule = {
  code: 'php/return-type',
  severity: 'error',
  level: 0,
  underKphp: 'dropped',
  explanation:
    'A returned value does not fit the return type. The levels are those of `php/argument-type`. A `void` function may not return a value, a function with any other type must, and a `never` function may not return at all.',
  bad: 'function names(): array {\n  return null;\n}',
  good: 'function names(): array {\n  return [];\n}',
  visit: {
    return(statement, context) {
      const owner = enclosingFunction(context);
      if (!owner || owner.kind === 'propertyHook' || owner.isGenerator) return;
      const hint = owner.returnType;
      const keyword = hint?.kind === 'builtinHint' ? hint.name : undefined;
      const { value } = statement;
      const name = (): string => functionName(owner, context);
      if (keyword === 'never') {
        context.report(keywordOf(context.tree, statement), `Cannot return from ${name()}, which is declared never`);
      } else if (keyword === 'void') {
        if (value) context.report(value, `Cannot return a value from ${name()}, which is declared void`);
      } else if (value) checkValue(value, owner, context);
      else if (hint) {
        const type = context.tree.text.slice(hint.start, hint.end);
        context.report(keywordOf(context.tree, statement), `Cannot return nothing from ${name()}; return ${type}`);
      }
    },
    arrowFunction(owner, context) {
      if (owner.returnType && !owner.isGenerator) checkValue(owner.body, owner, context);
    },
  },
};

function checkValue(value: Expr, owner: FunctionLike, context: RuleContext): void {
  if (!owner.returnType && (context.settings.level === 0 || owner.kind === 'closure')) return;
  const signature = frameOf(context, owner)?.signature;
  if (!signature?.hasDeclaredReturn || signature.nativeReturn?.kind === 'never') return;
  // `return f();` is a usual way to leave a function that is only documented as void.
  if (someAtom(signature.returns, ({ kind }) => kind === 'void') && context.flow.typeOf(value).kind === 'mixed') return;
  const coercion = { strictTypes: context.tree.strictTypes };
  const mismatch = findMismatch(context, value, {
    native: signature.nativeReturn,
    declared: signature.returns,
    coercion,
  });
  if (!mismatch) return;
  const { given, expected, advice, level } = mismatch;
  context.report(
    value,
    `Cannot return ${given} from ${functionName(owner, context)}, which returns ${expected}${advice}`,
    { level },
  );
}
