import type { PropertySymbol } from '../../index/symbols.ts';
import type { PropertyFetch, Statement } from '../../syntax/tree.ts';
import type { RuleContext } from '../rule.ts';
import { enclosingClass, enclosingFunction } from '../support/position.ts';

/** Whether the fetch is of `$this`, and the class's own constructor has surely set the property by then. */
export function isSetByConstructor(fetch: PropertyFetch, symbol: PropertySymbol, context: RuleContext): boolean {
  const owner = enclosingClass(context);
  if (fetch.object.kind !== 'variable' || fetch.object.name !== 'this') return false;
  if (!owner || symbol.file !== context.file || symbol.start < owner.start || symbol.end > owner.end) return false;
  if (symbol.origin === 'promoted') return true;
  const maker = owner.members.find((each) => each.kind === 'method' && each.name.name.toLowerCase() === '__construct');
  if (maker?.kind !== 'method' || !maker.body) return false;
  const limit = enclosingFunction(context) === maker ? fetch.start : Infinity;
  const sets = (statement: Statement): boolean => {
    if (statement.kind === 'block') return statement.body.some(sets);
    if (statement.end > limit) return false;
    if (statement.kind === 'if') {
      return (
        statement.otherwise !== undefined &&
        sets(statement.otherwise) &&
        statement.branches.every(({ body }) => sets(body))
      );
    }
    if (statement.kind !== 'expressionStatement' || statement.expr.kind !== 'assign') return false;
    const { start, end } = statement.expr.target;
    return context.tree.text.slice(start, end) === `$this->${symbol.name}`;
  };
  return sets(maker.body);
}
