// Each file under test/cases is one test. CASES=text runs only those whose path has that text.
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { REPOSITORY } from './support/folder.ts';
import { assertMarks } from './support/marks.ts';

const folder = path.join(REPOSITORY, 'test/cases');
const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.php'));

for (const name of names.filter((each) => each.includes(process.env.CASES ?? '')).sort()) {
  test(name, () => assertMarks(fs.readFileSync(path.join(folder, name), 'utf8')));
}
