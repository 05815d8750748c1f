import { baseName } from '../../base/paths.ts';
import type { ExpressionStatement, Statement } from '../../syntax/tree.ts';
import { mayBeNull } from '../../types/inspect.ts';
import { someAtom } from '../../types/type.ts';
import { only } from '../members/member-use.ts';
import { type Rule, type RuleContext, visitEach } from '../rule.ts';
import { functionName, typeName } from '../support/describe.ts';
import { frameOf } from '../support/position.ts';
import { isTestFile } from '../support/test-code.ts';

type Ending = 'open' | 'mayCoverAll' | 'mayThrow';

/** In a last statement: leaving, or a call whose name speaks of it. */
const LEAVES =
  /\b(?:throw|exit|die)\b|(?:throw|exit|die|abort|fail|fatal|raise|redirect|error(?!_log)|exception)\w*\s*\(/i;
/** An empty function in such a file is there for its signature, as one in a test is. */
const HELPER_FILE = /helper|stub/i;

export const missingReturn: Rule = {
  code: 'php/missing-return',
  severity: 'error',
  level: 0,
  underKphp: 'dropped',
  explanation:
    'A function with a return type can reach its end without returning, and PHP throws there, even if the type is nullable. Return a value or throw on every path. If it ends in a `switch` or a loop that may well cover every case, it is a warning. From level 1, a documented return type counts too.',
  bad: "function sign(int $n): string {\n  if ($n < 0) return '-';\n}",
  good: "function sign(int $n): string {\n  if ($n < 0) return '-';\n  return '+';\n}",
  visit: visitEach(['function', 'method', 'closure'], (node, context) => {
    if (!node.body || node.isGenerator || (!node.returnType && context.settings.level === 0)) return;
    const frame = frameOf(context, node);
    const signature = frame?.signature;
    if (frame?.reachesEnd !== 'yes' || !signature?.hasDeclaredReturn || !context.isIntact(node)) return;
    const type = node.returnType ? signature.nativeReturn : signature.returns;
    if (!type || someAtom(type, ({ kind }) => kind === 'void')) return;
    if (!node.returnType && (mayBeNull(type) || node.kind === 'closure')) return;
    const last = node.body.body.at(-1);
    if (!last && (HELPER_FILE.test(baseName(context.file)) || isTestFile(context, context.file))) return;
    const name = functionName(node, context);
    const message =
      type.kind === 'never'
        ? `The end of ${name} can be reached, though it is declared never; throw or exit`
        : `The end of ${name} can be reached without a return; return ${typeName(type)} or throw`;
    const span = node.returnType ?? (node.kind === 'closure' ? node : node.name);
    const ending = last ? endingOf(last, context) : 'open';
    const level = ending === 'mayThrow' ? 2 : node.returnType ? 0 : 1;
    context.report(span, message, { level, severity: ending === 'open' ? 'error' : 'warning' });
  }),
};

/** Why the author may be right that control never passes the last statement. */
function endingOf(last: Statement, context: RuleContext): Ending {
  switch (last.kind) {
    case 'switch':
      return last.cases.every(({ test }) => test) ? 'mayCoverAll' : endingOfLast(last.cases.at(-1)?.body, context);
    case 'while':
    case 'doWhile':
    case 'for':
    case 'foreach':
      return /\b(?:return|throw)\b/.test(context.tree.text.slice(last.start, last.end)) ? 'mayCoverAll' : 'open';
    case 'block':
      return endingOfLast(last.body, context);
    case 'if':
      if (!last.otherwise) return last.branches.length > 1 ? 'mayCoverAll' : 'open';
      return mildest([...last.branches.map(({ body }) => body), last.otherwise], context);
    case 'try':
      return mildest([last.body, ...last.catches.map(({ body }) => body)], context);
    case 'expressionStatement':
      return mayNeverReturn(last, context) ? 'mayThrow' : 'open';
    default:
      return 'open';
  }
}

function endingOfLast(body: readonly Statement[] | undefined, context: RuleContext): Ending {
  const last = body?.at(-1);
  return last ? endingOf(last, context) : 'open';
}

function mildest(branches: readonly Statement[], context: RuleContext): Ending {
  const endings = branches.map((branch) => endingOf(branch, context));
  return endings.includes('mayThrow') ? 'mayThrow' : endings.includes('mayCoverAll') ? 'mayCoverAll' : 'open';
}

/** Code from before `never` leaves through helpers that always throw or exit, and only their bodies show it. */
function mayNeverReturn({ expr }: ExpressionStatement, context: RuleContext): boolean {
  if (expr.kind !== 'call' && expr.kind !== 'methodCall' && expr.kind !== 'staticCall') return false;
  const symbol = only(context.flow.callOf(expr))?.signature.symbol;
  if (symbol?.builtin) return symbol.name === 'trigger_error' || symbol.name === 'assert';
  if (symbol?.type && !(symbol.type.kind === 'keyword' && symbol.type.name === 'void')) return false;
  const found = symbol && context.project.declarationOf(symbol);
  const body = found?.node.body;
  return !body || LEAVES.test(found.tree.text.slice(body.body.at(-1)?.start ?? body.end, body.end));
}
