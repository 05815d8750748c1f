import type { Settings } from '../../base/settings.ts';
import { sameProgram } from '../../syntax/equal.ts';
import { parse } from '../../syntax/parse.ts';
import type { BinaryOperator, Expr, SourceFile } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import { isTypeArguments } from './prepare.ts';
import { syntaxVersion } from './restore.ts';

const PHP_8 = 80000;
/** PHP 8 made these bind tighter than `.`. */
const REGROUPED: ReadonlySet<BinaryOperator> = new Set(['+', '-', '<<', '>>']);

/** Completes "The file is left as it was, because…"; undefined if the new text may replace the old. */
export function whyUnsafe(original: SourceFile, text: string, settings: Settings): string | undefined {
  if (text === original.text) return undefined;
  const formatted = parse(text);
  if (formatted.errors.length > 0 || !sameProgram(original, formatted))
    return 'the result would not be the same program';
  if (commentsOf(original) !== commentsOf(formatted)) return 'a comment would be lost or moved';
  const kphpView = (source: string): SourceFile => parse(source, { hidePhpOnly: true });
  if (original.phpOnlyRegions.length > 0 && !sameProgram(kphpView(original.text), kphpView(text))) {
    return 'the result would not be the same program for KPHP';
  }
  if (syntaxVersion(settings) < PHP_8 && regroupedCount(original) !== regroupedCount(formatted)) {
    return 'it mixes "." with "+", "-" or a shift, which PHP 7 and KPHP group unlike PHP 8; add parentheses there';
  }
  return undefined;
}

function commentsOf({ comments, text }: SourceFile): string {
  return comments
    .map((comment) => `${isTypeArguments(comment, text)}${comment.text.replace(/[\s*]+/g, '')}`)
    .join('\n');
}

/** In `$a + $b . $c` the grouping never changed; in `$a . $b + $c` and with shifts it did. */
function regroupedCount(tree: SourceFile): number {
  const isBare = (operand: Expr, isLeft: boolean): boolean =>
    operand.kind === 'binary' &&
    !operand.parenthesized &&
    REGROUPED.has(operand.operator) &&
    (!isLeft || operand.operator.length > 1);
  let count = 0;
  walk(tree, (node) => {
    if (node.kind === 'binary' && node.operator === '.' && (isBare(node.left, true) || isBare(node.right, false)))
      count++;
  });
  return count;
}
