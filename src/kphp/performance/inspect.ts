import type { Fix } from '../../base/finding.ts';
import { type Location, locate } from '../../base/span.ts';
import type { Comment } from '../../syntax/tree.ts';
import type { Op } from '../binding/ops.ts';
import type { CheckContext, FunctionContext, KphpCheck } from '../check.ts';
import { tagsOf } from '../program/doc-tags.ts';
import { inspectArrays } from './arrays.ts';
import { inspectLoops } from './loops.ts';
import { type InspectionPlan, PERFORMANCE_TAGS, type PerformanceTag, readChoice } from './plan.ts';
import { INSPECTION_RULES, INSPECTIONS, type Inspection, PERFORMANCE_TAG } from './rules.ts';

export type ReportIssue = (inspection: Inspection, op: Op, message: string, fix?: Fix) => void;

export const PERFORMANCE_RULES = [...Object.values(INSPECTION_RULES), PERFORMANCE_TAG];

export function performanceCheck(plan: InspectionPlan): KphpCheck {
  return {
    rules: PERFORMANCE_RULES,
    class({ declaration, location }, context) {
      if (location) checkTags(location, declaration?.node.doc, context);
    },
    required(fn, context) {
      if (fn.isTagged && fn.location) checkTags(fn.location, fn.doc, context);
    },
    reachable: (_, context) => inspect(plan, context),
    program(_, context) {
      for (const { fn, tag, inspection, callers } of plan.disputes) {
        const related = callers.flatMap(({ location, displayName }) =>
          location ? { ...location, message: `${displayName} calls it` } : [],
        );
        const message = `One caller of ${fn.displayName} enables ${inspection} and another disables it; give it a @${tag} of its own`;
        if (fn.location) context.report(PERFORMANCE_TAG, fn.location, message, { related });
      }
    },
  };
}

function checkTags(subject: Location, doc: Comment | undefined, context: CheckContext): void {
  if (!doc?.text.includes('-performance')) return;
  for (const tag of tagsOf(doc)) {
    const choice = PERFORMANCE_TAGS.includes(tag.name as PerformanceTag) ? readChoice(tag) : undefined;
    if (typeof choice === 'string')
      context.report(PERFORMANCE_TAG, locate(subject.file, tag), choice, {
        related: [{ ...subject, message: 'The tag is on this' }],
      });
  }
}

function inspect(plan: InspectionPlan, context: FunctionContext): void {
  const { fn, program } = context;
  if (fn.liveness !== 'reachable' || fn.kind === 'initializer') return;
  const refused = plan.enabledBy('kphp-warn-performance', fn);
  const analysed = plan.enabledBy('kphp-analyze-performance', fn);
  const shown = analysed ?? (program.settings.kphp.performance === 'all' ? INSPECTIONS : undefined);
  if (!refused?.length && !shown?.length) return;
  const report: ReportIssue = (inspection, op, message, fix) => {
    const isRefused = refused?.includes(inspection) === true;
    if (!isRefused && !shown?.includes(inspection)) return;
    const isError = isRefused && program.settings.kphp.performance !== 'all';
    const related =
      isRefused || analysed
        ? plan.chain(isRefused ? 'kphp-warn-performance' : 'kphp-analyze-performance', fn, inspection)
        : [];
    const details = { severity: isError ? 'error' : 'warning', related, ...(fix && { fixes: [fix] }) } as const;
    context.report(INSPECTION_RULES[inspection], context.at(op), message, details);
  };
  inspectArrays(context, report);
  inspectLoops(context, report);
}
