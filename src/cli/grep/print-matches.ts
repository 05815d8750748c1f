import { fillFields, findFields } from '../../search/fields.ts';
import type { SearchMatch, SearchResult } from '../../search/search.ts';
import { toRange } from '../../session/api/convert.ts';
import type { Workspace } from '../../session/workspace.ts';
import { displayPath, fromCurrentFolder, type Painter, printable } from '../terminal.ts';

export const DEFAULT_FORMAT = '{{.Filename}}:{{.Line}}: {{.Match}}';

const FIELDS = ['Filename', 'Line', 'Column', 'Match', 'MatchLine'];

export interface Layout {
  readonly format: string;
  readonly captureNames: readonly string[];
  readonly isAbsolute: boolean;
  readonly isMultiline: boolean;
  readonly paint: Painter;
}

/** Throws an InputError for a bad format, before anything is searched. */
export function matchFormatter(layout: Layout): (workspace: Workspace, match: SearchMatch) => string {
  const { format, captureNames, isAbsolute, isMultiline, paint } = layout;
  const fields = findFields('--format', format, [...FIELDS, ...captureNames]);
  const shown = (code: string): string =>
    code
      .split(/\r\n?|\n/)
      .map(printable)
      .join(isMultiline ? '\n' : '\\n');
  return (workspace, { file, start, end, text, captures }) => {
    const lines = workspace.lineMap(file);
    const { line, column } = lines.positionAt(start);
    return fillFields(format, fields, (name) => {
      switch (name) {
        case 'Filename':
          return paint('cyan', isAbsolute ? printable(file) : displayPath(file));
        case 'Line':
          return paint('green', String(line));
        case 'Column':
          return String(column);
        case 'Match':
          return paint('red', shown(text));
        case 'MatchLine': {
          const before = lines.text.slice(lines.lineStart(line), start);
          const after = lines.text.slice(end, lines.lineEnd(lines.lineOf(end)));
          return shown(before) + paint('red', shown(text)) + shown(after);
        }
        default:
          return shown(captures[name] ?? '');
      }
    });
  };
}

export function matchesAsJson(
  workspace: Workspace,
  { matches, isTruncated }: SearchResult,
  isAbsolute: boolean,
): string {
  const described = matches.map((match) => ({
    ...toRange(workspace, match),
    file: isAbsolute ? match.file : fromCurrentFolder(match.file),
    text: match.text,
    captures: match.captures,
  }));
  return JSON.stringify({ matches: described, isTruncated }, undefined, 2);
}
