import { findRoot } from '../session/config/find-root.ts';
import { stampOf } from '../session/disk/disk.ts';
import { toInternalPath } from '../session/disk/native-path.ts';
import type { ProjectOptions } from '../session/open-project.ts';
import { type Options, oneOf, type Values } from './command.ts';

/** The flags of every command that analyses a project. */
export const PROJECT_OPTIONS = {
  root: {
    type: 'string',
    value: 'FOLDER',
    help: 'The project; default: the nearest folder with kphp-ls.json or composer.json',
  },
  dialect: { type: 'string', value: 'NAME', help: 'auto, php or kphp' },
  entry: { type: 'string', multiple: true, value: 'FILE', help: 'A KPHP entry file; may be repeated' },
  'include-dir': {
    type: 'string',
    short: 'I',
    multiple: true,
    value: 'FOLDER',
    help: 'A KPHP include folder; may be repeated',
  },
  'compiled-only': { type: 'boolean', help: 'Read and report only what KPHP would compile from the entries' },
} as const satisfies Options;

/** Paths are relative to the current folder; an entry or include folder that is not there is sought in the root. */
export function projectOptions(values: Values<typeof PROJECT_OPTIONS>, positionals: readonly string[]): ProjectOptions {
  const absolute = (path: string): string => toInternalPath(path);
  const paths = positionals.map(absolute);
  const root = values.root === undefined ? findRoot(paths[0] ?? absolute('.')) : absolute(values.root);
  const fromRoot = (path: string): string => {
    const here = absolute(path);
    return stampOf(here).kind === 'none' ? toInternalPath(path, root) : here;
  };
  return {
    root,
    paths,
    compiledOnly: values['compiled-only'],
    configSource: 'The command line',
    config: {
      dialect: values.dialect && oneOf('dialect', values.dialect, ['auto', 'php', 'kphp']),
      kphp: { entries: values.entry?.map(fromRoot), includeDirs: values['include-dir']?.map(fromRoot) },
    },
  };
}
