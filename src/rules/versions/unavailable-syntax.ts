import { formatPhpVersion, NEWEST_PHP, type PhpVersion } from '../../base/settings.ts';
import type { Span } from '../../base/span.ts';
import type { Node } from '../../syntax/tree.ts';
import type { Rule, RuleContext, Visitors } from '../rule.ts';
import { mayBeLoadedByVersion, mayRunOn, oldestReader } from '../support/versions.ts';
import { FEATURES, type Need } from './features.ts';

type Detector = (node: Node, need: Need, context: RuleContext) => void;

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
    'The code uses syntax that a PHP version of the project cannot parse. A version check does not help, since PHP parses the whole file first. Write it the older way, or raise `phpVersion` or the `php` requirement in `composer.json`. It is a warning in a branch that is meant for a version without it, and in tests and files named for a version, which may be loaded only where they can run.',
  bad: '//- config: {"phpVersion": "7.4"}\n<?php\nfunction year(?DateTime $date) { return $date?->format(\'Y\'); }',
  good: '//- config: {"phpVersion": "7.4"}\n<?php\nfunction year(?DateTime $date) { return $date ? $date->format(\'Y\') : null; }',
  appliesTo: ({ text }, { phpVersion }) => phpVersion < NEWEST_PHP || /PHP_\w*VERSION|phpversion/.test(text),
  visit: newSyntax,
};

function checkVersion(since: PhpVersion, what: string, span: Span, context: RuleContext): void {
  if (since === 0) return;
  const { phpVersion } = context.settings;
  if (phpVersion < since) {
    if (oldestReader(context) >= since) return;
    context.report(
      span,
      `${what} needs PHP ${formatPhpVersion(since)}, but the code must run on ${formatPhpVersion(phpVersion)}`,
      { severity: mayBeLoadedByVersion(context) ? 'warning' : 'error' },
    );
  } else if (!mayRunOn(context, span, since)) {
    context.report(span, `${what} needs PHP ${formatPhpVersion(since)}, but this branch is for older versions`, {
      severity: 'warning',
    });
  }
}
