import { CONFIG_FILE, CONFIG_SCHEMA } from '../../src/session/config/schema.ts';

export const SCHEMA_FILE = 'editors/kphp-ls.schema.json';

/** What JSON language servers read to check and complete the configuration file. */
export function jsonSchemaText(): string {
  const head = { $schema: 'http://json-schema.org/draft-07/schema#', title: CONFIG_FILE };
  return `${JSON.stringify({ ...head, allowComments: true, allowTrailingCommas: true, ...CONFIG_SCHEMA }, undefined, 2)}\n`;
}
