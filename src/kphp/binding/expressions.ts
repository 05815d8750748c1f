import { compact, NONE } from '../../base/lists.ts';
import { folderOf } from '../../base/paths.ts';
import type { ArrayLiteral, Assign, Expr, Include, MagicConstant, Node, NodeOf, Variable } from '../../syntax/tree.ts';
import { declaredHere } from '../checks/pointing.ts';
import { ANY, FLOAT, INT, type KphpType, MIXED, UNKNOWN } from '../lattice/type.ts';
import { UNTYPED_CALLABLE } from '../program/doc-types.ts';
import { includedPath } from '../program/outline.ts';
import { packOf } from './arguments.ts';
import type { Binder } from './binder.ts';
import { bindCall, bindMethodCall, bindNamedCall, bindNew, bindStaticCall } from './calls.ts';
import { bindForeignField } from './foreign-operations.ts';
import { bindAsLambda, bindCallable, bindLambda } from './lambdas.ts';
import { asBool, convert, literal, makeOp, opaque, operator, variable } from './make.ts';
import { aliasOf, bindClassConstant, bindConstant, bindField, bindStaticField, resolveClass } from './members.ts';
import { bindBinary, bindCompoundAssign, bindUnary, concatenate, update } from './operators.ts';
import type { ClassOp, Op, RequireOp } from './ops.ts';
import { CLASS_ACCESS, GENERIC_ARGUMENT, INVALID_CALL, UNKNOWN_FILE } from './rules.ts';
import { assignTo, bindTarget } from './targets.ts';

export function bindCondition(binder: Binder, node: Expr): Op {
  return asBool(bindExpr(binder, node));
}

/** `expected` is the declared type of the place where the value goes: closures and callable names are cast to it. */
export function bindExpr(binder: Binder, node: Expr, expected?: KphpType): Op {
  const callable = expected?.class?.callable ? expected.class : undefined;
  if (callable && node.kind !== 'ternary') return bindCallable(binder, node, callable);
  if (expected === UNTYPED_CALLABLE && node.kind !== 'ternary') return bindAsLambda(binder, node, undefined);
  switch (node.kind) {
    case 'variable':
      return bindVariable(binder, node);
    case 'int':
      return literal(node, node.value, INT);
    case 'float':
      return literal(node, node.value, FLOAT);
    case 'string':
    case 'bool':
      return literal(node, node.value);
    case 'null':
      return literal(node, null);
    case 'magicConstant':
      return bindMagicConstant(binder, node);
    case 'interpolated':
      return concatenate(node, bindAll(binder, node.parts));
    case 'array':
      return bindArray(binder, node, expected?.kind === 'array' ? expected.element : undefined);
    case 'constant':
      return bindConstant(binder, node);
    case 'classConstantFetch':
      return bindClassConstant(binder, node);
    case 'offset': {
      const base = bindExpr(binder, node.base);
      return makeOp('index', node, node.offset ? [base, bindExpr(binder, node.offset)] : [base]);
    }
    case 'propertyFetch': {
      const object = bindExpr(binder, node.object);
      return binder.assume(object)?.foreign ? bindForeignField(binder, node, object) : bindField(binder, node, object);
    }
    case 'staticPropertyFetch': {
      const op = bindStaticField(binder, node);
      const cast = op.kind === 'field' ? binder.aliases.get(aliasOf(op.field))?.assumed : undefined;
      return cast ? opaque(node, [op], cast) : op;
    }
    case 'call':
      return bindCall(binder, node, expected);
    case 'methodCall':
      return bindMethodCall(binder, node);
    case 'staticCall':
      return bindStaticCall(binder, node);
    case 'new':
      return bindNew(binder, node);
    case 'closure':
    case 'arrowFunction':
      return bindLambda(binder, node, undefined);
    case 'assign':
      return bindAssign(binder, node);
    case 'compoundAssign':
      return bindCompoundAssign(binder, node);
    case 'incDec':
      return update(
        node,
        node.operator === '++' ? '+' : '-',
        bindTarget(binder, node.target, 'read'),
        literal(node, 1),
      );
    case 'unary':
      return bindUnary(binder, node);
    case 'binary':
      return bindBinary(binder, node);
    case 'instanceof': {
      const operands = [bindExpr(binder, node.operand)];
      return classOp(
        'instanceof',
        node,
        operands,
        node.class.kind === 'name' ? resolveClass(binder, node.class) : undefined,
      );
    }
    case 'ternary': {
      if (!node.whenTrue)
        return makeOp('elvis', node, [bindExpr(binder, node.condition), bindExpr(binder, node.whenFalse, expected)]);
      const condition = bindCondition(binder, node.condition);
      return makeOp('ternary', node, [
        condition,
        bindExpr(binder, node.whenTrue, expected),
        bindExpr(binder, node.whenFalse, expected),
      ]);
    }
    case 'cast': {
      const operand = bindExpr(binder, node.operand);
      const isSupported = node.to !== 'object' && node.to !== 'unset' && node.to !== 'void';
      return isSupported ? convert(node.to, operand, node) : binder.giveUp(node, [operand]);
    }
    case 'isset':
      return bindIsset(binder, node);
    case 'empty':
    case 'print':
    case 'exit':
      return bindNamedCall(binder, node, node.kind, node.operand ? [{ node: node.operand }] : []);
    case 'clone':
      return bindClone(binder, node, bindExpr(binder, node.operand));
    case 'throw': {
      const operand = bindExpr(binder, node.operand);
      return binder.link(classOp('throw', node, [operand], binder.assume(operand)?.class), undefined);
    }
    case 'include':
      return bindInclude(binder, node);
    case 'variableVariable':
    case 'eval':
    case 'yield':
    case 'yieldFrom':
    case 'match':
    case 'missing':
      return binder.giveUp(node);
  }
}

// Closures are kept out of `bindExpr`, where their context would be allocated for every expression.

export function bindAll(binder: Binder, nodes: readonly Expr[]): Op[] {
  return nodes.map((node) => bindExpr(binder, node));
}

function bindAssign(binder: Binder, node: Assign): Op {
  return assignTo(binder, node, node.target, (type) => bindExpr(binder, node.value, type));
}

function bindIsset(binder: Binder, node: NodeOf<'isset'>): Op {
  const tests = node.operands.map((operand) => makeOp('isset', operand, [bindExpr(binder, operand)]));
  return tests.length === 1 && tests[0] ? tests[0] : operator('logical', node, '&&', tests);
}

function classOp(kind: ClassOp['kind'], node: Node, operands: readonly Op[], of: ClassOp['class']): ClassOp {
  return { kind, node, operands, use: 'value', term: ANY, class: of };
}

function bindVariable(binder: Binder, node: Variable): Op {
  if (node.name === '') return binder.giveUp(node);
  if (node.name === 'this') return bindThis(binder, node);
  if (packOf(binder, node)) {
    const message = `$${node.name} stands for several typed parameters here; only unpack it with ..., or count() it`;
    return binder.refuse(GENERIC_ARGUMENT, node, message);
  }
  const local = binder.local(node.name);
  return local.className === undefined ? variable(node, local) : literal(node, local.className);
}

export function bindThis(binder: Binder, node: Node): Op {
  const { owner, hasThis } = binder.fn;
  if (!owner || !hasThis) return binder.refuse(CLASS_ACCESS, node, 'There is no $this outside an instance method');
  let term = owner.type;
  let isCast = false;
  for (let each: Binder | undefined = binder; each; each = each.outer) {
    const cast = each.aliases.get('this')?.assumed;
    if (cast && !isCast) [term, isCast] = [cast, true];
    each.usesThis = true;
    if (!each.outer || !each.fn.isStatic) continue;
    binder.report(CLASS_ACCESS, node, 'A static closure has no $this; drop the static', {
      related: declaredHere(each.fn, 'The closure'),
    });
    return opaque(node);
  }
  return { kind: 'this', node, operands: NONE, use: 'value', term };
}

function bindMagicConstant({ file, fn }: Binder, node: MagicConstant): Op {
  if (node.name === '__LINE__') return literal(node, undefined, INT);
  if (node.name === '__CLASS__') return literal(node, fn.owner?.name ?? '');
  if (node.name === '__DIR__') return literal(node, folderOf(file));
  return literal(node, node.name === '__FILE__' ? file : undefined);
}

function bindArray(binder: Binder, node: ArrayLiteral, expected: KphpType | undefined): Op {
  const items: Op[] = [];
  for (const item of node.items) {
    if (!item) continue;
    const pack = item.unpack ? packOf(binder, item.value) : undefined;
    if (pack) {
      items.push(...pack);
      continue;
    }
    const key = item.key && bindExpr(binder, item.key);
    const value = bindExpr(binder, item.value, item.unpack ? undefined : expected);
    if (item.unpack) items.push(makeOp('spread', item, [convert('array', value)]));
    else items.push(key ? makeOp('pair', item, [key, value]) : value);
  }
  return makeOp('array', node, compact(items));
}

function bindClone(binder: Binder, node: Expr, operand: Op): Op {
  const type = binder.assume(operand);
  const cloned = type?.class;
  if (type?.hasUnknown) return binder.giveUp(node, [operand]);
  if (!type?.foreign && (!cloned || cloned.builtin || cloned.lambda || cloned.callable)) {
    const message = cloned
      ? 'KPHP cannot clone closures or built-in objects'
      : 'KPHP cannot tell the class of what is cloned; declare its type';
    return binder.refuse(INVALID_CALL, node, message, [operand]);
  }
  const op = classOp('clone', node, [operand], cloned);
  const hooks = cloned ? [cloned, ...cloned.descendants()].map((each) => each.findMethod('__clone')) : [];
  for (const hook of new Set(hooks)) if (hook) binder.link(op, hook);
  return op;
}

function bindInclude(binder: Binder, node: Include): Op {
  const path = includedPath(node, binder.file);
  if (path !== undefined) return bindRequire(binder, node, path);
  return binder.refuse(
    UNKNOWN_FILE,
    node,
    'KPHP must know the path while compiling; build it from literals and __DIR__ only',
  );
}

export function bindRequire(binder: Binder, node: Node, path: string): Op {
  const { program, file } = binder;
  const files = program.locator.included(path, file);
  if (!files) {
    return binder.refuse(
      UNKNOWN_FILE,
      node,
      `KPHP cannot find ${path}; check the path, or add its folder to kphp.includeDirs`,
    );
  }
  const scripts = files.flatMap((each) => program.scriptOf(each) ?? []);
  const op: RequireOp = {
    kind: 'require',
    node,
    operands: NONE,
    use: 'value',
    term: scripts.length > 0 ? MIXED : UNKNOWN,
    scripts,
  };
  for (const script of scripts) binder.link(op, script);
  return op;
}
