import {
  CodeActionKind,
  CodeActionRequest,
  type Command,
  type ServerCapabilities,
  type CodeAction as WireAction,
} from 'vscode-languageserver';
import { codeActions } from '../../ide/features.ts';
import type { CodeAction } from '../../ide/results.ts';
import type { Converter } from '../convert/converter.ts';
import { toWorkspaceEdit } from '../convert/edits.ts';
import { toDiagnostic } from '../diagnostics/convert.ts';
import { COMMANDS } from '../extensions.ts';
import type { Requests } from '../requests.ts';

const KINDS: Readonly<Record<CodeAction['kind'], CodeActionKind>> = {
  quickfix: CodeActionKind.QuickFix,
  refactor: CodeActionKind.RefactorRewrite,
  organizeImports: CodeActionKind.SourceOrganizeImports,
  fixAll: CodeActionKind.SourceFixAll,
};

export function serveCodeActions(requests: Requests): ServerCapabilities {
  requests.onDocument(CodeActionRequest.type, 'program', ({ context, file, positions, convert }, params) => {
    const { only } = params.context ?? {};
    const kinds = Array.isArray(only) ? kindsUnder(only) : undefined;
    return codeActions(context, file, positions.span(params.range), kinds).map((action) => toAction(convert, action));
  });
  const hasLiterals = requests.client.textDocument.codeAction?.codeActionLiteralSupport;
  return { codeActionProvider: hasLiterals ? { codeActionKinds: Object.values(KINDS) } : true };
}

/** Kinds are hierarchical: `source` asks for `source.fixAll` too. */
function kindsUnder(wanted: readonly CodeActionKind[]): CodeAction['kind'][] {
  const isWanted = (kind: CodeActionKind): boolean => wanted.some((each) => `${kind}.`.startsWith(each && `${each}.`));
  return (Object.keys(KINDS) as CodeAction['kind'][]).filter((kind) => isWanted(KINDS[kind]));
}

function toAction(convert: Converter, { title, kind, edits, finding, isPreferred }: CodeAction): WireAction | Command {
  const edit = toWorkspaceEdit(convert, edits);
  const support = convert.client.textDocument.codeAction;
  if (!support?.codeActionLiteralSupport) return { title, command: COMMANDS.applyEdit, arguments: [edit] };
  return { title, kind: KINDS[kind], edit, diagnostics: finding && [toDiagnostic(convert, finding)], isPreferred };
}
