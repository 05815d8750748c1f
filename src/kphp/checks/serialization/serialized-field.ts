import type { RuleInfo } from '../../../base/finding.ts';
import { locate } from '../../../base/span.ts';
import type { CheckContext, KphpCheck } from '../../check.ts';
import { classesIn } from '../../lattice/type.ts';
import type { KphpClass, KphpField } from '../../program/class.ts';
import { findTag, type KphpTag } from '../../program/doc-tags.ts';
import { docTagFix } from '../../verdict/fixes.ts';
import { hasClassTag, instanceFieldsOf, parentsOf } from '../classes/hierarchy.ts';
import { pointingAt } from '../pointing.ts';

const SERIALIZED_FIELD: RuleInfo = {
  code: 'kphp/serialized-field',
  severity: 'error',
  explanation:
    'The properties of a `@kphp-serializable` class are not numbered as serialization needs. Each instance property takes `@kphp-serialized-field` with `none` or its own index from 0 to 126, which no parent uses and `@kphp-reserved-fields` does not list. The classes that it holds, and parents with properties, must be serializable too.',
  bad: '/** @kphp-serializable */\nclass Session { public int $user = 0; }',
  good: '/** @kphp-serializable */\nclass Session {\n  /** @kphp-serialized-field 1 */\n  public int $user = 0;\n}',
};

/** An index is stored in one signed byte. */
const MAX_INDEX = 126;
const INDEX = /^[+-]?\d+(?=$|[ /#])/;

export const serializedField: KphpCheck = {
  rules: [SERIALIZED_FIELD],
  class(declared, context) {
    const { location, declaration } = declared;
    if (!location || !declaration) return;
    const isTagged = isSerializable(declared);
    if (isTagged && declared.kind === 'interface') {
      context.report(
        SERIALIZED_FIELD,
        location,
        'Only a class can be @kphp-serializable; move the tag to the classes that implement it',
      );
    }
    if (declared.kind !== 'class') return;
    const bare = isTagged
      ? parentsOf(declared).find((base) => !isSerializable(base) && instanceFieldsOf(base).length > 0)
      : undefined;
    if (bare) {
      const message = `Serializable ${declared.name} inherits properties from ${bare.name}; make that @kphp-serializable too`;
      context.report(SERIALIZED_FIELD, location, message, pointingAt(bare, 'Not serializable'));
    }
    checkFields(declared, context);
  },
};

export function isSerializable(declared: KphpClass): boolean {
  return hasClassTag(declared, 'kphp-serializable');
}

function tagOf(field: KphpField, name: 'field' | 'float32' = 'field'): KphpTag | undefined {
  return findTag(field.written?.node.group.doc, `kphp-serialized-${name}`);
}

function indexOf(field: KphpField): number | undefined {
  const digits = INDEX.exec(tagOf(field)?.value ?? '')?.[0];
  return digits === undefined ? undefined : Number(digits);
}

function checkFields(declared: KphpClass, context: CheckContext): void {
  const reserved = reservedIndexes(declared, context);
  const fields = [...declared.own().fields.values()];
  if (!isSerializable(declared) && !fields.some((field) => tagOf(field) ?? tagOf(field, 'float32'))) return;
  const holders = new Map(
    parentsOf(declared)
      .flatMap(instanceFieldsOf)
      .map((field) => [indexOf(field), field]),
  );
  let nextIndex: number | undefined;
  for (const field of fields) {
    const { written, location } = field;
    const tag = tagOf(field) ?? (field.isStatic ? tagOf(field, 'float32') : undefined);
    if (!written || !location) continue;
    if (tag) {
      const holder = indexOf(field) === undefined ? undefined : holders.get(indexOf(field));
      const problem = tagProblem(field, tag, reserved, holder) ?? heldProblem(field, context);
      if (problem)
        context.report(
          SERIALIZED_FIELD,
          locate(written.file, tag),
          problem,
          holder && pointingAt(holder, 'Has this index'),
        );
      if (!holder && !field.isStatic) holders.set(indexOf(field), field);
    } else if (!field.isStatic && isSerializable(declared)) {
      nextIndex = (nextIndex ?? highestIndex(declared, reserved)) + 1;
      const line = `@kphp-serialized-field ${nextIndex}`;
      const { group } = written.node;
      const fix = { ...docTagFix(written, group.start, group.doc, line), keepsBehaviour: false };
      const fixes = nextIndex <= MAX_INDEX && group.items.length === 1 ? [fix] : [];
      context.report(
        SERIALIZED_FIELD,
        location,
        `${field.displayName} of a serializable class has no index; add ${line}, or none to leave it out`,
        { fixes },
      );
    }
  }
}

/** Gaps are not filled, since data from a removed property may still be stored under one. */
function highestIndex(declared: KphpClass, reserved: readonly number[]): number {
  const family = [...parentsOf(declared), declared, ...declared.descendants()];
  const taken = [...reserved, ...family.flatMap(instanceFieldsOf).map((field) => indexOf(field) ?? 0)];
  return Math.max(0, ...taken.filter((index) => index <= MAX_INDEX));
}

function tagProblem(
  field: KphpField,
  tag: KphpTag,
  reserved: readonly number[],
  holder: KphpField | undefined,
): string | undefined {
  if (field.isStatic) return `Static ${field.displayName} is never serialized; remove @${tag.name}`;
  if (tag.value.startsWith('none')) return undefined;
  const index = indexOf(field);
  if (index === undefined || index < 0 || index > MAX_INDEX)
    return `@${tag.name} takes an index from 0 to ${MAX_INDEX}, or none`;
  if (reserved.includes(index)) return `The index ${index} is listed in @kphp-reserved-fields; take an unused one`;
  return holder && `The index ${index} belongs to ${holder.displayName}; take an unused one`;
}

function heldProblem(field: KphpField, { fieldType }: CheckContext): string | undefined {
  const held =
    indexOf(field) === undefined ? undefined : classesIn(fieldType(field)).find((each) => !isSerializable(each));
  return (
    held && `${field.displayName} holds ${held.name}, which is not @kphp-serializable; add that tag, or use none here`
  );
}

function reservedIndexes({ declaration }: KphpClass, { report }: CheckContext): number[] {
  const tag = findTag(declaration?.node.doc, 'kphp-reserved-fields');
  if (!tag || !declaration) return [];
  const items = /^\[(.*)\]$/
    .exec(tag.value)?.[1]
    ?.split(',')
    .filter((item) => item !== '');
  const indexes = (items ?? []).map((item) => Number.parseInt(item, 10));
  const refuse = (message: string): void => report(SERIALIZED_FIELD, locate(declaration.file, tag), message);
  if (!items || !indexes.every((index) => index >= 0 && index <= MAX_INDEX)) {
    refuse(`@kphp-reserved-fields takes indexes from 0 to ${MAX_INDEX} in brackets, such as [2, 5]`);
  } else if (declaration.tree.text[tag.end] === ' ')
    refuse('KPHP allows not even a space after the ] here; end the line with it');
  return indexes.filter(Number.isInteger);
}
