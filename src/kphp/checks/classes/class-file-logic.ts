import type { RuleInfo } from '../../../base/finding.ts';
import { baseName } from '../../../base/paths.ts';
import { type Location, locate } from '../../../base/span.ts';
import type { Expr, Statement } from '../../../syntax/tree.ts';
import type { KphpCheck } from '../../check.ts';
import { doesNothing } from '../../inference/call-constraints.ts';
import { globalName, includedPath } from '../../program/outline.ts';
import type { Program } from '../../program/program.ts';

const FIXTURE = '//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}\n//- file: index.php\n<?php\n';

const CLASS_FILE_LOGIC: RuleInfo = {
  code: 'kphp/class-file-logic',
  severity: 'error',
  explanation:
    'The file of an autoloadable class runs code. PHP would run it when the class is first used, and KPHP never would. Keep only declarations there, and move the code to a method or to a file that is required.',
  bad: `${FIXTURE}echo Clock::$zone;\n//- file: Clock.php\n<?php\nclass Clock { static string $zone = ""; }\nClock::$zone = "UTC";`,
  good: `${FIXTURE}echo Clock::$zone;\n//- file: Clock.php\n<?php\nclass Clock { static string $zone = "UTC"; }`,
};

export const classFileLogic: KphpCheck = {
  rules: [CLASS_FILE_LOGIC],
  class(declared, { program, report }) {
    const { declaration, location } = declared;
    if (!declaration || !location || declared.kind === 'trait') return;
    const { file, node } = declaration;
    if (baseName(file) !== `${node.name?.name}.php`) return;
    const trail = trailToLogic(program, file, new Set([file]));
    const [first, ...further] = trail ?? [];
    if (!first) return;
    const message = `The file of ${declared.name} is autoloaded, so KPHP allows only declarations in it; move this code elsewhere`;
    const related = [
      { ...location, message: 'The class' },
      ...further.map((step) => ({ ...step, message: 'Which runs this' })),
    ];
    report(CLASS_FILE_LOGIC, first, message, { related });
  },
};

/** The `require` statements that lead to the first statement that does something, and that statement. */
function trailToLogic(program: Program, file: string, seen: Set<string>): Location[] | undefined {
  const pending = program.declaredIn(file)?.outline.tree.body.toReversed() ?? [];
  for (let statement = pending.pop(); statement; statement = pending.pop()) {
    if (statement.kind === 'namespace' || statement.kind === 'block') {
      for (const inner of statement.body.toReversed()) pending.push(inner);
    } else if (statement.kind === 'expressionStatement' && statement.expr.kind === 'include') {
      const path = includedPath(statement.expr, file);
      const [included] = program.locator.included(path ?? '', file) ?? [];
      if (included === undefined || seen.has(included)) continue;
      const trail = trailToLogic(program, included, seen.add(included));
      if (trail) return [locate(file, statement), ...trail];
    } else if (isLogic(program, file, statement)) return [locate(file, statement)];
  }
  return undefined;
}

function isLogic(program: Program, file: string, statement: Statement): boolean {
  if (statement.kind === 'return') return statement.value !== undefined && statement.value.kind !== 'null';
  if (statement.kind === 'expressionStatement') return !isIdle(program, file, statement.expr);
  return !['class', 'function', 'constants', 'use', 'declare', 'global', 'emptyStatement'].includes(statement.kind);
}

function isIdle(program: Program, file: string, expr: Expr): boolean {
  if (expr.kind !== 'call' || expr.callee.kind !== 'name') return expr.kind === 'missing';
  const name = globalName(expr.callee);
  return name.toLowerCase() === 'define' || doesNothing(program.findFunction(name, file));
}
