import type { RelatedLocation, RuleInfo } from '../../../base/finding.ts';
import type { Location } from '../../../base/span.ts';
import type { CallGraph, CheckContext, KphpCheck } from '../../check.ts';
import type { KphpClass } from '../../program/class.ts';
import type { KphpFunction } from '../../program/function.ts';
import { findTags, wordsOf } from '../tags/read-tags.ts';
import { placeOf, shortestChain } from './chain.ts';
import { takerOf } from './handover.ts';

const MUST_NOT_THROW: RuleInfo = {
  code: 'kphp/must-not-throw',
  severity: 'error',
  explanation:
    'An exception can leave a function from which none may: one with `@kphp-should-not-throw` or `@kphp-no-return`, `__clone()`, a shutdown or header callback, or a callback for C. Catch it inside; the related locations show its way out.',
  bad: '/** @kphp-should-not-throw */\nfunction flush_log() { throw new Exception("full"); }\nflush_log();',
  good: '/** @kphp-should-not-throw */\nfunction flush_log() { try { throw new Exception("full"); } catch (Exception $e) { echo "lost"; } }\nflush_log();',
};

const THROWS_LIST: RuleInfo = {
  code: 'kphp/throws-list',
  severity: 'error',
  explanation:
    '`@kphp-throws` does not list exactly the classes of the exceptions that can leave the function. A parent does not stand for its children, and names are written in full without a leading backslash.',
  bad: '/** @kphp-throws Exception */\nfunction parse() { throw new RangeException("big"); }\nparse();',
  good: '/** @kphp-throws RangeException */\nfunction parse() { throw new RangeException("big"); }\nparse();',
};

/** The runtime calls their callbacks where no `catch` is waiting. */
const UNGUARDED_TAKERS: readonly string[] = ['register_shutdown_function', 'header_register_callback'];

export const exceptions: KphpCheck = {
  rules: [MUST_NOT_THROW, THROWS_LIST],
  program(graph, context) {
    const forbid = (fn: KphpFunction, why: string, location: Location | undefined): void => {
      const [thrown] = graph.exceptionsOf(fn);
      if (!thrown || !location) return;
      const related = wayOut(graph, fn, thrown);
      context.report(
        MUST_NOT_THROW,
        location,
        `${thrown.name} can leave ${fn.displayName}, which ${why}; catch it there`,
        { related },
      );
    };
    for (const tag of ['kphp-should-not-throw', 'kphp-no-return'] as const) {
      for (const fn of graph.taggedWith(tag)) forbid(fn, `is @${tag}`, fn.location);
    }
    for (const fn of graph.taggedWith('kphp-throws')) checkList(fn, graph, context);
    for (const fn of graph.cloneHooks) forbid(fn, 'must not throw in KPHP', fn.location);
    for (const fn of graph.thatUse('callback')) {
      for (const { op, target } of graph.linksOf(fn)) {
        if (op.kind !== 'callback' || !target || graph.exceptionsOf(target).length === 0) continue;
        const taker = takerOf(fn, op);
        const name = taker?.kind === 'call' ? (taker.callee?.name ?? '') : '';
        if (taker?.kind === 'foreign') forbid(target, 'is called from C', placeOf(fn, taker));
        else if (taker && UNGUARDED_TAKERS.includes(name)) forbid(target, `is given to ${name}()`, placeOf(fn, taker));
      }
    }
  },
};

/** The shortest chain of calls from a function to where an exception that leaves it is thrown. */
function wayOut(graph: CallGraph, start: KphpFunction, thrown: KphpClass): RelatedLocation[] {
  return shortestChain(start, {
    stepsAt: (fn) => graph.linksThrowing(fn, thrown).map((link) => ({ fn, link })),
    next: ({ link: { target } }) => (target?.kind === 'builtin' ? undefined : target),
  });
}

function checkList(fn: KphpFunction, graph: CallGraph, { report }: CheckContext): void {
  const listed = new Set(findTags(fn.doc, 'kphp-throws').flatMap(wordsOf));
  const thrown = graph.exceptionsOf(fn);
  const unlisted = thrown.filter(({ name }) => !listed.has(name));
  if (!fn.location || listed.size === 0 || (unlisted.length === 0 && thrown.length === listed.size)) return;
  const names = thrown.map(({ name }) => name);
  const message =
    names.length === 0
      ? `No exception can leave ${fn.displayName}; replace @kphp-throws with @kphp-should-not-throw`
      : `${fn.displayName} throws other exceptions than it lists; write @kphp-throws ${names.join(' ')}`;
  report(THROWS_LIST, fn.location, message, { related: unlisted.flatMap((each) => wayOut(graph, fn, each)) });
}
