import { InputError } from '../../base/input-error.ts';
import { finish } from '../../base/task.ts';
import { compileRegex } from '../../search/pattern/filters.ts';
import { compileTemplate } from '../../search/rewrite/template.ts';
import { compileQuery, DEFAULT_LIMIT, type SearchRequest, search } from '../../search/search.ts';
import { stampOf } from '../../session/disk/disk.ts';
import { toInternalPath } from '../../session/disk/native-path.ts';
import { openProject } from '../../session/open-project.ts';
import type { Workspace } from '../../session/workspace.ts';
import { type Command, defineCommand, type Options, type Values, wholeNumber } from '../command.ts';
import { DEFAULT_FORMAT, matchesAsJson, matchFormatter } from '../grep/print-matches.ts';
import { PROJECT_OPTIONS, projectOptions } from '../project-options.ts';
import { fromCurrentFolder, type Painter, painterFor } from '../terminal.ts';

const OPTIONS = {
  'strict-syntax': { type: 'boolean', help: 'Match only the spelling of the pattern, so that [] is not array()' },
  'case-sensitive': { type: 'boolean', help: 'Let case count in the names of functions, classes and methods' },
  exclude: { type: 'string', multiple: true, value: 'REGEX', help: 'Leave out the files whose path matches' },
  limit: {
    type: 'string',
    value: 'N',
    help: `Stop after N matches; 0 for none. Default: ${DEFAULT_LIMIT}, and none for a rewrite`,
  },
  format: { type: 'string', value: 'TEMPLATE', help: `How to print a match; default: ${DEFAULT_FORMAT}` },
  json: { type: 'boolean', help: 'Print the matches, with their ranges and captures, as JSON' },
  abs: { type: 'boolean', help: 'Print absolute paths' },
  multiline: { type: 'boolean', short: 'm', help: 'Print the line breaks of a match as they are, not as \\n' },
  'no-color': { type: 'boolean', help: 'Print no colours, even on a terminal' },
  rewrite: { type: 'string', short: 'r', value: 'CODE', help: 'Print a diff that replaces each match with this code' },
  'in-place': { type: 'boolean', short: 'i', help: 'Write the result of --rewrite, or else of --format, to the files' },
  root: PROJECT_OPTIONS.root,
} as const satisfies Options;

type Flags = Values<typeof OPTIONS>;

const STATUS = { matched: 0, none: 1 } as const;

export const command: Command = defineCommand({
  usage: 'grep TARGET PATTERN [FILTER…] [OPTION…]',
  description: `Finds code by its structure. TARGET is a file or folder, or several joined by commas.
PATTERN is PHP in which $x matches anything, and \${"*"} any number of items.
A FILTER is x=VALUES, x!=VALUES, x~REGEX, x!~REGEX, x:TYPE or x!:TYPE.
Exits with 0 if anything matches, 1 if nothing does, and 2 if it could not run.

  kphp-ls grep src 'in_array($x, $_)' 'x:string'
  kphp-ls grep src 'array_push($list, $x)' --rewrite '$list[] = $x'`,
  options: OPTIONS,
  conflicts: [
    ['json', 'format'],
    ['json', 'rewrite'],
    ['json', 'in-place'],
    ['format', 'rewrite'],
  ],
  async run(flags, [target, pattern, ...filters]): Promise<number> {
    if (target === undefined || pattern === undefined)
      throw new InputError('Expected a target and a pattern; see kphp-ls grep --help');
    if (flags.format === 'json') throw new InputError('Here --format takes a template; for JSON, give --json');
    const request: SearchRequest = {
      pattern,
      filters,
      strictSyntax: flags['strict-syntax'],
      caseSensitive: flags['case-sensitive'],
      limit: flags.limit === undefined ? undefined : wholeNumber('limit', flags.limit, 0),
    };
    const isRewrite = flags.rewrite !== undefined || flags['in-place'];
    const hasMatched = isRewrite ? await rewrite(flags, target, request) : printMatches(flags, target, request);
    return hasMatched ? STATUS.matched : STATUS.none;
  },
});

function painter(flags: Flags): Painter {
  return flags['no-color'] ? (_style, text) => text : painterFor(process.stdout);
}

function open(flags: Flags, target: string, request: SearchRequest): { workspace: Workspace; files: string[] } {
  const excluded = (flags.exclude ?? []).map((text) => compileRegex('--exclude', text, 0));
  const targets = stampOf(toInternalPath(target)).kind === 'none' ? target.split(',') : [target];
  // Telling the dialect means reading the whole project, and it bears on types alone.
  const usesTypes = compileQuery(request).filters.some(({ kind }) => kind === 'type');
  const { workspace, isSelected } = openProject(
    projectOptions({ root: flags.root, dialect: usesTypes ? undefined : 'php' }, targets),
  );
  // The folders above the current one are no part of what the user means to exclude.
  const isExcluded = (file: string): boolean => {
    const path = fromCurrentFolder(file);
    return excluded.some((regex) => regex.test(path) || regex.test(`/${path}`));
  };
  return {
    workspace,
    files: workspace.project
      .allFiles()
      .filter((file) => isSelected(file) && !isExcluded(file))
      .sort(),
  };
}

function printMatches(flags: Flags, target: string, request: SearchRequest): boolean {
  const isAbsolute = flags.abs ?? false;
  const describe = matchFormatter({
    format: flags.format ?? DEFAULT_FORMAT,
    captureNames: [...compileQuery(request).pattern.captures.keys()],
    isAbsolute,
    isMultiline: flags.multiline ?? false,
    paint: painter(flags),
  });
  const { workspace, files } = open(flags, target, request);
  const result = finish(search(workspace.project, request, files));
  const { matches, isTruncated } = result;
  const lines = flags.json
    ? [matchesAsJson(workspace, result, isAbsolute)]
    : matches.map((match) => describe(workspace, match));
  process.stdout.write(lines.map((line) => `${line}\n`).join(''));
  if (isTruncated) process.stderr.write(`Stopped at the limit of ${matches.length}; --limit 0 prints all matches.\n`);
  return matches.length > 0;
}

async function rewrite(flags: Flags, target: string, request: SearchRequest): Promise<boolean> {
  const code = flags.rewrite ?? flags.format;
  if (code === undefined) throw new InputError('-i needs the new code; give it with --rewrite');
  const query = compileQuery(request);
  const template = compileTemplate(flags.rewrite === undefined ? '--format' : '--rewrite', code, query.pattern);
  const { workspace, files } = open(flags, target, request);
  const { rewriteFiles } = await import('../grep/rewrite-files.ts');
  return rewriteFiles(workspace, {
    files: files.filter((file) => workspace.project.originOf(file) === 'user'),
    query,
    template,
    limit: request.limit ?? 0,
    isInPlace: flags['in-place'] ?? false,
    paint: painter(flags),
  });
}
