import type { Span, TextEdit } from '../../../base/span.ts';
import type { Comment } from '../../../syntax/tree.ts';

/** Gives a declaration one more tag, on a line of its own, since KPHP reads only one a line. */
export function addTag(text: string, declaration: Span & { readonly doc: Comment | undefined }, tag: string): TextEdit {
  const { doc } = declaration;
  const { start } = doc ?? declaration;
  const margin = text.slice(text.lastIndexOf('\n', start - 1) + 1, start);
  const indent = /^[ \t]*/.exec(margin)?.[0] ?? '';
  const newLine = `${text.includes('\r\n') ? '\r\n' : '\n'}${indent}`;
  if (!doc) return { start, end: start, text: `/** ${tag} */${margin === indent ? newLine : ' '}` };
  const body = doc.text.slice('/**'.length, -'*/'.length).trimEnd();
  const lines = body.includes('\n') || body === '' ? body : `${newLine} * ${body.trim()}`;
  return { start, end: doc.end, text: `/**${lines}${newLine} * ${tag}${newLine} */` };
}
