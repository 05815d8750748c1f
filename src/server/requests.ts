import {
  CancellationToken,
  type Connection,
  ErrorCodes,
  LSPErrorCodes,
  type ProtocolRequestType,
  ResponseError,
} from 'vscode-languageserver';
import { describeError, InputError } from '../base/input-error.ts';
import { asObject, isJsonObject } from '../base/json.ts';
import type { Task } from '../base/task.ts';
import type { IdeContext } from '../ide/context.ts';
import type { Client } from './client.ts';
import { Converter } from './convert/converter.ts';
import type { Positions } from './convert/positions.ts';
import type { Documents } from './projects/documents.ts';
import type { Need, ServedProject } from './projects/project.ts';
import type { Projects } from './projects/projects.ts';
import type { EditorSettings } from './settings/schema.ts';
import { logFault } from './wire/connection.ts';
import { expectString } from './wire/params.ts';

/** One revision of a project, with all that it takes to answer in the client's terms. */
export interface ProjectQuery {
  readonly context: IdeContext;
  readonly convert: Converter;
  readonly client: Client;
  readonly settings: EditorSettings;
}

export interface FileQuery extends ProjectQuery {
  readonly file: string;
  readonly positions: Positions;
}

/** Long work is a Task. A promise runs outside the revision, so it may use only the text and `positions`. */
export type Answer<Result> = Result | Task<Result> | Promise<Result>;
type RequestType<Params, Result> = ProtocolRequestType<Params, Result, unknown, unknown, unknown>;

/** Gives each request one revision, in slices that a cancellation or an edit can interrupt. */
export class Requests {
  constructor(
    readonly connection: Connection,
    readonly client: Client,
    private readonly documents: Documents,
    private readonly projects: Projects,
  ) {}

  on<Params, Result>(
    type: RequestType<Params, Result>,
    answer: (params: Params, token: CancellationToken) => NoInfer<Result | Promise<Result>>,
  ): void {
    this.connection.onRequest<unknown, unknown>(type.method, async (params: Params, token: CancellationToken) => {
      // The connection spreads a list of parameters and leaves out missing ones, which moves the token.
      if (!isJsonObject(params) || !CancellationToken.is(token)) {
        throw new ResponseError(ErrorCodes.InvalidParams, `${type.method} takes an object of parameters`);
      }
      try {
        return await answer(params, token);
      } catch (error) {
        throw asResponseError(type.method, error);
      }
    });
  }

  /** For a request about `params.textDocument`. */
  onDocument<Params extends { textDocument: { uri: string } }, Result>(
    type: RequestType<Params, Result>,
    need: Need,
    answer: (query: FileQuery, params: Params) => NoInfer<Answer<Result>>,
  ): void {
    this.on(type, (params, token) =>
      this.inFile(asObject(params.textDocument).uri, need, token, (query) => answer(query, params)),
    );
  }

  /** Fails with ContentModified if the document is edited meanwhile, since the request's positions are then void. */
  async inFile<Result>(
    uri: unknown,
    need: Need,
    token: CancellationToken,
    answer: (query: FileQuery) => Answer<Result>,
  ): Promise<Result> {
    const file = this.documents.fileOf(expectString(uri, 'uri'));
    if (file === undefined) throw new InputError(`${uri} is neither a file nor an open document`);
    const text = this.documents.get(file)?.text;
    const checkpoint = (): void => {
      throwIfCancelled(token);
      if (this.documents.get(file)?.text !== text) {
        throw new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed');
      }
    };
    return this.run(this.projects.of(file), need, checkpoint, (query) =>
      answer({ ...query, file, positions: query.convert.positions(file) }),
    );
  }

  async inEachProject<Result>(
    need: Need,
    token: CancellationToken,
    answer: (query: ProjectQuery) => Answer<Result>,
  ): Promise<Result[]> {
    const results: Result[] = [];
    for (const project of this.projects.all()) {
      results.push(await this.run(project, need, () => throwIfCancelled(token), answer));
    }
    return results;
  }

  private async run<Result>(
    project: ServedProject,
    need: Need,
    checkpoint: () => void,
    answer: (query: ProjectQuery) => Answer<Result>,
  ): Promise<Result> {
    const { client, documents } = this;
    function* work(): Task<Result | Promise<Result>> {
      const context = yield* project.prepare(need);
      const convert = new Converter(project.workspace, documents, client);
      const result = answer({ context, convert, client, settings: project.settings.editor });
      return isTask(result) ? yield* result : result;
    }
    return project.onOneRevision(work, checkpoint);
  }
}

function isTask<Result>(answer: Answer<Result>): answer is Task<Result> {
  return Object.prototype.toString.call(answer) === '[object Generator]';
}

function throwIfCancelled(token: CancellationToken): void {
  if (token.isCancellationRequested)
    throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled');
}

function asResponseError(method: string, error: unknown): ResponseError<unknown> {
  if (error instanceof ResponseError) return error;
  if (error instanceof InputError) return new ResponseError(LSPErrorCodes.RequestFailed, error.message);
  logFault(method, error);
  return new ResponseError(ErrorCodes.InternalError, `${method} failed: ${describeError(error)}`);
}
