// Writes the generated pages of the manual, and the JSON schema. The tests check that they are current.
import fs from 'node:fs';
import { jsonSchemaText, SCHEMA_FILE } from './docs/json-schema.ts';
import { rulesPage } from './docs/rules-page.ts';
import { withSettingsTable } from './docs/settings-table.ts';

fs.writeFileSync('docs/rules.md', rulesPage());
fs.writeFileSync('docs/configuration.md', withSettingsTable(fs.readFileSync('docs/configuration.md', 'utf8')));
fs.writeFileSync(SCHEMA_FILE, jsonSchemaText());
