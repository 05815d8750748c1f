import {
  HoverRequest,
  InlayHintKind,
  InlayHintRequest,
  type ServerCapabilities,
  SignatureHelpRequest,
  type SignatureInformation,
  type Hover as WireHover,
} from 'vscode-languageserver';
import { hover, inlayHints, signatureHelp } from '../../ide/features.ts';
import type { Hover, SignatureInfo } from '../../ide/results.ts';
import type { Client } from '../client.ts';
import { toDocumentation, toMarkup } from '../convert/markup.ts';
import type { FileQuery, Requests } from '../requests.ts';
import { switchedOn } from '../settings/schema.ts';
import { loadMarkup, templateAt } from './templates.ts';

export function serveHints(requests: Requests): ServerCapabilities {
  requests.onDocument(HoverRequest.type, 'index', (query, { position }) => {
    const offset = query.positions.offset(position);
    const template = templateAt(query, offset);
    if (template) return loadMarkup().then(({ markupHover }) => toHover(query, markupHover(template, offset)));
    return toHover(query, hover(query.context, query.file, offset));
  });

  requests.onDocument(SignatureHelpRequest.type, 'index', ({ context, file, positions, client }, { position }) => {
    const found = signatureHelp(context, file, positions.offset(position))?.signatures ?? [];
    const signatures = found.map((signature) => toSignature(client, signature));
    const activeSignature = Math.max(
      0,
      found.findIndex(({ activeParameter }) => activeParameter !== undefined),
    );
    const active = signatures[activeSignature];
    return active ? { signatures, activeSignature, activeParameter: active.activeParameter } : null;
  });

  requests.onDocument(InlayHintRequest.type, 'program', ({ context, file, positions, settings }, { range }) =>
    inlayHints(context, file, positions.span(range), switchedOn(settings.inlayHints)).map(
      ({ offset, label, kind }) => ({
        position: positions.position(offset),
        label,
        kind: kind === 'parameterName' ? InlayHintKind.Parameter : InlayHintKind.Type,
        paddingRight: kind !== 'returnType',
      }),
    ),
  );

  return {
    hoverProvider: true,
    signatureHelpProvider: { triggerCharacters: ['(', ','], retriggerCharacters: [':'] },
    inlayHintProvider: true,
  };
}

function toHover({ client, convert, positions }: FileQuery, found: Hover | undefined): WireHover | null {
  if (!found) return null;
  return {
    contents: toMarkup(found.contents, client.textDocument.hover?.contentFormat, convert),
    range: positions.range(found),
  };
}

function toSignature(
  client: Client,
  { label, documentation, parameters, activeParameter }: SignatureInfo,
): SignatureInformation {
  const support = client.textDocument.signatureHelp?.signatureInformation;
  const formats = support?.documentationFormat;
  const units = (offset: number): number =>
    client.positionEncoding === 'utf-8' ? Buffer.byteLength(label.slice(0, offset)) : offset;
  return {
    label,
    documentation: toDocumentation(documentation, formats),
    parameters: parameters.map(({ start, end, documentation }) => ({
      label: support?.parameterInformation?.labelOffsetSupport ? [units(start), units(end)] : label.slice(start, end),
      documentation: toDocumentation(documentation, formats),
    })),
    // Leaving it out would mark the first parameter; an index past the last marks none.
    activeParameter: activeParameter ?? parameters.length,
  };
}
