// Writes the pages of the manual that are generated. The tests check that they are current.
import fs from 'node:fs';
import { rulesPage } from './docs/rules-page.ts';

fs.writeFileSync('docs/rules.md', rulesPage());
