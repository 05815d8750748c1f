import type { Comment, FunctionLike } from '../../../syntax/tree.ts';
import { safeFix } from '../replace-fix.ts';
import { nextWord, type SourceCheck, type SourceContext } from './source-check.ts';

/** What carries on a statement or an expression, and so cannot follow a token that starts one. */
const CONTINUATION = /^(?:else\b|elseif\b|catch\b|->|=>|&&|\|\||[?:=]|\.[^.\d])/;
const CLOSER = /^[,;)\]]/;
const OPERAND_END = /(?<!\breturn)(?<=[\w'")\]])$/;
/** Enough to see the token before a comment across a line break and its indent. */
const LOOK_BEHIND = 200;

export const misplacedComment: SourceCheck = {
  rule: {
    code: 'kphp/misplaced-comment',
    severity: 'error',
    explanation:
      'KPHP cannot skip this comment. A doc comment that contains `@` is a token to it, allowed only before a declaration, statement or expression; and `/*<` opens a list of generic types. Make it an ordinary comment.',
    bad: 'function greet(/** @var string */ $name) { echo $name; }',
    good: '/** @param string $name */\nfunction greet($name) { echo $name; }',
  },
  visit: {
    file({ comments }, context) {
      for (const comment of comments) {
        if (comment.text.startsWith('/*<') && !comment.text.endsWith('>*/')) {
          context.report(comment, 'To KPHP /*< opens generic types; close them with >*/, or put a space before <');
        } else if (isToken(comment) && interrupts(comment, context)) refuse(comment, context);
      }
    },
    function: checkParameters,
    method: checkParameters,
    closure: checkParameters,
  },
};

function isToken(comment: Comment): boolean {
  return comment.style === 'doc' && comment.text.includes('@');
}

function interrupts(comment: Comment, context: SourceContext): boolean {
  const { text } = context.tree;
  const { start } = nextWord(context, comment.end);
  const after = text.slice(start, start + 'elseif '.length);
  if (CONTINUATION.test(after)) return !after.startsWith('?>');
  if (!CLOSER.test(after)) return false;
  const before = text.slice(Math.max(0, comment.start - LOOK_BEHIND), comment.start).trimEnd();
  return OPERAND_END.test(before) && !/\/\/|#/.test(before.slice(before.lastIndexOf('\n') + 1));
}

function checkParameters({ params }: FunctionLike, context: SourceContext): void {
  for (const { doc } of params) if (doc && isToken(doc)) refuse(doc, context);
}

function refuse(comment: Comment, { file, report }: SourceContext): void {
  const opening = { start: comment.start, end: comment.start + '/**'.length };
  const fix = safeFix('Make it an ordinary comment', file, opening, '/* ');
  report(comment, 'KPHP cannot parse a doc comment with tags here; open it with /* instead', fix);
}
