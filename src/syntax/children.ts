import type { Node } from './tree.ts';

type Visit = (child: Node) => void;

function each(nodes: readonly (Node | undefined)[], visit: Visit): void {
  // An index is much faster here than an iterator, which the many sorts of array keep from being optimised away.
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node) visit(node);
  }
}

/** Visits in source order. The arguments of `new class(…)` lie inside the class's span, and come before it. */
export function forEachChild(node: Node, visit: Visit): void {
  switch (node.kind) {
    case 'variable':
    case 'identifier':
    case 'name':
    case 'string':
    case 'int':
    case 'float':
    case 'bool':
    case 'null':
    case 'magicConstant':
    case 'missing':
    case 'builtinHint':
    case 'inlineHtml':
    case 'haltCompiler':
    case 'emptyStatement':
      break;
    case 'argument':
      if (node.name) visit(node.name);
      visit(node.value);
      break;
    case 'expressionStatement':
      visit(node.expr);
      break;
    case 'call':
      visit(node.callee);
      each(node.args, visit);
      break;
    case 'arrayItem':
    case 'yield':
      if (node.key) visit(node.key);
      if (node.value) visit(node.value);
      break;
    case 'binary':
      visit(node.left);
      visit(node.right);
      break;
    case 'assign':
    case 'compoundAssign':
      visit(node.target);
      visit(node.value);
      break;
    case 'file':
    case 'block':
      each(node.body, visit);
      break;
    case 'propertyFetch':
      visit(node.object);
      visit(node.name);
      break;
    case 'methodCall':
      visit(node.object);
      visit(node.name);
      each(node.args, visit);
      break;
    case 'offset':
      visit(node.base);
      if (node.offset) visit(node.offset);
      break;
    case 'if':
      each(node.branches, visit);
      if (node.otherwise) visit(node.otherwise);
      break;
    case 'ifBranch':
    case 'while':
      visit(node.condition);
      visit(node.body);
      break;
    case 'return':
      if (node.value) visit(node.value);
      break;
    case 'array':
      each(node.items, visit);
      break;
    case 'constants':
      each(node.attributes, visit);
      each(node.items, visit);
      break;
    case 'unary':
    case 'cast':
    case 'empty':
    case 'clone':
    case 'include':
    case 'eval':
    case 'exit':
    case 'print':
    case 'throw':
    case 'yieldFrom':
      if (node.operand) visit(node.operand);
      break;
    case 'isset':
    case 'echo':
    case 'unset':
      each(node.operands, visit);
      break;
    case 'constant':
    case 'variableVariable':
      visit(node.name);
      break;
    case 'staticPropertyFetch':
    case 'classConstantFetch':
      visit(node.class);
      visit(node.name);
      break;
    case 'staticCall':
      visit(node.class);
      visit(node.name);
      each(node.args, visit);
      break;
    case 'new':
      if (node.class.kind !== 'class') visit(node.class);
      each(node.args, visit);
      if (node.class.kind === 'class') visit(node.class);
      break;
    case 'interpolated':
      each(node.parts, visit);
      break;
    case 'ternary':
      visit(node.condition);
      if (node.whenTrue) visit(node.whenTrue);
      visit(node.whenFalse);
      break;
    case 'incDec':
      visit(node.target);
      break;
    case 'instanceof':
      visit(node.operand);
      visit(node.class);
      break;
    case 'parameter':
      each(node.attributes, visit);
      if (node.type) visit(node.type);
      visit(node.variable);
      if (node.default) visit(node.default);
      each(node.hooks, visit);
      break;
    case 'function':
    case 'method':
    case 'closure':
    case 'arrowFunction':
      each(node.attributes, visit);
      if (node.kind === 'function' || node.kind === 'method') visit(node.name);
      each(node.params, visit);
      if (node.kind === 'closure') each(node.uses, visit);
      if (node.returnType) visit(node.returnType);
      if (node.body) visit(node.body);
      break;
    case 'closureUse':
      visit(node.variable);
      break;
    case 'nullableHint':
      visit(node.type);
      break;
    case 'unionHint':
    case 'intersectionHint':
      each(node.types, visit);
      break;
    case 'match':
      visit(node.subject);
      each(node.arms, visit);
      break;
    case 'matchArm':
      if (node.conditions) each(node.conditions, visit);
      visit(node.body);
      break;
    case 'doWhile':
      visit(node.body);
      visit(node.condition);
      break;
    case 'for':
      each(node.init, visit);
      each(node.conditions, visit);
      each(node.steps, visit);
      visit(node.body);
      break;
    case 'foreach':
      visit(node.source);
      if (node.key) visit(node.key);
      visit(node.value);
      visit(node.body);
      break;
    case 'switch':
      visit(node.subject);
      each(node.cases, visit);
      break;
    case 'switchCase':
      if (node.test) visit(node.test);
      each(node.body, visit);
      break;
    case 'break':
    case 'continue':
      if (node.levels) visit(node.levels);
      break;
    case 'try':
      visit(node.body);
      each(node.catches, visit);
      if (node.finally) visit(node.finally);
      break;
    case 'catch':
      each(node.classes, visit);
      if (node.variable) visit(node.variable);
      visit(node.body);
      break;
    case 'global':
    case 'static':
      each(node.variables, visit);
      break;
    case 'staticVariable':
      visit(node.variable);
      if (node.value) visit(node.value);
      break;
    case 'goto':
    case 'label':
      visit(node.label);
      break;
    case 'declare':
      each(node.directives, visit);
      if (node.body) visit(node.body);
      break;
    case 'namespace':
      if (node.name) visit(node.name);
      each(node.body, visit);
      break;
    case 'use':
      if (node.prefix) visit(node.prefix);
      each(node.items, visit);
      break;
    case 'useItem':
      visit(node.name);
      if (node.alias) visit(node.alias);
      break;
    case 'attribute':
      visit(node.name);
      each(node.args, visit);
      break;
    case 'constantItem':
      visit(node.name);
      visit(node.value);
      break;
    case 'class':
      each(node.attributes, visit);
      if (node.name) visit(node.name);
      if (node.backingType) visit(node.backingType);
      if (node.parent) visit(node.parent);
      each(node.interfaces, visit);
      each(node.members, visit);
      break;
    case 'properties':
    case 'classConstants':
      each(node.attributes, visit);
      if (node.type) visit(node.type);
      each(node.items, visit);
      break;
    case 'propertyItem':
      visit(node.name);
      if (node.default) visit(node.default);
      each(node.hooks, visit);
      break;
    case 'propertyHook':
      each(node.attributes, visit);
      visit(node.name);
      each(node.params, visit);
      if (node.body) visit(node.body);
      break;
    case 'enumCase':
      each(node.attributes, visit);
      visit(node.name);
      if (node.value) visit(node.value);
      break;
    case 'traitUse':
      each(node.traits, visit);
      each(node.adaptations, visit);
      break;
    case 'traitAdaptation':
      if (node.trait) visit(node.trait);
      visit(node.method);
      each(node.insteadOf, visit);
      if (node.alias) visit(node.alias);
      break;
    default:
      node satisfies never;
  }
}
