import type { Target } from './fuzz.ts';
import { analysis } from './targets/analysis.ts';
import { cHeader } from './targets/c-header.ts';
import { functionsFile } from './targets/functions-file.ts';
import { pattern } from './targets/pattern.ts';
import { php, scan } from './targets/php.ts';
import { phpdoc } from './targets/phpdoc.ts';

export const TARGETS: ReadonlyMap<string, Target> = new Map([
  ['php', php],
  ['scan', scan],
  ['phpdoc', phpdoc],
  ['c-header', cHeader],
  ['functions-file', functionsFile],
  ['pattern', pattern],
  ['analysis', analysis],
]);
