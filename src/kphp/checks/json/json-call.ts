import type { RuleInfo } from '../../../base/finding.ts';
import { argumentsOf, type CallOp } from '../../binding/ops.ts';
import type { FunctionContext, KphpCheck } from '../../check.ts';
import { printType } from '../../lattice/print.ts';
import { classesIn, type KphpType } from '../../lattice/type.ts';
import type { KphpClass, KphpField } from '../../program/class.ts';
import { cellOfField } from '../../program/fields.ts';
import { instanceFieldsOf, parentsOf } from '../classes/hierarchy.ts';
import { type Declaration, pointingAt } from '../pointing.ts';
import { type Direction, encoderProblems, fieldSettings } from './settings.ts';

const JSON_CALL: RuleInfo = {
  code: 'kphp/json-call',
  severity: 'error',
  explanation:
    '`JsonEncoder` cannot write or read a class that this call reaches. Tuples, shapes, callables and built-in classes have no JSON form; keys must be distinct; and decoding needs a class without children, since JSON does not say which one is meant. `@kphp-json skip` leaves a property out.',
  bad: 'class Line { /** @var tuple(int, int) */ public $from; function __construct() { $this->from = tuple(0, 0); } }\necho JsonEncoder::encode(new Line());',
  good: 'class Line { /** @var int[] */ public $from = [0, 0]; }\necho JsonEncoder::encode(new Line());',
};

type Refuse = (culprit: Declaration, message: string) => void;

export const jsonCall: KphpCheck = {
  rules: [JSON_CALL],
  ops: {
    call(call, context) {
      const { callee, class: encoder } = call;
      if (!callee?.builtin || callee.owner?.name !== 'JsonEncoder' || !encoder) return;
      const refuse: Refuse = (culprit, message) =>
        context.report(JSON_CALL, context.at(call), message, pointingAt(culprit, 'Declared here'));
      for (const [constant, message] of encoderProblems(encoder)) refuse(constant, message);
      if (callee.name === 'encode' || callee.name === 'decode')
        checkReached(call, encoder, callee.name, context, refuse);
    },
  },
};

function checkReached(
  call: CallOp,
  encoder: KphpClass,
  direction: Direction,
  context: FunctionContext,
  refuse: Refuse,
): void {
  const subject = direction === 'decode' ? call : argumentsOf(call)[0];
  const reached = new Set(subject && context.typeOf(subject).classes);
  for (const each of reached) {
    if (direction === 'decode' && each.isAbstract) {
      refuse(
        each,
        `Cannot decode JSON into the ${each.kind === 'class' ? 'abstract class' : each.kind} ${each.name}; use a concrete class`,
      );
      continue;
    }
    for (const child of each.derived()) reached.add(child);
    const keys = new Map<string, KphpField>();
    for (const field of [each, ...parentsOf(each)].flatMap(instanceFieldsOf)) {
      const { key, isSkipped, needs } = fieldSettings(field, encoder, direction);
      if (isSkipped) continue;
      const type = context.fieldType(field);
      const namesake = keys.get(key);
      keys.set(key, field);
      const problem = needsProblem(needs, type) ?? typeProblem(cellOfField(context.program, field).declared, direction);
      if (problem) refuse(field, `Cannot ${direction} ${field.displayName}: ${problem}`);
      else if (namesake)
        refuse(
          field,
          `${namesake.displayName} and ${field.displayName} both have the JSON key "${key}"; rename one with @kphp-json`,
        );
      else for (const held of classesIn(type)) reached.add(held);
    }
  }
}

function needsProblem(needs: readonly string[], type: KphpType): string | undefined {
  if (type.hasUnknown) return undefined;
  if (needs.includes('array_as_hashmap') && type.kind !== 'array')
    return `array_as_hashmap needs an array, not ${printType(type)}; remove it`;
  const isPlainString = type.kind === 'string' && type.flags === 0;
  return needs.includes('raw_string') && !isPlainString
    ? `raw_string needs a string, not ${printType(type)}; remove it`
    : undefined;
}

function typeProblem(type: KphpType | undefined, direction: Direction): string | undefined {
  if (!type) return undefined;
  if (type.kind === 'array') return typeProblem(type.element, direction);
  const held = type.class;
  if (['tuple', 'shape', 'future', 'futureQueue'].includes(type.kind) || held?.callable || held?.builtin) {
    return `${printType(type)} has no JSON form; use a class of your own, or add @kphp-json skip`;
  }
  if (!held || direction === 'encode' || !(held.isAbstract || held.derived().length > 0)) return undefined;
  return `JSON does not say which kind of ${held.name} to create; use a class without children, or add @kphp-json skip`;
}
