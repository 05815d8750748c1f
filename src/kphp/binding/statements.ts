import { compact, NONE } from '../../base/lists.ts';
import type {
  Catch,
  Expr,
  Foreach,
  If,
  Node,
  Statement,
  Switch,
  SwitchCase,
  Try,
  Variable,
} from '../../syntax/tree.ts';
import { ANY, MIXED, UNKNOWN } from '../lattice/type.ts';
import type { KphpClass } from '../program/class.ts';
import { docsOf } from '../program/doc-tags.ts';
import { returnsAnything } from '../program/signature.ts';
import type { Binder } from './binder.ts';
import { bindAll, bindCondition, bindExpr } from './expressions.ts';
import { bindInlineDocs } from './inline-docs.ts';
import { bindLambda } from './lambdas.ts';
import { block, convert, forEffect, makeLocal, makeOp, opaque, scalarOf, variable } from './make.ts';
import { aliasOf, bindDefinition, findClass } from './members.ts';
import type { ClassOp, Local, Op } from './ops.ts';
import { REDECLARATION, UNKNOWN_CLASS } from './rules.ts';
import { assignTo, bindTarget } from './targets.ts';

/** `isOutermost` is for a function's own statements, where `if (!$a instanceof B) return;` casts `$a` for the rest. */
export function bindStatements(binder: Binder, nodes: readonly Statement[], isOutermost = false): Op[] {
  const ops: Op[] = [];
  for (const node of nodes) {
    for (const doc of docsOf(node)) bindInlineDocs(binder, node, doc, ops);
    const op = bindStatement(binder, node, isOutermost);
    if (op) ops.push(forEffect(op));
  }
  return ops;
}

function bindBody(binder: Binder, node: Statement): Op {
  return block(node, bindStatements(binder, node.kind === 'block' && !node.docs ? node.body : [node]));
}

function bindEach(binder: Binder, node: Node, exprs: readonly Expr[]): Op {
  return block(node, bindAll(binder, exprs).map(forEffect));
}

function bindStatement(binder: Binder, node: Statement, isOutermost: boolean): Op | undefined {
  switch (node.kind) {
    case 'expressionStatement': {
      const { expr } = node;
      const doc = node.docs?.at(-1);
      const isLambda = expr.kind === 'assign' && (expr.value.kind === 'closure' || expr.value.kind === 'arrowFunction');
      if (!doc || !isLambda || expr.target.kind !== 'variable' || doc.text.includes('@var'))
        return bindExpr(binder, expr);
      return assignTo(binder, expr, expr.target, () => bindLambda(binder, expr.value, undefined, doc));
    }
    case 'echo':
      return makeOp(
        'block',
        node,
        node.operands.map((operand) => forEffect(convert('string', bindExpr(binder, operand)))),
      );
    case 'block':
      return block(node, bindStatements(binder, node.body));
    case 'namespace':
      return block(node, bindStatements(binder, node.body, isOutermost));
    case 'declare':
      return node.body && bindBody(binder, node.body);
    case 'if':
      return bindIf(binder, node, isOutermost);
    case 'while':
      return makeOp('while', node, [bindCondition(binder, node.condition), bindBody(binder, node.body)]);
    case 'doWhile': {
      const body = bindBody(binder, node.body);
      return makeOp('doWhile', node, [bindCondition(binder, node.condition), body]);
    }
    case 'for': {
      const start = bindEach(binder, node, node.init);
      const conditions = node.conditions.map((each) =>
        each === node.conditions.at(-1) ? bindCondition(binder, each) : forEffect(bindExpr(binder, each)),
      );
      return makeOp('for', node, [
        start,
        block(node, conditions),
        bindEach(binder, node, node.steps),
        bindBody(binder, node.body),
      ]);
    }
    case 'foreach':
      return bindForeach(binder, node);
    case 'switch':
      return bindSwitch(binder, node);
    case 'break':
    case 'continue': {
      const levels = node.levels?.kind === 'int' ? node.levels.value : 1;
      return { kind: node.kind, node, operands: NONE, use: 'effect', term: ANY, levels };
    }
    case 'return':
      return bindReturn(binder, node, node.value);
    case 'try':
      return bindTry(binder, node);
    case 'global':
      return makeOp(
        'block',
        node,
        node.variables.flatMap((each) => (each.kind === 'variable' ? bindGlobal(binder, each) : [])),
      );
    case 'static':
      return makeOp(
        'block',
        node,
        node.variables.map((each) => bindStatic(binder, each, each.variable, each.value)),
      );
    case 'unset':
      return makeOp(
        'block',
        node,
        node.operands.map((each) => forEffect(makeOp('unset', each, [bindTarget(binder, each, 'read')]))),
      );
    case 'constants':
      return makeOp(
        'block',
        node,
        node.items.map(({ name, value }) => bindDefinition(binder, name.name, value)),
      );
    case 'inlineHtml':
    case 'goto':
    case 'label':
    case 'use':
    case 'function':
    case 'class':
    case 'haltCompiler':
    case 'emptyStatement':
      return undefined;
  }
}

export function bindReturn(binder: Binder, node: Node, value: Expr | undefined): Op {
  const { fn } = binder;
  const isScript = fn.kind === 'script';
  if (!value || fn.name === '__construct') return forEffect(makeOp('return', node, NONE));
  const op = bindExpr(binder, value, binder.expectedResult);
  const isAnything = (isScript || (fn.isTagged && returnsAnything(fn.doc))) && value.kind !== 'null';
  return forEffect(makeOp('return', node, [isAnything ? opaque(value, [forEffect(op)], MIXED) : op]));
}

function castName(op: Op | undefined): string | undefined {
  if (op?.kind === 'variable') return op.local.name;
  if (op?.kind === 'this') return 'this';
  return op?.kind === 'field' && op.field.isStatic ? aliasOf(op.field) : undefined;
}

/** The cast copy of `$a`, if a condition is just `$a instanceof B`. */
function castLocal(condition: Op | undefined): Local | undefined {
  if (condition?.kind !== 'instanceof') return undefined;
  const name = castName(condition.operands[0]);
  if (name === undefined) return undefined;
  const local = makeLocal(name, 'local');
  local.isCast = true;
  local.assumed = condition.class?.type ?? UNKNOWN;
  return local;
}

function bindIf(binder: Binder, node: If, isOutermost: boolean): Op {
  const operands: Op[] = [];
  for (const branch of node.branches) {
    const condition = bindCondition(binder, branch.condition);
    const cast = castLocal(condition);
    operands.push(
      condition,
      cast ? binder.withAlias(cast, () => bindBody(binder, branch.body)) : bindBody(binder, branch.body),
    );
  }
  if (node.otherwise) operands.push(bindBody(binder, node.otherwise));
  const [condition, body] = operands;
  const isGuard =
    isOutermost && operands.length === 2 && body?.operands.length === 1 && body.operands[0]?.kind === 'return';
  const cast = isGuard && condition?.kind === 'not' ? castLocal(condition.operands[0]) : undefined;
  if (cast) binder.aliases.set(cast.name, cast);
  return makeOp('if', node, compact(operands));
}

function bindForeach(binder: Binder, node: Foreach): Op {
  const source = node.byRef ? bindTarget(binder, node.source, 'read') : bindExpr(binder, node.source);
  const element: Op = { kind: 'element', node: node.value, operands: NONE, use: 'value', term: ANY, source };
  const value = assignTo(binder, node.value, node.value, () => element, false);
  const [target] = value.operands;
  if (node.byRef && target?.kind === 'variable') target.local.isReference = true;
  const { key } = node;
  const writes = key ? [value, assignTo(binder, key, key, () => opaque(key, NONE, MIXED), false)] : [value];
  return makeOp('foreach', node, [source, block(node, writes.map(forEffect)), bindBody(binder, node.body)]);
}

function bindSwitch(binder: Binder, node: Switch): Op {
  const subject = bindExpr(binder, node.subject);
  const tests = node.cases.map(({ test }) => test && bindExpr(binder, test));
  const bindCase = (each: SwitchCase, test: Op | undefined): Op => {
    const body = block(each, bindStatements(binder, each.body));
    return forEffect(makeOp('case', each, test ? [body, test] : [body]));
  };
  if (!isDecidedEarly(subject, node.cases, tests)) {
    return makeOp('switch', node, compact([subject, ...node.cases.map((each, index) => bindCase(each, tests[index]))]));
  }
  const taken =
    node.cases[tests.findIndex((test) => scalarOf(test) === scalarOf(subject))] ?? node.cases.find(({ test }) => !test);
  return makeOp('switch', node, taken ? [subject, bindCase(taken, undefined)] : [subject]);
}

/** A switch on a constant string keeps one case only, which lets a generic function do what fits its class. */
function isDecidedEarly(subject: Op, cases: readonly SwitchCase[], tests: readonly (Op | undefined)[]): boolean {
  const leaves = ({ body }: SwitchCase): boolean => {
    const last = body.at(-1);
    return (
      last?.kind === 'break' ||
      last?.kind === 'return' ||
      (last?.kind === 'expressionStatement' && last.expr.kind === 'throw')
    );
  };
  return (
    typeof scalarOf(subject) === 'string' &&
    cases.length > 1 &&
    cases.every((each, index) => !each.test || (typeof scalarOf(tests[index]) === 'string' && leaves(each)))
  );
}

function bindTry(binder: Binder, node: Try): Op {
  const classes = node.catches.map((each) => caughtClass(binder, each, node));
  const outer = binder.caught;
  binder.hasTry = true;
  binder.caught = [...outer, ...classes.filter((each) => each !== undefined)];
  const body = bindBody(binder, node.body);
  binder.caught = outer;
  const catches = node.catches.map((each, index): ClassOp => {
    const caught = classes[index];
    const local = makeLocal(each.variable?.name ?? '', 'local');
    local.assumed = caught?.type ?? UNKNOWN;
    const operands = [
      variable(each.variable ?? each, local, 'replace'),
      binder.withAlias(local, () => bindBody(binder, each.body)),
    ];
    return { kind: 'catch', node: each, operands, use: 'effect', term: ANY, class: caught };
  });
  const op = makeOp('try', node, [body, ...catches]);
  return node.finally ? makeOp('block', node, [forEffect(op), bindBody(binder, node.finally)]) : op;
}

function caughtClass(binder: Binder, { classes: [name] }: Catch, { start }: Try): KphpClass | undefined {
  const related = [{ file: binder.file, start, end: start + 'try'.length, message: 'For this try' }];
  const caught = name && findClass(binder, name, name.resolved, related);
  if (name && caught?.kind === 'class' && caught.isComplete && !caught.isSubtypeOfName('Throwable')) {
    binder.report(UNKNOWN_CLASS, name, `${caught.name} cannot be caught, since it does not extend Exception or Error`, {
      related,
    });
  }
  return caught;
}

function bindGlobal(binder: Binder, node: Variable): Op {
  const known = binder.locals.get(node.name);
  const local = binder.local(node.name);
  if (known && known.storage !== 'global') {
    binder.reportLate(
      REDECLARATION,
      node,
      `$${node.name} is already a local variable here; put the global statement first`,
    );
  } else binder.makeGlobal(local);
  return forEffect(makeOp('global', node, [forEffect(variable(node, local))]));
}

function bindStatic(binder: Binder, node: Node, name: Variable, value: Expr | undefined): Op {
  const known = binder.locals.get(name.name);
  const local = binder.local(name.name);
  if (binder.fn.kind === 'script')
    binder.reportLate(REDECLARATION, name, 'KPHP has no static variables outside functions');
  else if (known) binder.reportLate(REDECLARATION, name, `$${name.name} is already a variable here`);
  else local.storage = 'static';
  const target = variable(name, local, 'modify');
  const op = value ? makeOp('static', node, [target, bindExpr(binder, value)]) : makeOp('static', node, [target]);
  return forEffect(op);
}
