// What two editors announce, as far as a server can act on it: Helix as of July 2026, and Sublime LSP as of August 2026.
const upTo = (last: number) => ({ valueSet: Array.from({ length: last }, (_, index) => index + 1) });
const codeActionLiteralSupport = {
  codeActionKind: { valueSet: ['quickfix', 'refactor.rewrite', 'source.fixAll', 'source.organizeImports'] },
};
const workspaceEdit = {
  documentChanges: true,
  resourceOperations: ['create', 'rename', 'delete'],
  failureHandling: 'abort',
};
const parameterInformation = { labelOffsetSupport: true };

export const HELIX = {
  general: { positionEncodings: ['utf-8', 'utf-32', 'utf-16'] },
  window: { workDoneProgress: true },
  workspace: {
    applyEdit: true,
    configuration: true,
    workspaceFolders: true,
    workspaceEdit,
    symbol: { symbolKind: upTo(26) },
    didChangeConfiguration: { dynamicRegistration: false },
    didChangeWatchedFiles: { dynamicRegistration: true, relativePatternSupport: true },
    fileOperations: { willRename: true, didRename: true },
    inlayHint: { refreshSupport: false },
    diagnostics: { refreshSupport: true },
  },
  textDocument: {
    completion: {
      completionItem: {
        snippetSupport: true,
        insertReplaceSupport: true,
        deprecatedSupport: true,
        tagSupport: upTo(1),
      },
      completionItemKind: {},
    },
    hover: { contentFormat: ['markdown'] },
    signatureHelp: {
      signatureInformation: { documentationFormat: ['markdown'], parameterInformation, activeParameterSupport: true },
    },
    rename: { prepareSupport: true },
    codeAction: { codeActionLiteralSupport, isPreferredSupport: true },
    diagnostic: { relatedDocumentSupport: true },
    publishDiagnostics: { versionSupport: true, tagSupport: upTo(2) },
    documentSymbol: { symbolKind: upTo(26), hierarchicalDocumentSymbolSupport: false },
  },
};

const formats = ['markdown', 'plaintext'];
const refresh = { refreshSupport: true };

export const SUBLIME = {
  general: { positionEncodings: ['utf-16'] },
  window: { workDoneProgress: true },
  workspace: {
    applyEdit: true,
    configuration: true,
    workspaceFolders: true,
    workspaceEdit,
    symbol: { symbolKind: upTo(26), tagSupport: upTo(1) },
    didChangeConfiguration: { dynamicRegistration: true },
    fileOperations: { willRename: true, didRename: true },
    semanticTokens: refresh,
    codeLens: refresh,
    inlayHint: refresh,
    diagnostics: refresh,
  },
  textDocument: {
    completion: {
      completionItem: {
        snippetSupport: true,
        documentationFormat: formats,
        deprecatedSupport: true,
        tagSupport: upTo(1),
        insertReplaceSupport: true,
        labelDetailsSupport: true,
      },
      completionItemKind: upTo(25),
    },
    hover: { contentFormat: formats },
    signatureHelp: {
      signatureInformation: { documentationFormat: formats, parameterInformation, activeParameterSupport: true },
    },
    definition: { linkSupport: true },
    documentSymbol: { symbolKind: upTo(26), hierarchicalDocumentSymbolSupport: true, tagSupport: upTo(1) },
    rename: { prepareSupport: true },
    codeAction: { codeActionLiteralSupport, isPreferredSupport: true },
    publishDiagnostics: { relatedInformation: true, versionSupport: true, tagSupport: upTo(2) },
    diagnostic: { relatedDocumentSupport: true, relatedInformation: true, tagSupport: upTo(2) },
  },
};
