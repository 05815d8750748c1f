import { isJsonObject, type JsonObject } from '../../base/json.ts';
import type { ObjectSchema, Schema } from './schema.ts';

export type KeyPath = readonly (string | number)[];

export interface Violation {
  readonly path: KeyPath;
  readonly message: string;
}

export interface Validated {
  /** The valid part, so that one wrong key does not cost an editor all the other settings. */
  readonly value: unknown;
  readonly violations: readonly Violation[];
}

const MAX_SHOWN_VALUE = 60;

/** A null counts as an absent key, because editors send it for a setting that is not set. */
export function validate(input: unknown, schema: Schema): Validated {
  const violations: Violation[] = [];
  return { value: keepValid(input, schema, [], violations), violations };
}

export function describeKey(path: KeyPath): string {
  const key = path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${part}`)).join('');
  return path.length === 0 ? 'The configuration' : JSON.stringify(key.slice(1));
}

function keepValid(value: unknown, schema: Schema, path: KeyPath, violations: Violation[]): unknown {
  if (!hasForm(value, schema)) {
    const shown = JSON.stringify(value) ?? String(value);
    const found = shown.length > MAX_SHOWN_VALUE ? `${shown.slice(0, MAX_SHOWN_VALUE)}…` : shown;
    violations.push({ path, message: `${describeKey(path)} must be ${expectation(schema)}, not ${found}` });
    return undefined;
  }
  if (schema.type === 'object' && isJsonObject(value)) return keepValidKeys(value, schema, path, violations);
  if (schema.type !== 'array' || !Array.isArray(value)) return value;
  const items = value.map((item, index) => keepValid(item, schema.items, [...path, index], violations));
  return items.filter((item) => item !== undefined);
}

function keepValidKeys(object: JsonObject, schema: ObjectSchema, path: KeyPath, violations: Violation[]): unknown {
  const kept = new Map<string, unknown>();
  for (const [key, value] of Object.entries(object)) {
    if (value === null || value === undefined) continue;
    const keyPath = [...path, key];
    const valueSchema = Object.hasOwn(schema.properties, key) ? schema.properties[key] : schema.additionalProperties;
    const valid = valueSchema ? keepValid(value, valueSchema, keyPath, violations) : undefined;
    if (valid !== undefined) kept.set(key, valid);
    if (valueSchema) continue;
    const known = Object.keys(schema.properties).filter((name) => name !== '$schema');
    violations.push({
      path: keyPath,
      message: `${describeKey(keyPath)} is not a setting; expected one of ${known.join(', ')}`,
    });
  }
  const missing = schema.required?.filter((key) => !kept.has(key)) ?? [];
  for (const key of missing) {
    if ((object[key] ?? null) === null)
      violations.push({ path, message: `${describeKey(path)} must have the key "${key}"` });
  }
  return missing.length === 0 ? Object.fromEntries(kept) : undefined;
}

function hasForm(value: unknown, schema: Schema): boolean {
  switch (schema.type) {
    case undefined:
      return schema.enum.some((option) => option === value);
    case 'boolean':
      return typeof value === 'boolean';
    case 'string':
      return typeof value === 'string' && new RegExp(schema.pattern ?? '').test(value);
    case 'array':
      return Array.isArray(value);
    case 'object':
      return isJsonObject(value);
  }
}

function expectation(schema: Schema): string {
  switch (schema.type) {
    case undefined:
      return `one of ${schema.enum.map((option) => JSON.stringify(option)).join(', ')}`;
    case 'boolean':
      return 'true or false';
    case 'string':
      return schema.patternErrorMessage ?? 'a string';
    case 'array':
      return schema.items.type === 'string' ? 'a list of strings' : 'a list';
    case 'object':
      return 'an object';
  }
}
