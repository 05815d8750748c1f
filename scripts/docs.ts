// Writes the pages of the manual that are generated. The tests check that they are current.
import fs from 'node:fs';
import { rulesPage } from './docs/rules-page.ts';
import { withSettingsTable } from './docs/settings-table.ts';

fs.writeFileSync('docs/rules.md', rulesPage());
fs.writeFileSync('docs/configuration.md', withSettingsTable(fs.readFileSync('docs/configuration.md', 'utf8')));
