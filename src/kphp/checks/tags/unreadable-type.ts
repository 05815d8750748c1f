import type { RuleInfo } from '../../../base/finding.ts';
import type { KphpTag } from '../../program/doc-tags.ts';
import type { DocTypeReading } from './doc-type.ts';

export const UNREADABLE_TYPE: RuleInfo = {
  code: 'kphp/unreadable-type',
  severity: 'error',
  explanation:
    "KPHP cannot read this type or tag. It takes types from `@param`, `@return` and `@var`, each on one line, and knows only its own notation: `T[]`, `?T`, `T|false`, `tuple(A, B)`, `shape(key: T)` and `callable(A):R`. Keep PHPStan's finer types in `@phpstan-` tags, which KPHP ignores.",
  bad: '/** @param list<int> $ids */\nfunction total($ids) { return count($ids); }\necho total([1]);',
  good: '/** @param int[] $ids */\nfunction total($ids) { return count($ids); }\necho total([1]);',
};

export function describeUnreadable(tag: KphpTag, problem: string): string {
  return `KPHP cannot read this @${tag.name}: ${problem}`;
}

/** Why the compiler finds no variable in a tag whose type it could read. */
export function describeMissingVariable(tag: KphpTag, { rest }: DocTypeReading): string {
  if (!tag.value.includes('$')) return describeUnreadable(tag, 'it names no variable; add one after the type');
  const advice = rest === '&' ? 'remove the &' : 'use a type that KPHP knows, directly before the variable';
  return describeUnreadable(tag, `it stops ${rest === '' ? 'before the variable' : `at "${rest}"`}; ${advice}`);
}
