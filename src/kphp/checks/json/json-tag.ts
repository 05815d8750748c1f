import type { RuleInfo } from '../../../base/finding.ts';
import { locate } from '../../../base/span.ts';
import type { CheckContext, KphpCheck } from '../../check.ts';
import type { KphpClass } from '../../program/class.ts';
import { whyNoClass } from '../../program/doc-types.ts';
import { instanceFieldsOf } from '../classes/hierarchy.ts';
import { type Declaration, pointingAt } from '../pointing.ts';
import { JSON_CLASS_ATTRIBUTES, JSON_FIELD_ATTRIBUTES } from '../tags/catalogue.ts';
import {
  attributesOfClass,
  attributesOfField,
  isOn,
  type JsonAttribute,
  listedFields,
  wantedValue,
} from './attributes.ts';

const JSON_TAG: RuleInfo = {
  code: 'kphp/json-tag',
  severity: 'error',
  explanation:
    'A `@kphp-json` tag has an unknown attribute or value, stands in the wrong place, or contradicts another. Each attribute is given once for all encoders, and then once `for` each encoder that differs.',
  bad: '/** @kphp-json rename_policy = kebab */\nclass User { public int $userId = 0; }',
  good: '/** @kphp-json rename_policy = snake_case */\nclass User { public int $userId = 0; }',
};

/** A flattened class is written as its one value, so it has no keys to name or leave out. */
const ABOUT_KEYS: readonly string[] = [
  'rename_policy',
  'visibility_policy',
  'fields',
  'rename',
  'skip',
  'required',
  'skip_if_default',
];

export const jsonTag: KphpCheck = {
  rules: [JSON_TAG],
  class(declared, context) {
    if (declared.kind === 'trait') return;
    const attributes = attributesOfClass(declared);
    const isFlattened = attributes.some((each) => each.name === 'flatten' && isOn(each));
    const check = (
      owner: Declaration,
      list: readonly JsonAttribute[],
      placeProblem: (each: JsonAttribute) => string | undefined,
    ): void => {
      for (const [index, each] of list.entries()) {
        const problem =
          placeProblem(each) ??
          syntaxProblem(each, list.slice(0, index), context) ??
          (isFlattened && ABOUT_KEYS.includes(each.name)
            ? `${each.name} means nothing in a flattened class; remove it`
            : undefined);
        if (problem)
          context.report(JSON_TAG, locate(each.file, each.tag), problem, pointingAt(owner, 'The tag describes this'));
      }
    };
    check(
      declared,
      attributes,
      (each) => unknownIn(JSON_CLASS_ATTRIBUTES, 'a class', each) ?? classProblem(declared, each),
    );
    for (const field of declared.own().fields.values()) {
      check(field, attributesOfField(field), (each) =>
        field.isStatic
          ? 'A static property is never encoded; remove the tag'
          : unknownIn(JSON_FIELD_ATTRIBUTES, 'a property', each),
      );
    }
  },
};

function unknownIn(allowed: readonly string[], place: string, { name }: JsonAttribute): string | undefined {
  return allowed.includes(name)
    ? undefined
    : `"${name}" is no JSON attribute of ${place}; use one of ${allowed.join(', ')}`;
}

function syntaxProblem(
  attribute: JsonAttribute,
  earlier: readonly JsonAttribute[],
  { program }: CheckContext,
): string | undefined {
  const { name, value, encoder, file } = attribute;
  const wanted = wantedValue(name, value);
  if (wanted) return `The JSON attribute ${name} takes ${wanted}`;
  if (encoder !== undefined && !program.findClass(encoder, file)) return whyNoClass(program, encoder, file)[1];
  const namesakes = earlier.filter((each) => each.name === name);
  if (namesakes.some((each) => each.encoder === encoder))
    return `The JSON attribute ${name} is given twice; remove one`;
  return encoder === undefined && namesakes.length > 0
    ? `${name} for all encoders must come first; move this tag up`
    : undefined;
}

function classProblem(declared: KphpClass, attribute: JsonAttribute): string | undefined {
  if (attribute.name === 'fields') {
    const names = listedFields(attribute);
    const repeated = names.find((name, index) => names.indexOf(name) < index);
    if (repeated) return `$${repeated} is listed twice; remove one`;
    const missing = names.find((name) => !declared.own().fields.has(name));
    return missing && `${declared.name} itself declares no $${missing}; remove it from the list`;
  }
  if (attribute.name !== 'flatten' || !isOn(attribute)) return undefined;
  if (attribute.encoder !== undefined) return 'flatten holds for all encoders; remove the for';
  if (instanceFieldsOf(declared).length !== 1)
    return 'A flattened class must have exactly one property; remove flatten, or the others';
  return declared.parent || declared.derived().length > 0
    ? 'A flattened class can have no parent or child; remove flatten'
    : undefined;
}
