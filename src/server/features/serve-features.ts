import type { ServerCapabilities } from 'vscode-languageserver';
import type { Projects } from '../projects/projects.ts';
import type { Requests } from '../requests.ts';
import { serveCodeActions } from './code-actions.ts';
import { serveCodeLenses } from './code-lens.ts';
import { serveCommands } from './commands.ts';
import { serveCompletion } from './completion.ts';
import { serveFormatting } from './formatting.ts';
import { serveHierarchies } from './hierarchy.ts';
import { serveHints } from './hints.ts';
import { serveNavigation } from './navigation.ts';
import { serveRename } from './rename.ts';
import { serveSemanticTokens } from './semantic-tokens.ts';
import { serveStructure } from './structure.ts';

/** Each registers its requests, and gives the capabilities that announce them. */
const FEATURES: readonly ((requests: Requests, projects: Projects) => ServerCapabilities)[] = [
  serveHints,
  serveCompletion,
  serveNavigation,
  serveHierarchies,
  serveCodeLenses,
  serveSemanticTokens,
  serveStructure,
  serveRename,
  serveCodeActions,
  serveFormatting,
  serveCommands,
];

export function serveFeatures(requests: Requests, projects: Projects): ServerCapabilities {
  return Object.assign({}, ...FEATURES.map((serve) => serve(requests, projects)));
}
