// Tests do on purpose what would be a fault elsewhere.

import { relativePath } from '../../base/paths.ts';
import type { Span } from '../../base/span.ts';
import type { GuardKind } from '../../flow/result.ts';
import type { Member } from '../../syntax/tree.ts';
import type { RuleContext } from '../rule.ts';
import { isFunctionLike } from './position.ts';
import { TextClue } from './text-clue.ts';

const TEST_PATH = /(?:^|\/)[Tt]ests?\/|Test\.php$/;
const SET_UP = /^set_?up/i;
const EXPECTS_ERROR = new TextClue(/\bexpectException(?:Object)?\s*\(\s*(?:new\s+)?['"]?[\w\\]*Error\b/g);
const SKIPS = new TextClue(/\bmarkTestSkipped\b/g);
const ASSERTS_CLASS = new TextClue(/\bassertInstanceOf\s*\([^,;]+,\s*(\$[\w>-]+)/g);

/** What PHPUnit and Mockery add to the subclasses that they make while the tests run. */
export const MOCK_METHOD = /^(?:expects|method|allows|should(?:Not)?(?:Receive|HaveReceived))$/;

export function isTestFile({ settings }: RuleContext, file: string): boolean {
  return TEST_PATH.test(relativePath(settings.root, file));
}

/** PHPUnit may be a PHAR outside the project, and its XML configuration defines constants. */
export function mayBeOfTestRunner(context: RuleContext, kind: GuardKind, name: string): boolean {
  return /^PHPUnit[\\_]/.test(name) || (kind === 'constant' && isTestFile(context, context.file));
}

/** The test has announced one of PHP's errors, and the code is there to cause it. */
export function isErrorExpected({ ancestors, tree }: RuleContext, { start }: Span): boolean {
  const test = ancestors.find(isFunctionLike);
  return test !== undefined && EXPECTS_ERROR.isIn(tree, { start: test.start, end: start });
}

/** An earlier assertion names the value's class, which inference knows of only where PHPUnit is installed. */
export function isClassAsserted({ ancestors, tree }: RuleContext, { start, end }: Span): boolean {
  const test = ancestors.find(isFunctionLike);
  return test !== undefined && ASSERTS_CLASS.isIn(tree, { start: test.start, end: start }, tree.text.slice(start, end));
}

/** The visited node is in a test that is skipped where PHP lacks what it needs. */
export function mayBeSkipped({ ancestors, tree }: RuleContext): boolean {
  return ancestors.some((node) => {
    if (node.kind !== 'method' && node.kind !== 'class') return false;
    const skipsAll = (member: Member): boolean =>
      member.kind === 'method' && SET_UP.test(member.name.name) && SKIPS.isIn(tree, member);
    return (
      node.doc?.text.includes('@requires') ||
      node.attributes.some(({ name }) => name.resolved.startsWith('PHPUnit\\Framework\\Attributes\\Requires')) ||
      (SKIPS.isIn(tree, node) && (node.kind === 'method' || node.members.some(skipsAll)))
    );
  });
}
