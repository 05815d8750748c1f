import { applyEdits, type Span, type TextEdit } from '../../base/span.ts';
import { lineEndOf } from '../../base/text.ts';
import { parse } from '../../syntax/parse.ts';
import { needsParentheses } from '../../syntax/print.ts';
import type { Node, ParseError, SourceFile } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import type { Match } from '../match/capture.ts';
import { statementsOf } from '../match/find.ts';
import { isExpression } from '../pattern/holes.ts';
import {
  type Code,
  type Filling,
  fill,
  fitsInString,
  isShortEcho,
  mayEndInHtml,
  type Replacement,
  wouldMerge,
} from './fill.ts';
import type { Template } from './template.ts';

export interface Rewritten {
  readonly text: string;
  /** The matches that the template cannot stand in for, such as one inside a string. They stay as they are. */
  readonly skipped: readonly Match[];
  /** The first syntax error of the new text, which then must not be written. */
  readonly error: ParseError | undefined;
}

/** Replaces the matches of one file. */
export class Rewriter {
  private readonly lineBreak: string;
  /** For each node in an interpolated string, the outermost part of the string that holds it. */
  private readonly stringParts = new Map<Node | undefined, Span>();
  private readonly statementParents = new Map<Node, Node | undefined>();

  constructor(
    private readonly tree: SourceFile,
    private readonly template: Template,
  ) {
    this.lineBreak = lineEndOf(tree.text);
    walk(tree, (node, parent) => {
      const part = this.stringParts.get(parent) ?? (parent?.kind === 'interpolated' ? node : undefined);
      if (part) this.stringParts.set(node, part);
      if (node.kind === 'expressionStatement') this.statementParents.set(node, parent);
    });
  }

  /** Works from the inside out, so that a match within another's capture is rewritten too. */
  rewrite(matches: readonly Match[]): Rewritten {
    const done: Replacement[] = [];
    const skipped: Match[] = [];
    for (const match of matches.toReversed()) {
      const firstInner = done.findLastIndex(({ start }) => start >= match.end) + 1;
      const replacement = this.replace(match, done.slice(firstInner).reverse());
      if (replacement) done.splice(firstInner, done.length, replacement);
      else skipped.push(match);
    }
    const text = applyEdits(this.tree.text, done);
    const error = parse(text).errors.find(({ code }) => code !== 'syntax/kphp-only');
    return { text, skipped: skipped.reverse(), error };
  }

  editFor(match: Match): TextEdit | undefined {
    const replacement = this.replace(match, []);
    return replacement && { start: replacement.start, end: replacement.end, text: replacement.text };
  }

  /** The comments of a match are dropped, but those that hide code from KPHP must not be. */
  private replace(match: Match, inner: readonly Replacement[]): Replacement | undefined {
    const replacement = this.write(match, inner);
    if (!replacement || this.tree.phpOnlyRegions.length === 0) return replacement;
    const directivesIn = (text: string): string | undefined => text.match(/#ifndef KPHP|#endif/g)?.join();
    const before = this.tree.text.slice(replacement.start, replacement.end);
    return directivesIn(before) === directivesIn(replacement.text) ? replacement : undefined;
  }

  private write(match: Match, inner: readonly Replacement[]): Replacement | undefined {
    const filling: Filling = { source: this.tree.text, lineBreak: this.lineBreak, match, inner };
    const { node, parent } = match;
    if (node.kind === 'inlineHtml' || mayEndInHtml(match.last)) return undefined;
    if (!isExpression(node)) {
      const replacement = this.replaceStatements(match, parent, filling);
      const losesOpenTag = replacement && isShortEcho(node, filling.source);
      return losesOpenTag ? { ...replacement, text: `<?php ${replacement.text}` } : replacement;
    }
    const { expression } = this.template;
    if (expression) {
      const code = fill(this.template, this.expressionSpan(expression), filling);
      return code && this.fitExpression(match, code);
    }
    if (parent?.kind !== 'expressionStatement') return undefined;
    return this.replaceStatements(parent, this.statementParents.get(parent), filling);
  }

  /** The template's expression without its `;`, and with its own parentheses if it has any. */
  private expressionSpan(expression: Node): Span {
    const { source, statements } = this.template;
    const { start, end } = statements[0] ?? expression;
    return 'parenthesized' in expression ? { start, end: source.lastIndexOf(')', end - 1) + 1 } : expression;
  }

  private fitExpression({ start, end, node, parent }: Match, bare: Code): Replacement | undefined {
    const source = this.tree.text;
    const { expr } = bare;
    let { text } = bare;
    const part = this.stringParts.get(node);
    const isBraced = part && source.startsWith('{$', part.start - 1);
    if (part && (part.start === start || !isBraced)) {
      const isWhole = part.start === start && part.end === end && source[start] === '$';
      if (!fitsInString(bare) || !(isBraced || isWhole)) return undefined;
      return { start, end, text: isBraced ? text : `{${text}}`, bare };
    }
    const hasOwnPair = expr === this.template.expression && expr?.parenthesized;
    if (expr && parent && !hasOwnPair && needsParentheses(expr, parent, node)) text = `(${text})`;
    if (wouldMerge(source[start - 1], text[0])) text = ` ${text}`;
    if (wouldMerge(text.at(-1), source[end])) text += ' ';
    return { start, end, text, bare };
  }

  private replaceStatements({ start, end }: Span, parent: Node | undefined, filling: Filling): Replacement | undefined {
    const { template } = this;
    const code = fill(template, template, filling);
    if (!code) return undefined;
    const lacksSemicolon =
      code.text !== '' && !code.text.endsWith(';') && (code.expr !== undefined || !code.text.endsWith('}'));
    const bare = { text: lacksSemicolon ? `${code.text};` : code.text, expr: undefined };
    // As the body of `if` or of a loop, anything but one plain statement could take in or leave out other code.
    const [first, second] = template.statements;
    const isPlain =
      first &&
      !second &&
      first.kind !== 'if' &&
      bare.text !== '' &&
      !template.slots.some(({ place }) => place?.parent === first && !code.expr);
    if (statementsOf(parent) || isPlain) return { start, end, text: bare.text, bare };
    return { start, end, text: bare.text === '' ? '{}' : `{ ${bare.text} }`, bare };
  }
}
