import type { ArrowFunction, Closure, Comment, Expr, Node } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import { Cell } from '../inference/graph.ts';
import { printType } from '../lattice/print.ts';
import { ANY, type KphpType } from '../lattice/type.ts';
import type { KphpClass } from '../program/class.ts';
import { KphpFunction } from '../program/function.ts';
import { SUPERGLOBALS } from '../program/globals.ts';
import { readSignature, type Signature, takesExactly } from '../program/signature.ts';
import { bindFunction, declareParams } from './bind.ts';
import { Binder } from './binder.ts';
import { namedCallable } from './callbacks.ts';
import { bindForwarding } from './dispatch.ts';
import { bindExpr } from './expressions.ts';
import { block, forEffect, makeLocal, makeOp, opaque, variable } from './make.ts';
import type { Body, FunctionOp, Local, Op, VariableOp } from './ops.ts';
import { INVALID_CALLABLE } from './rules.ts';

/** The types that a lambda's untyped parameters and result take from the place that it is given to. */
export interface ExpectedSignature {
  readonly params: readonly (KphpType | undefined)[];
  readonly returns: KphpType | undefined;
}

/** Each lambda is a class of its own, which implements the typed callable that it was given to. */
export function lambdaClass(fn: KphpFunction): KphpClass {
  if (!fn.lambda) throw new Error(`${fn.displayName} is not a lambda`);
  const { classes, interface: implemented } = fn.lambda;
  const interfaces = implemented ? [implemented] : [];
  const known =
    classes.get(implemented) ?? fn.program.newClass({ name: 'closure', kind: 'class', interfaces, lambda: fn });
  classes.set(implemented, known);
  return known;
}

/** Lambdas are told apart by their order in a function, so that they outlive its edits. */
function nextLambda(binder: Binder, node: Node, isStatic: boolean): KphpFunction {
  const { fn: outer, file, tree } = binder;
  const { owner, context, typeArguments } = outer;
  const key = `lambda ${binder.lambdas.length} ${isStatic}`;
  outer.variants ??= new Map();
  const fn =
    outer.variants.get(key) ??
    new KphpFunction(binder.program, {
      kind: 'lambda',
      name: '{closure}',
      owner,
      context,
      outer,
      typeArguments,
      isStatic,
    });
  outer.variants.set(key, fn);
  fn.source = { file, tree, node };
  binder.lambdas.push(fn);
  return fn;
}

/** Fills in the expected types, and keeps each cell whose declaration has not changed. */
function adopt(fn: KphpFunction, own: Signature, expected: ExpectedSignature | undefined): Signature {
  const old = fn.lambda?.signature;
  const cellFor = (
    { role, name, declared }: Cell,
    fallback: KphpType | undefined,
    previous: Cell | undefined,
  ): Cell => {
    const type = declared ?? fallback;
    const isSame = previous?.name === name && previous.declared?.key === type?.key;
    return isSame ? previous : new Cell(role, name, fn, type);
  };
  const params = own.params.map((param, index) => ({
    ...param,
    cell: cellFor(param.cell, param.isVariadic ? undefined : expected?.params[index], old?.params[index]?.cell),
  }));
  return { ...own, params, result: cellFor(own.result, expected?.returns, old?.result) };
}

function create(
  binder: Binder,
  fn: KphpFunction,
  signature: Signature,
  doc: Comment | undefined,
  bind: (inner: Binder) => Body,
): void {
  const { file, tree } = binder;
  const thisAlias = binder.aliases.get('this');
  const facts: NonNullable<KphpFunction['lambda']> = {
    signature,
    doc,
    interface: undefined,
    classes: fn.lambda?.classes ?? new Map(),
    captures: fn.lambda?.captures ?? new Map(),
    body: undefined,
    bind: () => {
      facts.bind = undefined;
      const inner = new Binder(fn, file, tree, binder);
      if (thisAlias) inner.aliases.set('this', thisAlias);
      facts.body = bind(inner);
    },
  };
  fn.lambda = facts;
}

function lambdaOp(binder: Binder, node: Node, fn: KphpFunction, operands: readonly Op[]): FunctionOp {
  return binder.link({ kind: 'lambda', node, operands, use: 'value', term: ANY, function: fn }, fn);
}

export function bindLambda(binder: Binder, node: Expr, expected: ExpectedSignature | undefined, doc?: Comment): Op {
  if (node.kind !== 'closure' && node.kind !== 'arrowFunction') return bindExpr(binder, node);
  const fn = nextLambda(binder, node, node.isStatic);
  const captured = capturedNames(node).map(([name, at]) => variable(at, binder.local(name)));
  const signature = adopt(fn, readSignature(fn, node, node.doc ?? doc), expected);
  create(binder, fn, signature, node.doc ?? doc, (inner) =>
    bindFunction(
      inner,
      node,
      captured.map((each) => capture(inner, each)),
    ),
  );
  return lambdaOp(binder, node, fn, captured);
}

function capture(inner: Binder, { local: outer }: VariableOp): Local {
  const local = makeLocal(outer.name, 'capture');
  local.captured = outer;
  local.className = outer.className;
  inner.locals.set(local.name, local);
  return local;
}

/** The cell in which a lambda gets a captured value. */
export function captureCell(fn: KphpFunction, name: string): Cell {
  const cell = fn.lambda?.captures.get(name) ?? new Cell('variable', name, fn, undefined);
  fn.lambda?.captures.set(name, cell);
  return cell;
}

/** An arrow function captures every variable that it names, even one that it assigns. */
function capturedNames(node: Closure | ArrowFunction): [name: string, at: Node][] {
  if (node.kind === 'closure') return node.uses.map(({ variable: each }) => [each.name, each]);
  const names = new Map<string, Node>();
  walk(node.body, (inner, parent) => {
    const isMemberName = (parent?.kind === 'propertyFetch' || parent?.kind === 'methodCall') && parent.name === inner;
    if (inner.kind === 'variable' && !isMemberName && !names.has(inner.name)) names.set(inner.name, inner);
    if (inner.kind !== 'closure' && inner.kind !== 'arrowFunction') return true;
    for (const [name, at] of capturedNames(inner)) if (!names.has(name)) names.set(name, at);
    return false;
  });
  const isOwn = (name: string): boolean => node.params.some((param) => param.variable.name === name);
  return [...names].filter(([name]) => name !== 'this' && name !== '' && !SUPERGLOBALS.has(name) && !isOwn(name));
}

/** Binds a value that must be callable. A function's name, or an `[$object, 'method']`, becomes a lambda that calls it. */
export function bindAsLambda(binder: Binder, node: Expr, expected: ExpectedSignature | undefined): Op {
  if (node.kind === 'closure' || node.kind === 'arrowFunction') return bindLambda(binder, node, expected);
  const op = bindExpr(binder, node);
  const named = namedCallable(binder, op);
  if (!named) return op;
  const { target, object } = named;
  if (!target) return binder.giveUp(node, [op]);
  const fn = nextLambda(binder, node, false);
  const signature = adopt(fn, { ...target.signature, generics: undefined, hasFaults: false }, undefined);
  create(binder, fn, signature, undefined, (inner) => {
    const params = declareParams(inner);
    const defaults = params.flatMap((local, index) => {
      const { isOptional, cell } = signature.params[index] ?? {};
      const isLeftOut = isOptional && !cell?.isFixed && expected && index >= expected.params.length;
      return isLeftOut ? forEffect(makeOp('default', node, [variable(node, local, 'modify'), opaque(node)])) : [];
    });
    return inner.finish(block(node, [...defaults, bindForwarding(inner, node, params, [target])]), params);
  });
  return lambdaOp(binder, node, fn, object ? [object] : []);
}

/** Binds a value that goes to a place declared as `callable(…):…`. */
export function bindCallable(binder: Binder, node: Expr, expected: KphpClass): Op {
  const op = bindAsLambda(binder, node, expected.callable);
  if (op.kind === 'lambda') implement(binder, op, expected);
  return op;
}

export function implement(binder: Binder, { function: fn, node }: FunctionOp, expected: KphpClass): void {
  if (!fn.lambda || !expected.callable) return;
  fn.lambda.interface = expected;
  const { params } = fn.lambda.signature;
  const count = expected.callable.params.length;
  if (!takesExactly(fn.lambda.signature, count)) {
    const message = `This takes ${params.length} parameter${params.length === 1 ? '' : 's'}, but ${printType(expected.type)} passes ${count}`;
    binder.report(INVALID_CALLABLE, fn.location ?? node, message);
  }
}
