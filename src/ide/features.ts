// The semantic editor features. Each is a plain function of one revision, or a task where it sweeps the workspace.
export { codeActions } from './actions/code-actions.ts';
export { completions } from './completion/completions.ts';
export { resolveCompletion } from './completion/resolve.ts';
export { hover } from './hover/hover.ts';
export { type TypeOrigin, whyMixed } from './hover/kphp.ts';
export { inlayHints } from './inlay-hints.ts';
export { callHierarchyItems, incomingCalls, outgoingCalls } from './navigation/call-hierarchy.ts';
export { codeLenses, resolveCodeLens } from './navigation/code-lens.ts';
export { declaration, definition, typeDefinition } from './navigation/definition.ts';
export { highlights, references } from './navigation/references.ts';
export { implementations, subtypes, supertypes, typeHierarchyItems } from './navigation/type-hierarchy.ts';
export { workspaceSymbols } from './navigation/workspace-symbols.ts';
export { editsForMoves } from './rename/move-files.ts';
export { prepareRename, rename } from './rename/rename.ts';
export { semanticTokens } from './semantic-tokens.ts';
export { signatureHelp } from './signature-help.ts';
export { renderMarkdown, renderPlainText } from './text/render.ts';
