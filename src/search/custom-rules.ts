import { type Finding, type Fix, internalError } from '../base/finding.ts';
import { InputError } from '../base/input-error.ts';
import type { CustomRule } from '../base/settings.ts';
import type { FileFlow } from '../flow/result.ts';
import type { Project } from '../index/project.ts';
import { type Field, fillFields, findFields } from './fields.ts';
import type { Match } from './match/capture.ts';
import { Rewriter } from './rewrite/rewrite.ts';
import { compileTemplate, type Template, WHOLE_MATCH } from './rewrite/template.ts';
import { compileQuery, describeMatch, type Query, searchFile } from './search.ts';

/** A rule as the configuration has it. */
type RuleText = Pick<CustomRule, 'pattern' | 'message'> & Partial<Pick<CustomRule, 'filters' | 'fix'>>;

export interface RuleProblem {
  /** The key of the rule that is wrong, with the index for a filter. */
  readonly path: readonly (string | number)[];
  readonly message: string;
}

interface CompiledRule {
  readonly query: Query;
  readonly fields: readonly Field[];
  readonly fix: Template | undefined;
}

const LONGEST_QUOTED_CAPTURE = 60;

/** Lives as long as the settings that hold the rule. Undefined for a rule that `customRuleProblem` reports. */
const compiledRules = new WeakMap<CustomRule, CompiledRule | undefined>();

function compileRule({ pattern, filters, message, fix }: RuleText): CompiledRule {
  const query = compileQuery({ pattern, filters });
  const fields = findFields('message', message, [WHOLE_MATCH, ...query.pattern.captures.keys()]);
  return { query, fields, fix: fix === undefined ? undefined : compileTemplate('fix', fix, query.pattern) };
}

/** The first fault of a rule, found by compiling more and more of it. */
export function customRuleProblem(rule: RuleText): RuleProblem | undefined {
  const { pattern, filters = [], message } = rule;
  const stages: (readonly [RuleProblem['path'], RuleText])[] = [
    [['pattern'], { pattern, message: '' }],
    ...filters.map((filter, index) => [['filters', index], { pattern, filters: [filter], message: '' }] as const),
    [['message'], { pattern, filters, message }],
    [['fix'], rule],
  ];
  for (const [path, part] of stages) {
    try {
      compileRule(part);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { path, message: error.message };
    }
  }
  return undefined;
}

/** The findings of `settings.customRules` in one file. `flow` spares analysing the file again for a filter on types. */
export function runCustomRules(project: Project, file: string, flow?: () => FileFlow): Finding[] {
  return project.settings.customRules.flatMap((rule) => {
    try {
      if (!compiledRules.has(rule)) compiledRules.set(rule, customRuleProblem(rule) ? undefined : compileRule(rule));
      const compiled = compiledRules.get(rule);
      return compiled ? runRule(project, file, rule, compiled, flow) : [];
    } catch (error) {
      return [internalError(file, `the rule custom/${rule.name}`, error)];
    }
  });
}

function runRule(
  project: Project,
  file: string,
  rule: CustomRule,
  { query, fields, fix }: CompiledRule,
  flow?: () => FileFlow,
): Finding[] {
  const found = searchFile(project, file, query, { tree: () => project.tree(file), flow });
  if (!found) return [];
  const rewriter = fix && new Rewriter(found.tree, fix);
  return found.matches.map((match) => {
    const { start, end, text, captures } = describeMatch(file, found.tree.text, match);
    const message = fillFields(rule.message, fields, (name) => shortened(captures[name] ?? text));
    const fixes = rewriter && fixesOf(rewriter, file, match);
    return { file, start, end, code: `custom/${rule.name}`, severity: rule.severity, message, ...(fixes && { fixes }) };
  });
}

/** Nothing says that a project's own fix keeps behaviour, so it is applied only when asked for. */
function fixesOf(rewriter: Rewriter, file: string, match: Match): Fix[] | undefined {
  const edit = rewriter.editFor(match);
  if (!edit) return undefined;
  const title = edit.text === '' ? 'Remove it' : `Replace with ${shortened(edit.text)}`;
  return [{ title, edits: [{ file, ...edit }], keepsBehaviour: false }];
}

function shortened(code: string): string {
  const line = code.trim().replace(/\s*[\r\n]\s*/g, ' ');
  return line.length > LONGEST_QUOTED_CAPTURE ? `${line.slice(0, LONGEST_QUOTED_CAPTURE)}…` : line;
}
