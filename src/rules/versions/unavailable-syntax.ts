import { formatPhpVersion, type PhpVersion } from '../../base/settings.ts';
import type { Span } from '../../base/span.ts';
import type { Node } from '../../syntax/tree.ts';
import type { Rule, RuleContext, Visitors } from '../rule.ts';
import { mayRunOn } from '../support/versions.ts';
import { FEATURES, type Need } from './features.ts';

type Detector = (node: Node, need: Need, context: RuleContext) => void;

const REMOVED_IN = 80000;

const newSyntax: Visitors = Object.fromEntries(
  Object.entries(FEATURES).map(([kind, detect]) => [
    kind,
    (node: Node, context: RuleContext) =>
      (detect as Detector)(node, (since, what, span) => checkVersion(since, what, span, context), context),
  ]),
);

export const unavailableSyntax: Rule = {
  code: 'php/unavailable-syntax',
  severity: 'error',
  level: 0,
  underKphp: 'dropped',
  explanation:
    'The code uses syntax that a PHP version of the project cannot parse. A version check does not help, since PHP parses the whole file first. Write it the older way, or raise `phpVersion` or the `php` requirement in `composer.json`. Syntax in a branch that is meant for a version without it is a warning.',
  bad: '//- config: {"phpVersion": "7.4"}\n<?php\nfunction year(?DateTime $date) { return $date?->format(\'Y\'); }',
  good: '//- config: {"phpVersion": "7.4"}\n<?php\nfunction year(?DateTime $date) { return $date ? $date->format(\'Y\') : null; }',
  visit: {
    ...newSyntax,
    offset(node, context) {
      const isBraced =
        context.tree.text[node.end - 1] === '}' &&
        node.offset &&
        context.tree.text.lastIndexOf('{', node.offset.start) >= node.base.end;
      if (isBraced) reportRemoved(node, 'An offset in braces', 'use []', context);
    },
    ternary({ condition, whenTrue }, context) {
      if (condition.kind !== 'ternary' || condition.parenthesized || (!whenTrue && !condition.whenTrue)) return;
      reportRemoved(condition, 'Nesting ternaries without parentheses', 'add them', context);
    },
  },
};

function checkVersion(since: PhpVersion, what: string, span: Span, context: RuleContext): void {
  if (since === 0) return;
  const { phpVersion } = context.settings;
  if (phpVersion < since) {
    context.report(
      span,
      `${what} needs PHP ${formatPhpVersion(since)}, but the code must run on ${formatPhpVersion(phpVersion)}`,
    );
  } else if (!mayRunOn(context, span, since)) {
    context.report(span, `${what} needs PHP ${formatPhpVersion(since)}, but this branch is for older versions`, {
      severity: 'warning',
    });
  }
}

function reportRemoved(span: Span, what: string, advice: string, context: RuleContext): void {
  const { newestPhpVersion, isPhpVersionKnown } = context.settings;
  if (newestPhpVersion < REMOVED_IN) return;
  context.report(span, `${what} was removed in PHP 8.0; ${advice}`, {
    severity: isPhpVersionKnown ? 'error' : 'warning',
  });
}
