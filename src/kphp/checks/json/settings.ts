// A property's attributes win over those of its class, and those over the encoder's constants.
import type { KphpClass, KphpField } from '../../program/class.ts';
import type { KphpConstant } from '../../program/constants.ts';
import {
  attributesOfClass,
  attributesOfField,
  isOn,
  type JsonAttribute,
  listedFields,
  wantedValue,
} from './attributes.ts';

export type Direction = 'encode' | 'decode';

interface FieldSettings {
  readonly key: string;
  readonly isSkipped: boolean;
  /** The attributes that hold only for a certain type. */
  readonly needs: readonly string[];
}

/** The compiler takes only a literal of this kind in each of an encoder's constants. */
const ENCODER_CONSTANTS: ReadonlyMap<string, string> = new Map([
  ['rename_policy', 'string'],
  ['visibility_policy', 'string'],
  ['skip_if_default', 'boolean'],
  ['float_precision', 'number'],
]);

export function encoderProblems(encoder: KphpClass): [KphpConstant, string][] {
  return [...ENCODER_CONSTANTS].flatMap(([name, kind]): [KphpConstant, string][] => {
    const constant = encoder.findConstant(name);
    if (!constant?.written) return [];
    const { value } = constant;
    const wanted = wantedValue(name, typeof value === kind ? String(value) : '?');
    return wanted ? [[constant, `${constant.displayName} must be a ${kind} literal: ${wanted}`]] : [];
  });
}

export function fieldSettings(field: KphpField, encoder: KphpClass, direction: Direction): FieldSettings {
  const applying = [...attributesOfClass(field.owner), ...attributesOfField(field)].filter(
    (each) => each.encoder === undefined || each.encoder === encoder.name,
  );
  const attribute = (name: string): JsonAttribute | undefined => applying.findLast((each) => each.name === name);
  const policy = (name: string): unknown => attribute(name)?.value ?? encoder.findConstant(name)?.value;
  const [skip, fields] = [attribute('skip'), attribute('fields')];

  let isSkipped = policy('visibility_policy') === 'public' && field.visibility !== 'public' && !attribute('flatten');
  if (fields) isSkipped = !listedFields(fields).includes(field.name);
  if (skip) isSkipped = skip.value === 'encode' || skip.value === 'decode' ? skip.value === direction : isOn(skip);
  const needs = ['array_as_hashmap', 'raw_string'].filter((name) => {
    const found = attribute(name);
    return found && isOn(found);
  });
  return { key: attribute('rename')?.value ?? renamed(field.name, policy('rename_policy')), isSkipped, needs };
}

function renamed(name: string, policy: unknown): string {
  if (policy === 'snake_case') return name.replace(/(?<=[^_])[A-Z]/g, '_$&').toLowerCase();
  return policy === 'camelCase' ? name.replace(/(?!^)_(.)/g, (_, letter: string) => letter.toUpperCase()) : name;
}
