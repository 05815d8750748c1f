import { InputError } from '../base/input-error.ts';
import { isJsonObject } from '../base/json.ts';
import { folderOf } from '../base/paths.ts';
import { stampOf } from './disk/disk.ts';
import { decode } from './disk/encoding.ts';
import { toInternalPath } from './disk/native-path.ts';
import { Workspace } from './workspace.ts';

export interface ProjectOptions {
  readonly root: string;
  /** Relative to the root, or absolute. */
  readonly paths?: readonly string[];
  readonly config?: unknown;
  /** How messages name `config`. */
  readonly configSource?: string;
  readonly compiledOnly?: boolean;
  readonly ignoresBaseline?: boolean;
  readonly wantsErrorsOnly?: boolean;
  /** Content to take in place of a file, which need not exist. */
  readonly standIn?: { readonly file: string; readonly bytes: Buffer };
}

export interface OpenProject {
  readonly workspace: Workspace;
  /** Whether a file is at or under one of the paths; true for all if none were given. */
  readonly isSelected: (file: string) => boolean;
}

/** Opens a project for one run, in which a missing path or a wrong setting is an error. */
export function openProject(options: ProjectOptions): OpenProject {
  const { config, compiledOnly, standIn, configSource = 'The config option' } = options;
  if (typeof options.root !== 'string') throw new InputError('The root option must be the path of a folder');
  if (options.paths !== undefined && !Array.isArray(options.paths))
    throw new InputError('The paths option must be a list');
  const root = toInternalPath(options.root);
  if (stampOf(root).kind !== 'folder') throw new InputError(`There is no folder at ${root}`);
  const paths = (options.paths ?? []).map((path) => toInternalPath(path, root));
  const missing = paths.find((path) => stampOf(path).kind === 'none' && path !== standIn?.file);
  if (missing) throw new InputError(`There is no file or folder at ${missing}`);

  const given = config ?? {};
  const value = compiledOnly && isJsonObject(given) ? { ...given, dialect: 'kphp' } : given;
  const workspace = new Workspace({
    root,
    layer: { source: configSource, value },
    ignoresBaseline: options.ignoresBaseline,
    wantsErrorsOnly: options.wantsErrorsOnly,
    scope: compiledOnly ? 'compiled' : 'folder',
    extraPaths: compiledOnly ? [] : paths,
  });
  if (standIn) workspace.setFile(standIn.file, decode(standIn.bytes, workspace.config.encoding ?? 'auto').text);
  requireValidConfig(workspace);
  const selected = new Set(paths);
  return { workspace, isSelected: (file) => paths.length === 0 || isAtOrUnder(selected, file) };
}

/** A commit hook may name thousands of files, so the paths are not tried in turn. */
function isAtOrUnder(paths: ReadonlySet<string>, file: string): boolean {
  const folder = folderOf(file);
  return paths.has(file) || (folder !== file && isAtOrUnder(paths, folder));
}

export function requireValidConfig({ configProblems }: Workspace): void {
  if (configProblems.length > 0) throw new InputError(configProblems.map(({ message }) => message).join('\n'));
}
