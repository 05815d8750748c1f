import type { Closure, FunctionDeclaration, MethodDeclaration, Node, Variable } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import { classNamesOf, isObject } from '../../types/inspect.ts';
import { someAtom } from '../../types/type.ts';
import { type Rule, type RuleContext, visitEach } from '../rule.ts';
import { calledName, frameOf } from '../support/position.ts';

/** Named so on purpose, or seen by PHP or other code. */
const EXEMPT = /^(?:_|unused|ignored?$|dummy$|this$|GLOBALS$)/;

const GUARD = /^[^;(]*(?:scope|lock|guard)(?<!block)/i;

interface Usage {
  /** The first assignment of each. */
  readonly written: Map<string, Variable>;
  readonly read: Set<string>;
}

export const unusedVariable: Rule = {
  code: 'php/unused-variable',
  severity: 'hint',
  level: 0,
  underKphp: 'kept',
  tag: 'unnecessary',
  explanation:
    'A local variable is assigned or captured, but never read. Remove it, or start its name with `_` if it is there on purpose. Parameters, `foreach` values, `catch` variables and objects that act when they are destroyed, such as locks, are left alone.',
  bad: 'function total(array $prices): int {\n  $count = count($prices);\n  return array_sum($prices);\n}',
  good: 'function total(array $prices): int {\n  return array_sum($prices);\n}',
  visit: visitEach(['function', 'method', 'closure'], (node, context) => {
    if (!node.body || frameOf(context, node)?.hasDynamicVariables || !context.isIntact(node)) return;
    const { written, read } = usageIn(node, node.body);
    const captured = node.kind === 'closure' ? node.uses.map(({ variable }) => variable) : [];
    for (const variable of written.values()) {
      if (read.has(variable.name) || EXEMPT.test(variable.name) || keepsAlive(variable, context)) continue;
      context.report(
        variable,
        `$${variable.name} is ${captured.includes(variable) ? 'captured' : 'assigned'} but never read`,
      );
    }
  }),
};

function usageIn(owner: FunctionDeclaration | MethodDeclaration | Closure, body: Node): Usage {
  const written = new Map<string, Variable>();
  // `func_get_args` sees what is assigned to a parameter, and so does the caller if it is a reference.
  const read = new Set(owner.params.map(({ variable }) => variable.name));
  const targets = new Set<Node>();
  for (const { variable, byRef } of owner.kind === 'closure' ? owner.uses : []) {
    if (byRef) read.add(variable.name);
    else written.set(variable.name, variable);
  }
  walk(body, (node, parent) => {
    switch (node.kind) {
      case 'variable': {
        const isWrite = (parent?.kind === 'assign' && parent.target === node && !parent.byRef) || targets.has(node);
        if (!isWrite) read.add(node.name);
        else if (!written.has(node.name)) written.set(node.name, node);
        return true;
      }
      case 'argument':
        // `f($strict = true)` labels an argument.
        if (node.value.kind === 'assign' && node.value.target.kind === 'variable') read.add(node.value.target.name);
        return true;
      case 'foreach':
        if (node.key) targets.add(node.key);
        return true;
      case 'closure':
        for (const { variable } of node.uses) read.add(variable.name);
        return false;
      case 'call':
        if (calledName(node) !== 'compact') return true;
        for (const { value } of node.args) if (value.kind === 'string') read.add(value.value);
        return true;
      default:
        return node.kind !== 'function' && node.kind !== 'class';
    }
  });
  return { written, read };
}

/** It holds an object until the function ends, going by the object's destructor or by the words of the assignment. */
function keepsAlive(variable: Variable, { flow, codebase, tree }: RuleContext): boolean {
  const type = flow.typeOf(variable);
  if (classNamesOf(type).some((name) => codebase.findClass(name)?.findMethod('__destruct'))) return true;
  return (
    someAtom(type, (atom) => atom.kind === 'mixed' || isObject(atom)) &&
    GUARD.test(tree.text.slice(variable.start, variable.end + 100))
  );
}
