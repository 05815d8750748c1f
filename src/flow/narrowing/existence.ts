// Checks that a class, function, constant, member, extension or PHP version is there.
import type { Expr } from '../../syntax/tree.ts';
import { fieldOf } from '../../types/arrays.ts';
import { intersect, subtract } from '../../types/narrow.ts';
import { truthOf } from '../../types/truthiness.ts';
import { BOOL, CLASS_STRING, classStringOf, intLiteral, MIXED, OBJECT, objectOf, type Type } from '../../types/type.ts';
import { mapAtoms, union } from '../../types/union.ts';
import { stringValueOf } from '../../types/values.ts';
import type { Analyser } from '../analyser.ts';
import type { GuardKind } from '../result.ts';
import { instanceOf } from '../symbols/callables.ts';
import { type Change, narrow } from './narrow.ts';

interface CheckedCall {
  readonly analyser: Analyser;
  readonly first: Expr;
  readonly args: readonly Expr[];
  /** The truth of the result, if `change` settles it. */
  readonly outcome: boolean | undefined;
  readonly change: Change;
}

type Check = (call: CheckedCall) => void;

function guard(analyser: Analyser, kind: GuardKind, name: Type): void {
  analyser.scope.guards = analyser.scope.guards.with(kind, stringValueOf(name));
}

function named(kind: GuardKind, proved?: Type): Check {
  return ({ analyser, first, outcome }) => {
    if (!outcome) return;
    guard(analyser, kind, analyser.typeOf(first));
    if (proved)
      narrow(analyser, first, (type) =>
        type.kind === 'string' && type.value !== undefined ? type : intersect(analyser.codebase, type, proved),
      );
  };
}

function member(kind: 'method' | 'property'): Check {
  return ({ analyser, first, args: [, nameNode], outcome }) => {
    if (!outcome || !nameNode) return;
    guard(analyser, kind, analyser.typeOf(nameNode));
    const name = stringValueOf(analyser.typeOf(nameNode));
    if (name === undefined) return;
    const having: Type = { kind: 'intersection', types: [OBJECT, { kind: 'hasMember', member: kind, name }] };
    narrow(analyser, first, (type) => intersect(analyser.codebase, type, union(having, CLASS_STRING)));
  };
}

const isCallable: Check = ({ analyser, first, outcome }) => {
  const type = analyser.typeOf(first);
  if (!outcome) return;
  if (type.kind === 'shape') guard(analyser, 'method', fieldOf(type.fields, 1)?.type ?? MIXED);
  const [head, method] = stringValueOf(type)?.split('::') ?? [];
  const { scope } = analyser;
  if (head)
    scope.guards = method
      ? scope.guards.with('class', head).with('method', method)
      : scope.guards.with('function', head);
};

/** `is_a` takes a class's name only if told to, and `is_subclass_of` unless told not to. */
function instanceCheck(takesNames: boolean): Check {
  return ({ analyser, first, args: [, className, allowsNames], outcome }) => {
    if (!className || outcome === undefined) return;
    const { codebase } = analyser;
    const instance = mapAtoms(instanceOf(analyser.typeOf(className)), (atom) =>
      atom.kind === 'mixed' ? OBJECT : atom,
    );
    const withNames = (allowsNames ? truthOf(analyser.typeOf(allowsNames)) : takesNames) !== false;
    const proved = withNames ? union(instance, mapAtoms(instance, classStringOf)) : instance;
    if (outcome)
      narrow(analyser, first, (type) => intersect(codebase, type, proved), analyser.record.doubtOf(className));
    else if (!takesNames && stringValueOf(analyser.typeOf(className)))
      narrow(analyser, first, (type) => subtract(codebase, type, proved));
  };
}

function isPhpVersion(analyser: Analyser, expr: Expr): boolean {
  if (expr.kind === 'call')
    return expr.args.length === 0 && analyser.record.calleeOf(expr)?.signature.symbol?.name === 'phpversion';
  return analyser.record.constants.get(expr)?.name === 'PHP_VERSION';
}

/** For each operator, whether it holds when the first version is older, the same and newer. */
const VERSION_OPERATORS: ReadonlyMap<string, readonly boolean[]> = new Map([
  ['<', [true, false, false]],
  ['lt', [true, false, false]],
  ['<=', [true, true, false]],
  ['le', [true, true, false]],
  ['>', [false, false, true]],
  ['gt', [false, false, true]],
  ['>=', [false, true, true]],
  ['ge', [false, true, true]],
]);

const versionCompare: Check = ({ analyser, first, args: [, second, operator], change }) => {
  const isMirrored = second !== undefined && isPhpVersion(analyser, second);
  if (!second || !(isMirrored || isPhpVersion(analyser, first))) return;
  const parts = /^(\d+)(?:\.(\d+))?(?:\.(\d+))?/.exec(
    stringValueOf(analyser.typeOf(isMirrored ? first : second)) ?? '',
  );
  if (!parts) return;
  const version = Number(parts[1]) * 10000 + Number(parts[2] ?? 0) * 100 + Number(parts[3] ?? 0);
  const outcome = truthOf(change(BOOL));
  const possible = operator
    ? VERSION_OPERATORS.get(stringValueOf(analyser.typeOf(operator)) ?? '')?.map(
        (holds) => outcome === undefined || holds === outcome,
      )
    : [-1, 0, 1].map((order) => change(intLiteral(order)).kind !== 'never');
  if (!possible) return;
  const [older, same, newer] = isMirrored ? possible.toReversed() : possible;
  analyser.scope.guards = analyser.scope.guards.withVersions(
    older ? 0 : version,
    newer ? Infinity : version - (same ? 0 : 1),
  );
};

export const EXISTENCE_CHECKS: ReadonlyMap<string, Check> = new Map([
  ['class_exists', named('class', CLASS_STRING)],
  ['interface_exists', named('class', CLASS_STRING)],
  ['trait_exists', named('class', CLASS_STRING)],
  ['enum_exists', named('class', classStringOf(objectOf('UnitEnum')))],
  ['function_exists', named('function')],
  ['defined', named('constant')],
  ['extension_loaded', named('extension')],
  ['method_exists', member('method')],
  ['property_exists', member('property')],
  ['is_callable', isCallable],
  ['is_a', instanceCheck(false)],
  ['is_subclass_of', instanceCheck(true)],
  ['version_compare', versionCompare],
]);
