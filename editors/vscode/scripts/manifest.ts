// What the packaged extension takes from the server's own description of its settings.
import { EDITOR_SCHEMA, SECTION } from '../../../src/server/settings/schema.ts';
import { CONFIG_SCHEMA, type Schema } from '../../../src/session/config/schema.ts';

/** The first is no setting, and the extension fixes the second. */
const HIDDEN = [`${SECTION}.$schema`, `${SECTION}.diagnostics.channel`];

/** `contributes.configuration`: one entry for each leaf, so that the settings editor has a control for it. */
export function configuration(): { title: string; properties: Record<string, object> } {
  const entries = [...leaves(SECTION, CONFIG_SCHEMA), ...leaves(SECTION, EDITOR_SCHEMA)];
  return { title: 'KPHP and PHP', properties: Object.fromEntries(entries.filter(([key]) => !HIDDEN.includes(key))) };
}

function leaves(key: string, schema: Schema): [string, object][] {
  if (schema.type === 'object' && !schema.additionalProperties) {
    return Object.entries(schema.properties).flatMap(([name, inner]) => leaves(`${key}.${name}`, inner));
  }
  const { description, ...form } = schema;
  const type = schema.type ?? typeof schema.enum[0];
  // The settings editor shows a string without a default as empty, and would mark that as not matching.
  const pattern = schema.type === 'string' && schema.pattern ? { pattern: `^$|${schema.pattern}` } : {};
  return [[key, { ...form, ...pattern, type, markdownDescription: description, scope: 'resource' }]];
}
