import { type MarkupContent, MarkupKind } from 'vscode-languageserver';
import type { Location } from '../../base/span.ts';
import { renderMarkdown, renderPlainText } from '../../ide/features.ts';
import type { RichText } from '../../ide/results.ts';
import type { Converter } from './converter.ts';

/** `formats` is what the client takes here, best first. */
export function toMarkup(
  text: RichText,
  formats: readonly MarkupKind[] | undefined,
  convert?: Converter,
): MarkupContent {
  if (formats?.[0] !== MarkupKind.Markdown) return { kind: MarkupKind.PlainText, value: renderPlainText(text) };
  const linkTo = convert && ((place: Location) => `${convert.uri(place.file)}#L${convert.range(place).start.line + 1}`);
  return { kind: MarkupKind.Markdown, value: renderMarkdown(text, linkTo) };
}

/** A client that lists no formats may know only strings. */
export function toDocumentation(
  text: RichText,
  formats: readonly MarkupKind[] | undefined,
): MarkupContent | string | undefined {
  if (text.length === 0) return undefined;
  return formats ? toMarkup(text, formats) : renderPlainText(text);
}
