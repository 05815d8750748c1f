import { asObject, type JsonObject } from '../../base/json.ts';
import { type ConfigLayer, merge } from '../../session/config/load.ts';
import { CONFIG_SCHEMA, type Schema } from '../../session/config/schema.ts';
import { validate } from '../../session/config/validate.ts';
import { EDITOR_SCHEMA, type EditorSettings, SECTION } from './schema.ts';

const SOURCE = 'Editor settings';

export interface ClientSettings {
  readonly editor: EditorSettings;
  /** The keys of kphp-ls.json, which the workspace validates. */
  readonly layer: ConfigLayer;
  readonly problems: readonly string[];
}

/** Later sources win, key by key. */
export function readSettings(sources: readonly unknown[]): ClientSettings {
  const entries = Object.entries(asObject(sources.map(sectionOf).reduce(merge, {})));
  const isEditors = ([key]: [string, unknown]): boolean => Object.hasOwn(EDITOR_SCHEMA.properties, key);
  const { value, violations } = validate(Object.fromEntries(entries.filter(isEditors)), EDITOR_SCHEMA);
  return {
    editor: merge(defaultsOf(EDITOR_SCHEMA), value) as EditorSettings,
    layer: { source: SOURCE, value: Object.fromEntries(entries.filter((entry) => !isEditors(entry))) },
    problems: violations.map(({ message }) => `${SOURCE}: ${message}`),
  };
}

/** Clients send the section alone or under its name, nested or with dotted keys. */
function sectionOf(source: unknown): JsonObject {
  const settings = withoutDottedKeys(asObject(source));
  return SECTION in settings ? withoutDottedKeys(asObject(settings[SECTION])) : settings;
}

function withoutDottedKeys(settings: JsonObject): JsonObject {
  const nested = Object.entries(settings).map(([key, value]) =>
    key.split('.').reduceRight((inner, part) => ({ [part]: inner }), value),
  );
  return asObject(nested.reduce(merge, {}));
}

function defaultsOf(schema: Schema): unknown {
  if (schema.type !== 'object') return schema.default;
  return Object.fromEntries(Object.entries(schema.properties).map(([key, inner]) => [key, defaultsOf(inner)]));
}

/** With a change, a client may send all of its settings, or none as a sign to ask for them. Only the section is ours. */
export function ownSettings(changed: unknown): JsonObject {
  const settings = withoutDottedKeys(asObject(changed));
  const isOwn = (key: string): boolean => key in EDITOR_SCHEMA.properties || key in CONFIG_SCHEMA.properties;
  return SECTION in settings || Object.keys(settings).every(isOwn) ? settings : {};
}
