import { CodeLensRequest, CodeLensResolveRequest, type ServerCapabilities } from 'vscode-languageserver';
import { codeLenses, resolveCodeLens } from '../../ide/features.ts';
import { SHOW_REFERENCES } from '../extensions.ts';
import type { Requests } from '../requests.ts';
import { switchedOn } from '../settings/schema.ts';

export function serveCodeLenses(requests: Requests): ServerCapabilities {
  requests.onDocument(CodeLensRequest.type, 'index', ({ context, file, positions, settings }, { textDocument }) =>
    codeLenses(context, file, switchedOn(settings.codeLens)).map((lens) => ({
      range: positions.range(lens),
      data: { uri: textDocument.uri, kind: lens.kind },
    })),
  );

  requests.on(CodeLensResolveRequest.type, (lens, token) =>
    requests.inFile(lens.data?.uri, 'program', token, function* ({ context, file, positions, convert }) {
      const { title, locations } = yield* resolveCodeLens(context, file, {
        ...positions.span(lens.range),
        kind: lens.data.kind,
      });
      const args = [lens.data.uri, lens.range.start, convert.locations(locations)];
      return { ...lens, command: { title, command: SHOW_REFERENCES, arguments: args } };
    }),
  );

  return { codeLensProvider: { resolveProvider: true } };
}
