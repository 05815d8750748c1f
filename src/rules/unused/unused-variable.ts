import type { Closure, FunctionDeclaration, MethodDeclaration, Node, Variable } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import { classNamesOf, isObject } from '../../types/inspect.ts';
import { someAtom } from '../../types/type.ts';
import type { Rule, RuleContext } from '../rule.ts';
import { calledName, frameOf, isFunctionLike } from '../support/position.ts';

/** Named so on purpose, or seen by PHP or other code. */
const EXEMPT = /^(?:_|unused|ignored?$|dummy$|this$|GLOBALS$)/;

const GUARD = /^[^;(]*(?:scope|lock|guard)(?<!block)/i;

/** Further away, the search for a read would cost more than the walk that it is meant to spare. */
const LOOK_AROUND = 4000;

/** After a variable: more of its name, or an assignment. */
const NO_READ = /\w|\s*=(?!=)/y;
const COMMENT_OR_HEAD = /\/[/*]|#|^\s*\*|\bfunction\b/;

type Owner = FunctionDeclaration | MethodDeclaration | Closure;

interface Usage {
  /** The first assignment of each. */
  readonly written: Map<string, Variable>;
  readonly read: Set<string>;
}

const USAGES = new WeakMap<Owner, Usage>();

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
  visit: {
    assign({ target, end }, context) {
      if (target.kind === 'variable') check(target, end, ownerOf(context), context);
    },
    foreach({ key }, context) {
      if (key?.kind === 'variable') check(key, key.end, ownerOf(context), context);
    },
    closure(closure, context) {
      for (const { variable } of closure.uses) check(variable, variable.end, closure, context);
    },
  },
};

/** An arrow function shares the variables of the function around it. */
function ownerOf({ ancestors }: RuleContext): Owner | undefined {
  const owner = ancestors.findLast((node) => isFunctionLike(node) && node.kind !== 'arrowFunction');
  return owner?.kind === 'function' || owner?.kind === 'method' || owner?.kind === 'closure' ? owner : undefined;
}

function check(variable: Variable, setAt: number, owner: Owner | undefined, context: RuleContext): void {
  const { name } = variable;
  if (!owner?.body) return;
  let usage = USAGES.get(owner);
  if (!usage) {
    const { text } = context.tree;
    if (isPlainlyRead(name, text.slice(setAt, Math.min(owner.end, setAt + LOOK_AROUND)))) return;
    if (owner.params.some((param) => param.variable.name === name)) return;
    // A loop reads it further up, and `global` and `static` name it there.
    if (isPlainlyRead(name, text.slice(Math.max(owner.body.start, variable.start - LOOK_AROUND), variable.start)))
      return;
  }
  usage ??= usageIn(owner, owner.body);
  USAGES.set(owner, usage);
  if (usage.written.get(name) !== variable || usage.read.has(name) || EXEMPT.test(name)) return;
  if (frameOf(context, owner)?.hasDynamicVariables || !context.isIntact(owner) || keepsAlive(variable, context)) return;
  context.report(variable, `$${name} is ${variable.start < owner.body.start ? 'captured' : 'assigned'} but never read`);
}

/** Most variables are read a few lines on, which the text shows without a second walk of the function. */
function isPlainlyRead(name: string, rest: string): boolean {
  const written = `$${name}`;
  for (let at = rest.indexOf(written); at >= 0; at = rest.indexOf(written, at + 1)) {
    NO_READ.lastIndex = at + written.length;
    if (!NO_READ.test(rest) && !COMMENT_OR_HEAD.test(rest.slice(rest.lastIndexOf('\n', at) + 1, at))) return true;
  }
  return false;
}

function usageIn(owner: Owner, body: Node): Usage {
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
