import { shortName } from '../syntax/names.ts';
import type { Expr, SourceFile } from '../syntax/tree.ts';
import { walk } from '../syntax/walk.ts';

/** How a call's result follows from one of its arguments, which count from 0. */
export type MetaOverride =
  | { readonly kind: 'type' | 'elementType'; readonly argument: number }
  /** From the argument's string value to a type in PHPDoc's syntax. The key '' is the default, and `@` the value. */
  | { readonly kind: 'map'; readonly argument: number; readonly types: ReadonlyMap<string, string> };

/** The overrides in a meta file, by lower-case `function` or `class::method`. */
export function readMetaOverrides(tree: SourceFile): [callee: string, override: MetaOverride][] {
  const overrides: [string, MetaOverride][] = [];
  walk(tree, (node) => {
    if (node.kind !== 'call' || directiveName(node) !== 'override') return true;
    const [target, directive] = node.args.map(({ value }) => value);
    const callee = target && calleeOf(target);
    const override = target && directive && overrideOf(directive, firstNumber(target));
    if (callee && override) overrides.push([callee.toLowerCase(), override]);
    return false;
  });
  return overrides;
}

function directiveName(expr: Expr): string | undefined {
  return expr.kind === 'call' && expr.callee.kind === 'name' ? shortName(expr.callee.resolved) : undefined;
}

function firstArgument(expr: Expr): Expr | undefined {
  return expr.kind === 'call' || expr.kind === 'staticCall' ? expr.args[0]?.value : undefined;
}

function firstNumber(call: Expr): number {
  const argument = firstArgument(call);
  return argument?.kind === 'int' ? argument.value : 0;
}

function calleeOf(expr: Expr): string | undefined {
  if (expr.kind === 'call' && expr.callee.kind === 'name') return expr.callee.fallback ?? expr.callee.resolved;
  if (expr.kind !== 'staticCall' || expr.class.kind !== 'name' || expr.name.kind !== 'identifier') return undefined;
  return `${expr.class.resolved}::${expr.name.name}`;
}

function overrideOf(directive: Expr, argument: number): MetaOverride | undefined {
  const kind = directiveName(directive);
  if (kind === 'type' || kind === 'elementType') return { kind, argument: firstNumber(directive) };
  const table = firstArgument(directive);
  if (kind !== 'map' || table?.kind !== 'array') return undefined;
  const types = new Map<string, string>();
  for (const item of table.items) {
    const key = item?.key && stringOf(item.key);
    const type = item && stringOf(item.value);
    if (key !== undefined && type !== undefined) types.set(key, type);
  }
  return { kind, argument, types };
}

function stringOf(expr: Expr): string | undefined {
  if (expr.kind === 'string') return expr.value;
  if (expr.kind !== 'classConstantFetch' || expr.class.kind !== 'name' || expr.name.kind !== 'identifier')
    return undefined;
  return expr.name.name === 'class' ? expr.class.resolved : undefined;
}
