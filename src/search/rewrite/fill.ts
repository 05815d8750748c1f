// Writes a template out for one match.
import type { Span, TextEdit } from '../../base/span.ts';
import { needsParentheses } from '../../syntax/print.ts';
import type { Expr, Node } from '../../syntax/tree.ts';
import { type Capture, capturedNodes, capturedSpan, type Match } from '../match/capture.ts';
import { essence } from '../match/same-code.ts';
import { bareContent, isExpression } from '../pattern/holes.ts';
import type { Slot, Template } from './template.ts';

/** A piece of new code, and the expression that it is, if it is one. */
export interface Code {
  readonly text: string;
  readonly expr: Expr | undefined;
}

/** The edit for one match. `bare` is its code before it was fitted to its place. */
export interface Replacement extends TextEdit {
  readonly bare: Code;
}

export interface Filling {
  readonly source: string;
  readonly lineBreak: string;
  readonly match: Match;
  /** Of the matches inside this one, in order. */
  readonly inner: readonly Replacement[];
}

const MERGING_PAIR = /^(?:[\w\x80-\uffff]{2}|\+\+|--|\d\.|\.[\d.])$/;

/** Whether two pieces of code would run together into another token, as `-` and `-1` would. */
export function wouldMerge(before: string | undefined, after: string | undefined): boolean {
  return MERGING_PAIR.test(`${before ?? ''}${after ?? ''}`);
}

/** Inside a string, PHP reads code only if it starts with a variable and has no operator. */
export function fitsInString({ text, expr }: Code): boolean {
  const isAccess =
    expr && /^(?:variable|offset|propertyFetch|staticPropertyFetch|call|methodCall|staticCall)$/.test(expr.kind);
  return Boolean(isAccess) && text.startsWith('$');
}

/** Writes `span` of the template. Undefined if a capture cannot stand where the template puts it. */
export function fill(template: Template, span: Span, filling: Filling): Code | undefined {
  const { source, expression } = template;
  const own = (start: number, end: number): string => source.slice(start, end).replace(/\r\n?|\n/g, filling.lineBreak);
  let text = '';
  let copied = span.start;
  let expr = expression;
  for (const slot of template.slots) {
    const capture = captureFor(slot, filling.match);
    if (!isMovable(capture, filling.source)) return undefined;
    const code = capturedCode(capture, filling);
    const edit = placeCapture(source, slot, capture, code);
    if (!edit) return undefined;
    if (slot.place?.node === expression) expr = code.expr;
    text += own(copied, Math.max(edit.start, copied));
    copied = Math.min(edit.end, span.end);
    const isCode = slot.place !== undefined && slot.place.parent.kind !== 'interpolated';
    if (isCode && wouldMerge(text.at(-1), edit.text[0])) text += ' ';
    text += edit.text;
    if (isCode && wouldMerge(edit.text.at(-1), source[copied])) text += ' ';
  }
  return { text: text + own(copied, span.end), expr };
}

/** Where the template wants an expression, a captured statement or parameter gives the one that it holds. */
function captureFor({ name, place }: Slot, { captures, node, end }: Match): Capture {
  const capture = captures.get(name) ?? { kind: 'node', node: end === node.end ? node : { ...node, end } };
  const takesWhole = !place || place.parent.kind === 'expressionStatement' || place.parent.kind === 'parameter';
  return takesWhole || capture.kind === 'sequence' ? capture : { kind: 'node', node: essence(capture.node) };
}

/**
 * False if the text would mean something else in another place: it begins or ends outside the PHP tags, is the body of
 * an `if (…):`, or has a skipped place of a `list()` at one end.
 */
function isMovable(capture: Capture, source: string): boolean {
  const items = capture.kind === 'node' ? [capture.node] : capture.items.slice(capture.from, capture.to);
  if (items.length === 0) return true;
  const [first, last] = [items[0], items.at(-1)];
  if (!first || !last || first.kind === 'inlineHtml' || mayEndInHtml(last)) return false;
  return !isShortEcho(first, source) && !(first.kind === 'block' && source[first.start] === ':');
}

export function mayEndInHtml(node: Node): boolean {
  return node.kind === 'inlineHtml' || (node.kind === 'namespace' && !node.isBraced);
}

export function isShortEcho(node: Node, source: string): boolean {
  return node.kind === 'echo' && source.startsWith('<?=', node.start);
}

function capturedCode(capture: Capture, { source, inner }: Filling): Code {
  const span = capturedSpan(capture, source);
  if (!span) return { text: '', expr: undefined };
  const edits = inner.filter(({ start, end }) => span.start <= start && end <= span.end);
  const [first] = edits;
  if (first && capture.kind === 'node' && first.start === span.start && first.end === span.end) return first.bare;
  let text = '';
  let copied = span.start;
  for (const edit of edits) {
    text += source.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  const [node, second] = capturedNodes(capture);
  const content = node && !second && capture.kind === 'sequence' ? bareContent(node) : node;
  return {
    text: text + source.slice(copied, span.end),
    expr: content && !second && isExpression(content) ? content : undefined,
  };
}

/** The part of the template that a capture takes the place of, and the text for it. */
function placeCapture(source: string, slot: Slot, capture: Capture, code: Code): TextEdit | undefined {
  const { start, end, place } = slot;
  const { text, expr } = code;
  if (slot.needsVariable && expr && expr.kind !== 'variable') return undefined;
  if (!place) return { start, end, text };
  const { node, parent } = place;
  if (parent.kind === 'expressionStatement' && (text === '' || /[;}]$/.test(text)) && !endsAsExpression(capture)) {
    return { start: parent.start, end: parent.end, text };
  }
  if (text === '') return withoutComma(source, slot);
  if (parent.kind === 'interpolated') {
    if (!fitsInString(code)) return undefined;
    return { start, end, text: source[start - 1] === '{' ? text : `{${text}}` };
  }
  if (!expr) return { start, end, text };
  if (isMemberName(node, parent) && expr.kind !== 'variable' && source[start - 1] !== '{')
    return { start, end, text: `{${text}}` };
  return { start, end, text: needsParentheses(expr, parent, node) ? `(${text})` : text };
}

function endsAsExpression(capture: Capture): boolean {
  const last = capturedNodes(capture).at(-1);
  return last !== undefined && isExpression(last);
}

function isMemberName(node: Node, parent: Node): boolean {
  return (
    (parent.kind === 'propertyFetch' || parent.kind === 'methodCall' || parent.kind === 'staticCall') &&
    parent.name === node
  );
}

/** An empty sequence takes one of the commas beside it along. */
function withoutComma(source: string, { start, end }: Span): TextEdit {
  const after = /^\s*,\s*/.exec(source.slice(end))?.[0];
  const before = after ? '' : (/,\s*$/.exec(source.slice(0, start))?.[0] ?? '');
  return { start: start - before.length, end: end + (after?.length ?? 0), text: '' };
}
