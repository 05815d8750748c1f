// Members used on a value that is not, or may not be, an object.
import type { Resolution } from '../../flow/result.ts';
import type { MethodCall, PropertyFetch } from '../../syntax/tree.ts';
import { unionOf } from '../../types/union.ts';
import { generalise } from '../../types/widen.ts';
import { type Rule, type RuleContext, visitEach } from '../rule.ts';
import { typeName } from '../support/describe.ts';
import { replacement } from '../support/fixes.ts';
import { accessOf, isSilenced } from '../support/position.ts';

type Use = MethodCall | PropertyFetch;

const USES = ['methodCall', 'propertyFetch'] as const;

export const nonObjectAccess: Rule = {
  code: 'php/non-object-access',
  severity: 'error',
  level: 0,
  underKphp: 'dropped',
  explanation:
    'A method or property is used on a value that is no object. A call or a write throws; a read only warns. From level 2, a value that is an object only sometimes, such as `DateTime|false`, is reported too.',
  bad: 'function shout(string $text): string {\n  return $text->upper();\n}',
  good: 'function shout(string $text): string {\n  return strtoupper($text);\n}',
  visit: visitEach(USES, (use, context) => {
    const resolution = resolutionOf(use, context);
    if (!resolution?.invalid.length || !isDemanded(use, context)) return;
    const isAlways = isNeverObject(resolution);
    if (!isAlways && (resolution.invalid.every(({ kind }) => kind === 'null') || isLenient(resolution))) return;
    const isRead = use.kind === 'propertyFetch' && accessOf(use, context) === 'read';
    const type = typeName(generalise(unionOf(resolution.invalid)));
    const message = isAlways
      ? `Cannot ${action(use)} on ${type}, which is no object`
      : `Cannot ${action(use)} when ${typeName(resolution.receiver)} is ${type}; check it first`;
    const level = isAlways ? (context.flow.isCertain(use.object) ? 0 : 1) : 2;
    context.report(use.name, message, { level, severity: isRead ? 'warning' : 'error' });
  }),
};

export const nullAccess: Rule = {
  code: 'php/null-access',
  severity: 'error',
  level: 2,
  underKphp: 'kept',
  explanation: 'A method or property is used on a value that may be `null`. Check it first, or use `?->`.',
  bad: "function year(?DateTime $date): ?string {\n  return $date->format('Y');\n}",
  good: "function year(?DateTime $date): ?string {\n  return $date?->format('Y');\n}",
  visit: visitEach(USES, (use, context) => {
    const resolution = resolutionOf(use, context);
    if (!resolution?.invalid.length || resolution.invalid.some(({ kind }) => kind !== 'null')) return;
    if (isNeverObject(resolution) || isLenient(resolution) || !isDemanded(use, context)) return;
    const arrow = context.tree.text.lastIndexOf('->', use.name.start);
    const isRead = use.kind === 'methodCall' || accessOf(use, context) === 'read';
    const canSkip = isRead && context.settings.phpVersion >= 80000 && context.settings.dialect === 'php';
    const fixes = canSkip ? replacement(context, 'Use ?->', { start: arrow, end: arrow }, '?', false) : undefined;
    context.report(use.name, `Cannot ${action(use)} when ${typeName(resolution.receiver)} is null; check it first`, {
      fixes,
    });
  }),
};

export const mixedAccess: Rule = {
  code: 'php/mixed-access',
  severity: 'error',
  level: 3,
  underKphp: 'dropped',
  explanation:
    'A method or property is used on a value of which nothing is known. Declare its type, or check it with `instanceof`.',
  bad: "function year(mixed $date): string {\n  return $date->format('Y');\n}",
  good: "function year(DateTime $date): string {\n  return $date->format('Y');\n}",
  visit: visitEach(USES, (use, context) => {
    const receiver = resolutionOf(use, context)?.receiver;
    if (receiver?.kind !== 'mixed' || receiver.origin === 'error' || !isDemanded(use, context)) return;
    // In a chain, the first link is the cause.
    const { object } = use;
    const inner =
      object.kind === 'methodCall' || object.kind === 'propertyFetch' ? resolutionOf(object, context) : undefined;
    if (inner?.targets.length !== 0)
      context.report(use.name, `Cannot ${action(use)} on mixed; declare or check its type`);
  }),
};

function resolutionOf(use: Use, { flow }: RuleContext): Resolution<unknown> | undefined {
  return use.kind === 'methodCall' ? flow.callOf(use) : flow.propertyOf(use);
}

function isNeverObject({ targets, lacking, isOpen }: Resolution<unknown>): boolean {
  return targets.length === 0 && lacking.length === 0 && !isOpen;
}

function isLenient({ receiver }: Resolution<unknown>): boolean {
  return receiver.kind === 'union' && receiver.isLenient;
}

function isDemanded(use: Use, context: RuleContext): boolean {
  if (use.kind === 'methodCall') return true;
  const access = accessOf(use, context);
  return access !== 'probe' && access !== 'unset' && !isSilenced(context);
}

function action({ kind, name }: Use): string {
  if (name.kind !== 'identifier') return kind === 'methodCall' ? 'call a method' : 'use a property';
  return kind === 'methodCall' ? `call ${name.name}()` : `use property $${name.name}`;
}
