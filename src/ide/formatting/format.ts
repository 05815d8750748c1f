// This folder loads a WebAssembly formatter, so import it on demand.

import { format_with_version, type Settings as Style } from '@wasm-fmt/mago_fmt';
import { LineMap } from '../../base/line-map.ts';
import { formatPhpVersion, NEWEST_PHP, type Settings } from '../../base/settings.ts';
import { applyEdits, type Span, type TextEdit } from '../../base/span.ts';
import { lineEndOf } from '../../base/text.ts';
import { parse } from '../../syntax/parse.ts';
import type { Node, SourceFile } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import type { Refusal } from '../results.ts';
import { prepare } from './prepare.ts';
import { restoreHashComments, withoutNewerCommas } from './restore.ts';
import { whyUnsafe } from './safety.ts';
import { tokenEdits } from './token-edits.ts';

/** The formatter recurses, and its instance does not recover fully from running out of stack. */
const MAX_DEPTH = 500;
/** It tries two layouts for an array or closure in a call, so each further level may triple its time and memory. */
const MAX_NESTED_CALLS = 10;
/** Now and then it lays out its own output anew; a formatted file should stay as it is. */
const MAX_PASSES = 3;

export interface Indentation {
  readonly width: number;
  readonly usesTabs: boolean;
}

const STANDARD_INDENTATION: Indentation = { width: 4, usesTabs: false };

/** PER Coding Style, without the preset's rewrites of code, and keeping the line breaks that the style leaves free. */
const STYLE: Style = {
  preset: 'per-cs',
  'sort-uses': false,
  'separate-use-types': false,
  'expand-use-groups': false,
  'separate-trait-use': false,
  'separate-attributes': false,
  'indent-heredoc': false,
  'parentheses-around-new-in-member-access': true,
  'preserve-breaking-argument-list': true,
  'preserve-breaking-parameter-list': true,
  'preserve-breaking-member-access-chain': true,
  'preserve-breaking-conditional-expression': true,
  'preserve-redundant-logical-binary-expression-parentheses': true,
};

/** The formatted text, provided that it is the same program. */
export function formatText(text: string, settings: Settings, indentation = STANDARD_INDENTATION): string | Refusal {
  const original = parse(text);
  const [error] = original.errors;
  if (error) return { refusal: `line ${new LineMap(text).lineOf(error.start)} has a syntax error` };
  const depth = depthOf(original);
  if (depth.nodes > MAX_DEPTH) return { refusal: `its code is nested or chained more than ${MAX_DEPTH} deep` };
  if (depth.calls > MAX_NESTED_CALLS) return { refusal: `it nests calls more than ${MAX_NESTED_CALLS} deep` };
  const prepared = prepare(original);
  const raw = runFormatter(prepared.text, indentation);
  if (raw === undefined) return { refusal: 'the formatter cannot read it' };
  const trimmed = withoutNewerCommas(original, parse(prepared.unmask(raw)), settings);
  const formatted = restoreHashComments(original, trimmed);
  const refusal = whyUnsafe(original, formatted, settings);
  return refusal === undefined ? formatted : { refusal };
}

/** Small edits, so that cursors and marks stay in place. With a range, only those on its lines. */
export function formattingEdits(
  text: string,
  settings: Settings,
  indentation = STANDARD_INDENTATION,
  range?: Span,
): TextEdit[] | Refusal {
  const formatted = formatText(text, settings, indentation);
  if (typeof formatted !== 'string') return formatted;
  const edits = tokenEdits(text, formatted);
  if (!range) return edits;
  const lines = new LineMap(text);
  const from = lines.lineStart(lines.lineOf(range.start));
  const to = lines.lineEnd(lines.lineOf(Math.max(range.start, range.end - 1)));
  const inRange = edits.filter(({ start, end }) => end >= from && start <= to && (end <= to || end === text.length));
  // The range may hold only one of a pair of brackets that the formatter added or removed.
  const onlySpaces = inRange.filter((edit) => `${text.slice(edit.start, edit.end)}${edit.text}`.trim() === '');
  const original = parse(text);
  const safe = [inRange, onlySpaces].find((each) => !whyUnsafe(original, applyEdits(text, each), settings));
  return safe ?? { refusal: 'formatting only these lines would change the program' };
}

function runFormatter(text: string, { width, usesTabs }: Indentation): string | undefined {
  const lineBreak = lineEndOf(text);
  const style: Style = {
    ...STYLE,
    'tab-width': width,
    'use-tabs': usesTabs,
    'end-of-line': lineBreak === '\r\n' ? 'crlf' : lineBreak === '\r' ? 'cr' : 'lf',
  };
  try {
    let current = text;
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const next = format_with_version(current, formatPhpVersion(NEWEST_PHP), 'file.php', style);
      if (next === current) break;
      current = next;
    }
    return current;
  } catch {
    // It throws a dump of its parser's state, which would tell the user nothing.
    return undefined;
  }
}

function depthOf(tree: SourceFile): { nodes: number; calls: number } {
  const path: { node: Node; calls: number }[] = [];
  const deepest = { nodes: 0, calls: 0 };
  walk(tree, (node, parent) => {
    while (path.length > 0 && path.at(-1)?.node !== parent) path.pop();
    const calls = (path.at(-1)?.calls ?? 0) + Number(node.kind === 'argument');
    deepest.nodes = Math.max(deepest.nodes, path.push({ node, calls }));
    deepest.calls = Math.max(deepest.calls, calls);
  });
  return deepest;
}
