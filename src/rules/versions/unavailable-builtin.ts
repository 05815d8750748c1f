import { formatPhpVersion } from '../../base/settings.ts';
import { classReference } from '../names/class-reference.ts';
import { gradeOfUnknown } from '../names/existence.ts';
import { isPolyfilled } from '../names/packages.ts';
import type { Rule } from '../rule.ts';
import { symbolName } from '../support/describe.ts';
import { enclosingClass, enclosingFunction, parentOf } from '../support/position.ts';
import { mayBeSkipped } from '../support/test-code.ts';
import { TextClue } from '../support/text-clue.ts';
import { mayBeLoadedByVersion, versionsAt } from '../support/versions.ts';
import { visitSymbolUses } from './symbol-use.ts';

/** A project's own flag or helper for the version, such as `IS_PHP84` or `is_php('8.1')`, which inference cannot read. */
const OWN_VERSION_CHECK = new TextClue(
  /\b[A-Z_]*PHP_?[78]\d+\b|\b[A-Z_]+_PHP_?[78]\b|(?:\$|\b)is_?[pP](?:hp|HP)(?:_?[78]\d*\b|\w*\s*\(\s*['"]?\d)/g,
);

export const unavailableBuiltin: Rule = {
  code: 'php/unavailable-builtin',
  severity: 'error',
  level: 0,
  underKphp: 'dropped',
  explanation:
    "One of PHP's own functions, classes, methods or constants is missing in a version that the code must run on: it came later, or was removed. Check for it first, add a polyfill, or change `phpVersion`. A removal is a warning if some of the project's versions still have the symbol, or if the project names no version. Tests that can be skipped are left alone, as is code with a check of its own, such as `IS_PHP84`.",
  bad: '//- config: {"phpVersion": "7.4"}\n<?php\nvar_dump(str_contains(\'abc\', \'b\'));',
  good: '//- config: {"phpVersion": "7.4"}\n<?php\nvar_dump(strpos(\'abc\', \'b\') !== false);',
  visit: visitSymbolUses((symbol, span, context, name) => {
    const { since = 0, removedIn = Infinity } = symbol.builtin ?? {};
    if (since === 0 && removedIn === Infinity) return;
    const { isPhpVersionKnown, phpVersion } = context.settings;
    const guards = context.flow.guardsAt(span.start);
    const { oldest, newest } = versionsAt(context, span);
    const isTooNew = isPhpVersionKnown && oldest < since;
    if (oldest > newest || (!isTooNew && newest < removedIn)) return;
    if (symbol.kind === 'class' && name && classReference(name, parentOf(context)) === 'mentions') return;
    const isTopLevel = symbol.kind === 'class' || symbol.kind === 'function' || symbol.kind === 'constant';
    if (isTooNew && isPolyfilled(context, since) && symbol.kind !== 'method') return;
    if (!isTopLevel && (guards.hasAny('method') || guards.hasAny('constant') || guards.hasAny('property'))) return;
    const owner = enclosingClass(context) ?? enclosingFunction(context) ?? context.tree;
    if (mayBeSkipped(context) || OWN_VERSION_CHECK.isIn(context.tree, owner)) return;
    const grade = isTopLevel && name ? gradeOfUnknown(context, symbol.kind, name) : {};
    if (!grade) return;
    const label = symbolName(symbol);
    if (isTooNew) {
      const message = `${label} needs PHP ${formatPhpVersion(since)}, but the code must run on ${formatPhpVersion(phpVersion)}`;
      // PHP only warns of a property that is not there.
      const isMild = symbol.kind === 'property' || mayBeLoadedByVersion(context);
      context.report(span, message, isMild ? { ...grade, severity: 'warning' } : grade);
    } else {
      const severity = isPhpVersionKnown && oldest >= removedIn ? grade.severity : 'warning';
      context.report(span, `${label} was removed in PHP ${formatPhpVersion(removedIn)}`, { ...grade, severity });
    }
  }),
};
