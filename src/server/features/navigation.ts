import {
  DeclarationRequest,
  DefinitionRequest,
  DocumentHighlightKind,
  DocumentHighlightRequest,
  ImplementationRequest,
  ReferencesRequest,
  type ServerCapabilities,
  TypeDefinitionRequest,
  WorkspaceSymbolRequest,
} from 'vscode-languageserver';
import {
  declaration,
  definition,
  highlights,
  implementations,
  references,
  typeDefinition,
  workspaceSymbols,
} from '../../ide/features.ts';
import { kindAndTags } from '../convert/symbols.ts';
import type { Requests } from '../requests.ts';
import { expectString } from '../wire/params.ts';

const JUMPS = [
  [DefinitionRequest.type, definition],
  [DeclarationRequest.type, declaration],
  [TypeDefinitionRequest.type, typeDefinition],
] as const;

const HIGHLIGHT_KINDS = {
  declaration: DocumentHighlightKind.Write,
  write: DocumentHighlightKind.Write,
  read: DocumentHighlightKind.Read,
} as const;

export function serveNavigation(requests: Requests): ServerCapabilities {
  for (const [type, find] of JUMPS) {
    requests.onDocument(type, 'index', ({ context, file, positions, convert, settings }, { position }) =>
      convert.locations(find(context, file, positions.offset(position), settings.documentRoot)),
    );
  }

  requests.onDocument(
    ImplementationRequest.type,
    'index',
    function* ({ context, file, positions, convert }, { position }) {
      return convert.locations(yield* implementations(context, file, positions.offset(position)));
    },
  );

  requests.onDocument(ReferencesRequest.type, 'program', function* ({ context, file, positions, convert }, params) {
    const found = yield* references(context, file, positions.offset(params.position));
    return convert.locations(
      params.context?.includeDeclaration ? found : found.filter(({ access }) => access !== 'declaration'),
    );
  });

  requests.onDocument(DocumentHighlightRequest.type, 'index', ({ context, file, positions }, { position }) =>
    highlights(context, file, positions.offset(position)).map((each) => ({
      range: positions.range(each),
      kind: HIGHLIGHT_KINDS[each.access],
    })),
  );

  requests.on(WorkspaceSymbolRequest.type, async ({ query }, token) => {
    expectString(query, 'query');
    const byProject = await requests.inEachProject('index', token, function* ({ context, convert, client }) {
      return (yield* workspaceSymbols(context, query)).map((item) => ({
        name: item.name,
        containerName: item.container,
        ...kindAndTags(item, client.workspace.symbol),
        location: convert.location(item),
      }));
    });
    // Projects can share files.
    return [...new Map(byProject.flat().map((symbol) => [JSON.stringify(symbol), symbol])).values()];
  });

  return {
    definitionProvider: true,
    declarationProvider: true,
    typeDefinitionProvider: true,
    implementationProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    workspaceSymbolProvider: true,
  };
}
