import { compact } from '../../base/lists.ts';
import { isRelativeClassName } from '../../syntax/names.ts';
import type { Call, Expr, MethodCall, New, Node, StaticCall } from '../../syntax/tree.ts';
import { ANY, type KphpType } from '../lattice/type.ts';
import type { KphpClass } from '../program/class.ts';
import type { KphpFunction } from '../program/function.ts';
import { globalName } from '../program/outline.ts';
import { abandon, bindArguments, type PendingArgument, pendingArguments, spanOfCall } from './arguments.ts';
import type { Binder } from './binder.ts';
import { dispatched } from './dispatch.ts';
import { bindExpr, bindThis } from './expressions.ts';
import { bindForeignCall } from './foreign-operations.ts';
import { reify } from './generics.ts';
import { bindIntrinsic } from './intrinsics.ts';
import { constantString, opaque } from './make.ts';
import { classOfReceiver, classOfScope, memberName, missingMember, resolveClass } from './members.ts';
import type { CallOp, Op } from './ops.ts';
import { reportUnknownFunction } from './replacements.ts';
import { ARGUMENT_COUNT, INVALID_CALL, INVALID_CALLABLE, UNKNOWN_CLASS } from './rules.ts';

interface CallSite {
  readonly receiver?: Op | undefined;
  readonly class?: KphpClass | undefined;
  readonly isNew?: boolean;
  readonly isVirtual?: boolean;
}

function finishCall(
  binder: Binder,
  node: Node,
  declared: KphpFunction,
  args: readonly PendingArgument[],
  site: CallSite,
): Op {
  const { receiver } = site;
  const copy = declared.signature.generics ? reify(binder, node, declared, args) : declared;
  const callee = copy && site.isVirtual ? dispatched(copy) : copy;
  const isForked = binder.isForked;
  binder.isForked = false;
  const operands = callee && bindArguments(binder, node, callee, args);
  binder.isForked = isForked;
  if (!callee || !operands) return abandon(binder, node, args, receiver);
  const op: CallOp = {
    kind: 'call',
    node,
    operands: compact(receiver ? [receiver, ...operands] : operands),
    use: 'value',
    term: ANY,
    callee,
    hasReceiver: receiver !== undefined,
    class: site.class,
    isNew: site.isNew === true,
  };
  const returns = callee.builtin?.returns;
  if (returns?.kind === 'instanceNamedBy') checkClassName(binder, operands[returns.index]);
  return binder.link(op, callee);
}

function checkClassName(binder: Binder, argument: Op | undefined): void {
  const name = constantString(argument);
  if (!argument || binder.program.findClass(name ?? '', binder.file)) return;
  const inner = argument.kind === 'convert' ? argument.operands[0] : argument;
  if (binder.assume(inner)?.hasUnknown) return;
  const message =
    name === undefined
      ? 'KPHP must know this class while compiling; write Name::class'
      : `KPHP cannot find the class ${name}; write Name::class, which loads it`;
  binder.report(UNKNOWN_CLASS, argument.node, message);
}

export function bindCall(binder: Binder, node: Call, expected: KphpType | undefined): Op {
  if (node.isFirstClassCallable) return binder.giveUp(node);
  if (node.callee.kind !== 'name') return bindInvocation(binder, node, node.callee);
  const name = globalName(node.callee);
  const args = pendingArguments(binder, node.args);
  const special =
    bindIntrinsic(binder, node, name, args, expected) ??
    (name.startsWith('ffi_') ? bindForeignCall(binder, node, name, args) : undefined);
  return special ?? bindNamedCall(binder, node, name, args);
}

export function bindNamedCall(binder: Binder, node: Node, name: string, args: readonly PendingArgument[]): Op {
  const callee = binder.program.findFunction(name, binder.file);
  if (callee) return finishCall(binder, node, callee, args, {});
  reportUnknownFunction(binder, node, name);
  return abandon(binder, node, args);
}

/** What `$value(…)` calls. */
export function invokedBy(type: KphpType | undefined): KphpFunction | undefined {
  const owner = type?.class;
  return owner?.callable ? owner.members.methods.get('__invoke') : owner?.lambda;
}

function bindInvocation(binder: Binder, node: Call, calleeNode: Expr): Op {
  const receiver = bindExpr(binder, calleeNode);
  const args = pendingArguments(binder, node.args);
  const type = binder.assume(receiver);
  const callee = invokedBy(type);
  if (callee) return finishCall(binder, node, callee, args, { receiver });
  if (!type?.hasUnknown) {
    const advice = 'declare it as callable(…):…, or choose the function with a switch';
    binder.report(
      INVALID_CALLABLE,
      calleeNode,
      `KPHP cannot tell that this is a closure, and calls nothing by name; ${advice}`,
    );
  }
  return abandon(binder, node, args, receiver);
}

export function bindMethodCall(binder: Binder, node: MethodCall): Op {
  const isForked = binder.isForked;
  binder.isForked = false;
  const receiver = bindExpr(binder, node.object);
  binder.isForked = isForked;
  const args = pendingArguments(binder, node.args);
  const name = memberName(node.name);
  if (name === undefined || node.isFirstClassCallable) return abandon(binder, node, args, receiver);
  if (binder.assume(receiver)?.foreign)
    return bindForeignCall(binder, node, name, args, receiver) ?? abandon(binder, node, args, receiver);
  const owner = classOfReceiver(binder, receiver, node.name);
  const method = name === '__invoke' && owner?.lambda ? owner.lambda : owner?.findMethod(name);
  if (method && (!method.isStatic || method.lambda)) {
    return finishCall(binder, node, method, args, { receiver, class: owner, isVirtual: !method.lambda });
  }
  if (method) binder.report(INVALID_CALL, node.name, `${method.displayName} is static; call it with ::`);
  else if (owner) missingMember(binder, owner, node.name, `method ${name}()`);
  return abandon(binder, node, args, receiver);
}

/** The copy of a static method in which `static` means `context`. */
export function inContext(method: KphpFunction, context: KphpClass | undefined): KphpFunction {
  const isCopied = context && context !== method.owner && method.kind !== 'builtin';
  return isCopied ? method.variant(`static ${context.id}`, { context }) : method;
}

export function bindStaticCall(binder: Binder, node: StaticCall): Op {
  const owner = classOfScope(binder, node.class);
  const args = pendingArguments(binder, node.args);
  if (!owner || node.name.kind !== 'identifier' || node.name.name === '' || node.isFirstClassCallable)
    return abandon(binder, node, args);
  const { fn } = binder;
  const { name } = node.name;
  const foreign = owner.name === 'FFI' ? bindForeignCall(binder, node, `FFI::${name}`, args) : undefined;
  if (foreign) return foreign;
  const method = owner.findMethod(name);
  const isOnThis = fn.hasThis && fn.owner?.isSubtypeOf(owner) === true;
  if (name === '__construct' && isOnThis && (!method || method.isAbstract))
    return construct(binder, node, owner, args, false);
  if (!method) missingMember(binder, owner, node.name, `method ${name}()`);
  else if (method.isAbstract)
    binder.report(INVALID_CALL, node.name, `${method.displayName} is abstract, so it cannot be called here`);
  else if (method.isStatic) {
    const isRelative = node.class.kind === 'name' && isRelativeClassName(node.class.resolved);
    if (node.class.kind !== 'name') requireNamed(binder, node, method);
    return finishCall(binder, node, inContext(method, isRelative ? fn.context : owner), args, { class: owner });
  } else if (isOnThis)
    return finishCall(binder, node, method, args, { receiver: bindThis(binder, node.class), class: owner });
  else binder.report(INVALID_CALL, node.name, `${method.displayName} is not static; call it on an object with ->`);
  return abandon(binder, node, args);
}

/** The compiler skips a function that no code calls by its name, unless it is told not to. */
export function requireNamed(binder: Binder, node: Node, target: KphpFunction): void {
  const { owner, name, kind, isStatic } = target;
  if (kind === 'builtin' || (owner && (!isStatic || target.isFromTrait))) return;
  if (binder.program.isRequired(owner ? `${owner.name}::${name}` : name)) return;
  if (binder.program.isSingleProgram || target.written?.file === binder.file) {
    binder.report(
      INVALID_CALLABLE,
      node,
      `${target.displayName} is only named at run time, so KPHP skips it; mark it with @kphp-required`,
    );
  }
}

export function bindNew(binder: Binder, node: New): Op {
  const args = pendingArguments(binder, node.args);
  if (node.class.kind === 'class') return abandon(binder, node, args);
  const isMemcache = node.class.kind === 'name' && node.class.text === 'Memcache';
  const created =
    node.class.kind === 'name' && isMemcache
      ? resolveClass(binder, node.class, 'McMemcache')
      : classOfScope(binder, node.class);
  if (!created) return abandon(binder, node, args);
  if (created.isAbstract) {
    binder.report(
      INVALID_CALL,
      node.class,
      `${created.name} is ${created.kind === 'interface' ? 'an interface' : 'abstract'}, so it cannot be created`,
    );
    return abandon(binder, node, args);
  }
  const method = created.findMethod('__construct');
  if (!method || method.isAbstract) return construct(binder, node, created, args, true);
  const op = finishCall(binder, node, method, args, { class: created, isNew: true });
  return op.kind === 'call' ? op : opaque(node, [op], created.type);
}

/** The call of the constructor that KPHP makes for a class that has none. */
function construct(
  binder: Binder,
  node: Node,
  created: KphpClass,
  args: readonly PendingArgument[],
  isNew: boolean,
): Op {
  if (args.length > 0 && created.isComplete) {
    binder.report(ARGUMENT_COUNT, spanOfCall(node), `${created.name} has no constructor, so it takes no arguments`);
  }
  const operands = args.length > 0 ? abandon(binder, node, args).operands : [];
  const op: CallOp = {
    kind: 'call',
    node,
    operands,
    use: 'value',
    term: ANY,
    callee: undefined,
    hasReceiver: false,
    class: created,
    isNew,
  };
  return binder.link(op, undefined);
}
