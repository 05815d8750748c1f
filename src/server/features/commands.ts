import {
  type CancellationToken,
  ExecuteCommandRequest,
  type ServerCapabilities,
  type TextDocumentPositionParams,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { InputError } from '../../base/input-error.ts';
import { asObject } from '../../base/json.ts';
import { whyMixed } from '../../ide/features.ts';
import type { SearchRequest } from '../../search/search.ts';
import { COMMANDS, type Explanation, type SearchAnswer } from '../extensions.ts';
import type { Projects } from '../projects/projects.ts';
import type { Requests } from '../requests.ts';
import { loadMarkup, templateAt } from './templates.ts';

export function serveCommands(requests: Requests, projects: Projects): ServerCapabilities {
  requests.on(ExecuteCommandRequest.type, ({ command, arguments: args }, token) => {
    const argument = args?.[0] ?? {};
    switch (command) {
      case COMMANDS.clearCache:
        return projects.clearCaches();
      case COMMANDS.explainType:
        return explainType(requests, argument, token);
      case COMMANDS.search:
        return searchProjects(requests, argument, token);
      case COMMANDS.embeddedScript:
        return embeddedScript(requests, argument, token);
      case COMMANDS.applyEdit:
        return requests.connection.workspace.applyEdit({ edit: asObject(argument) as WorkspaceEdit });
      default:
        throw new InputError(`There is no command "${command}"`);
    }
  });
  return { executeCommandProvider: { commands: Object.values(COMMANDS) } };
}

function explainType(
  requests: Requests,
  at: TextDocumentPositionParams,
  token: CancellationToken,
): Promise<Explanation | null> {
  return requests.inFile(at.textDocument?.uri, 'program', token, ({ context, file, positions, convert }) => {
    if (context.project.settings.dialect !== 'kphp') throw new InputError('Types are traced only in the KPHP dialect');
    const origin = whyMixed(context, file, positions.offset(at.position));
    if (!origin) return null;
    return {
      type: origin.type,
      steps: origin.steps.map((step) => ({ ...convert.location(step), message: step.message })),
    };
  });
}

async function searchProjects(
  requests: Requests,
  request: SearchRequest,
  token: CancellationToken,
): Promise<SearchAnswer> {
  const { search } = await import('../../search/search.ts');
  const answers = await requests.inEachProject('index', token, function* ({ context, convert }) {
    const { matches, isTruncated } = yield* search(context.project, request);
    return {
      matches: matches.map((match) => ({ ...convert.location(match), text: match.text, captures: match.captures })),
      isTruncated,
    };
  });
  return {
    matches: answers.flatMap(({ matches }) => matches),
    isTruncated: answers.some(({ isTruncated }) => isTruncated),
  };
}

function embeddedScript(
  requests: Requests,
  at: TextDocumentPositionParams,
  token: CancellationToken,
): Promise<string | null> {
  return requests.inFile(at.textDocument?.uri, 'syntax', token, async (query) => {
    const offset = query.positions.offset(at.position);
    const template = templateAt(query, offset);
    return (template && (await loadMarkup()).scriptAt(template, offset)) ?? null;
  });
}
