import { internalError } from '../../base/finding.ts';
import { NONE } from '../../base/lists.ts';
import type { ClassDeclaration, FunctionLike, SourceFile } from '../../syntax/tree.ts';
import { NULL, UNKNOWN } from '../lattice/type.ts';
import type { KphpClass } from '../program/class.ts';
import { cellOfField, declaredTypeOfField } from '../program/fields.ts';
import type { KphpFunction } from '../program/function.ts';
import { readSignature } from '../program/signature.ts';
import { Cached } from '../tracking.ts';
import { isWorthAssuming } from './assumptions.ts';
import { Binder } from './binder.ts';
import { bindForwarding, implementationsOf } from './dispatch.ts';
import { bindExpr } from './expressions.ts';
import { noteClassNames } from './generics.ts';
import { block, forEffect, makeLocal, makeOp, opaque, variable } from './make.ts';
import { bindConstantValue } from './members.ts';
import type { Body, Local, Op } from './ops.ts';
import { REDECLARATION } from './rules.ts';
import { bindReturn, bindStatements } from './statements.ts';

/** Stands in for the source of what has none, such as the dispatcher of a typed callable. */
const NO_SOURCE: SourceFile = {
  kind: 'file',
  start: 0,
  end: 0,
  text: '',
  body: [],
  comments: [],
  errors: [],
  phpOnlyRegions: [],
  nameScopes: [],
  strictTypes: false,
};

/** Not for built-ins. A lambda is bound with the function around it. */
export function bodyOf(fn: KphpFunction): Body {
  if (fn.outer) {
    bodyOf(fn.outermost);
    return fn.lambda?.body ?? failedBody(fn);
  }
  fn.body ??= Cached.of(fn.program.tracker, fn, bindSafely, noteStale);
  return fn.body.get();
}

function noteStale(fn: KphpFunction): void {
  fn.program.staleBodies.add(fn);
}

function bindSafely(fn: KphpFunction): Body {
  try {
    return bind(fn);
  } catch (error) {
    return { ...failedBody(fn), findings: [internalError(fn.written?.file ?? '', fn.displayName, error)] };
  }
}

function failedBody(fn: KphpFunction): Body {
  const node = fn.written?.node ?? NO_SOURCE;
  const binder = new Binder(fn, '', NO_SOURCE);
  return binder.finish(forEffect(makeOp('return', node, [binder.giveUp(node)])), []);
}

function bind(fn: KphpFunction): Body {
  const { written, node, owner } = fn;
  if (written) fn.program.declaredIn(written.file);
  const binder = new Binder(fn, written?.file ?? '', written?.tree ?? NO_SOURCE);
  if (binder.tree.errors.length > 0) binder.giveUp(binder.tree);
  if (fn.kind === 'dispatcher') {
    const params = declareParams(binder);
    const forwarding = bindForwarding(
      binder,
      written?.node ?? NO_SOURCE,
      params,
      owner?.callable ? [] : implementationsOf(fn),
    );
    return binder.finish(
      block(forwarding.node, [...(node ? bindDefaults(binder, node, params) : []), forwarding]),
      params,
    );
  }
  if (node) return bindFunction(binder, node, []);
  if (owner && written?.node.kind === 'class') return binder.finish(bindInitializer(binder, owner, written.node), []);
  const statements = bindStatements(binder, binder.tree.body, true);
  const end = forEffect(makeOp('return', binder.tree, [opaque(binder.tree, [], NULL)]));
  return binder.finish(block(binder.tree, [...statements, end]), []);
}

export function declareParams(binder: Binder): Local[] {
  const { fn } = binder;
  return fn.signature.params.map(({ name, cell, byRef }, index) => {
    const local = makeLocal(name, 'parameter');
    local.isReference = byRef;
    const { declared } = cell;
    if (isWorthAssuming(declared) || (fn.kind === 'lambda' && declared && !declared.isEmpty)) local.assumed = declared;
    const node = fn.node?.params[index];
    if (node && binder.locals.get(name)?.storage === 'parameter') {
      binder.reportLate(REDECLARATION, node.variable, `The parameter $${name} is declared twice`);
    }
    binder.locals.set(name, local);
    return local;
  });
}

export function bindFunction(binder: Binder, node: FunctionLike, captures: readonly Local[]): Body {
  const { fn } = binder;
  const { signature } = fn;
  if (signature.hasFaults && fn.origin.signature.hasFaults) readSignature(fn, node, fn.doc, binder.onFault);
  const params = declareParams(binder);
  noteClassNames(binder, params);
  binder.expectedResult = signature.result.declared;
  const statements = bindDefaults(binder, node, params);
  if (node.kind === 'arrowFunction') statements.push(bindReturn(binder, node.body, node.body));
  else if (node.body) {
    for (const statement of bindStatements(binder, node.body.body, true)) statements.push(statement);
    if (statements.at(-1)?.kind !== 'return') statements.push(forEffect(makeOp('return', node, NONE)));
  }
  return binder.finish(block(node, statements), params, captures);
}

function bindDefaults(binder: Binder, node: FunctionLike, params: readonly Local[]): Op[] {
  const defaults: Op[] = [];
  node.params.forEach((param, index) => {
    const local = params[index];
    if (!param.default || !local) return;
    const value = bindExpr(binder, param.default);
    defaults.push(forEffect(makeOp('default', param, [variable(param.variable, local, 'modify'), value])));
  });
  return defaults;
}

function bindInitializer(binder: Binder, owner: KphpClass, node: ClassDeclaration): Op {
  const { program } = binder;
  const { fields, constants } = owner.own();
  const statements: Op[] = [];
  for (const constant of constants.values()) {
    if (constant.written?.file === binder.file)
      statements.push(bindConstantValue(binder, constant, constant.written.node.value));
  }
  for (const field of fields.values()) {
    if (!field.written) continue;
    const {
      file,
      tree,
      node: { item },
    } = field.written;
    // A trait's field is bound where it is written.
    binder.file = file;
    binder.tree = tree;
    binder.field = field;
    const cell = cellOfField(program, field);
    if (cell.declared?.hasUnknown) declaredTypeOfField(program, field, binder.onFault);
    if (!item.default) continue;
    const value = bindExpr(binder, item.default);
    statements.push({ kind: 'initialize', node: item, operands: [value], use: 'effect', term: UNKNOWN, cell, file });
  }
  return block(node, statements);
}
