import type { RuleInfo } from '../../base/finding.ts';
import { locate } from '../../base/span.ts';
import type { KphpCheck } from '../check.ts';

const CONFIG = '//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"], "functionsFile": "_functions.txt"}}';
const PROGRAM = '//- file: index.php\n<?php\ntick();';

const FUNCTIONS_FILE: RuleInfo = {
  code: 'kphp/functions-file',
  severity: 'warning',
  explanation:
    "The file that `kphp.functionsFile` names cannot be read, wholly or in part. It should be the `_functions.txt` of an installed compiler. If nothing in it can be read, the bundled declarations of KPHP's built-ins are used.",
  bad: `${CONFIG}\n${PROGRAM}\n//- file: _functions.txt\n<?php\nfunction tick() ::: void;\nfunction tock(;`,
  good: `${CONFIG}\n${PROGRAM}\n//- file: _functions.txt\n<?php\nfunction tick() ::: void;\nfunction tock();`,
};

export const functionsFile: KphpCheck = {
  rules: [FUNCTIONS_FILE],
  program(_graph, { program, report }) {
    for (const problem of program.builtins.problems) {
      // Nothing can be shown in a file that does not exist.
      const [entry = problem.file] = program.entries;
      const place = program.files.isFile(problem.file)
        ? locate(problem.file, problem)
        : { file: entry, start: 0, end: 0 };
      report(FUNCTIONS_FILE, place, problem.message);
    }
  },
};
