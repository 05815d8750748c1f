// The one description of the settings: validation, the published JSON schema and the manual all come from it.
import { SEVERITIES } from '../../base/finding.ts';
import { SOURCE_ENCODINGS } from '../disk/encoding.ts';

export const CONFIG_FILE = 'kphp-ls.json';
export const DEFAULT_BASELINE = 'kphp-ls-baseline.json';
export const DEFAULT_EXTENSIONS: readonly string[] = ['php', 'phtml', 'inc'];

/** The part of JSON Schema that the settings need. */
export type Schema = { readonly description?: string; readonly default?: unknown } & (
  | { readonly type?: undefined; readonly enum: readonly (string | number)[] }
  | { readonly type: 'boolean' }
  | { readonly type: 'string'; readonly pattern?: string; readonly patternErrorMessage?: string }
  | { readonly type: 'array'; readonly items: Schema }
  | ObjectSchema
);

export interface ObjectSchema {
  readonly type: 'object';
  readonly properties: Readonly<Record<string, Schema>>;
  readonly additionalProperties: Schema | false;
  readonly required?: readonly string[];
}

const text = (description: string): Schema => ({ type: 'string', description });
const flag = (description: string): Schema => ({ type: 'boolean', description, default: false });
const texts = (description: string, fallback: readonly string[] = []): Schema => ({
  type: 'array',
  items: { type: 'string' },
  description,
  default: fallback,
});

const CUSTOM_RULE: Schema = {
  type: 'object',
  additionalProperties: false,
  required: ['name', 'pattern', 'message'],
  properties: {
    name: {
      type: 'string',
      pattern: '^[A-Za-z0-9][\\w.-]*$',
      patternErrorMessage: 'a name of letters, digits, dots, hyphens and underscores',
      description: 'Findings get the code `custom/<name>`.',
    },
    pattern: text('What to find, in the pattern language of `kphp-ls grep`.'),
    filters: texts('Conditions on the captures.'),
    message: text('What to say at each match.'),
    severity: { enum: SEVERITIES, default: 'warning', description: 'The severity of the findings.' },
    fix: text('A template of captures to offer in place of the match.'),
  },
};

const KPHP: Schema = {
  type: 'object',
  additionalProperties: false,
  description: 'How the KPHP compiler is run.',
  properties: {
    entries: texts('The files given to the compiler. Without any, every function of the project counts as reachable.'),
    includeDirs: texts("The compiler's `-I` folders."),
    composerRoot: text("The compiler's `--composer-root`. Default: the root, if it has a `composer.json`."),
    requireFunctionsTyping: flag("The compiler's `--require-functions-typing`."),
    requireClassTyping: flag("The compiler's `--require-class-typing`."),
    performance: {
      enum: ['annotated', 'all'],
      default: 'annotated',
      description: '`all` runs the performance inspections on every reachable function, as warnings.',
    },
    functionsFile: text("An installed compiler's `_functions.txt`, to use its built-ins in place of the bundled ones."),
  },
};

export const CONFIG_SCHEMA: ObjectSchema = {
  type: 'object',
  additionalProperties: false,
  properties: {
    $schema: text('Ignored; lets an editor find the JSON schema.'),
    dialect: {
      enum: ['auto', 'php', 'kphp'],
      default: 'auto',
      description:
        "`auto` means KPHP if there are `kphp.entries`, KPHP's Composer packages, `@kphp-` tags or `#ifndef KPHP` blocks.",
    },
    phpVersion: {
      type: 'string',
      pattern: '^(7\\.[0-4]|8\\.[0-5])(\\.\\d+)?$',
      patternErrorMessage: 'a version from "7.0" to "8.5"',
      description: 'The PHP version that the code must run on. Default: from `composer.json`, else the newest.',
    },
    level: {
      enum: [0, 1, 2, 3],
      default: 0,
      description: '0 reports what will fail when run; 1 adds documented types, 2 supertypes and null, 3 `mixed`.',
    },
    rules: {
      type: 'object',
      properties: {},
      additionalProperties: { enum: [...SEVERITIES, 'off'] },
      default: {},
      description: 'A severity or `off`, by code or glob such as `php/unused-*`. A later key wins.',
    },
    customRules: { type: 'array', items: CUSTOM_RULE, default: [], description: "The project's own structural rules." },
    baseline: { ...text('The file of known findings to leave out, if it exists.'), default: DEFAULT_BASELINE },
    exclude: texts('Globs of files and folders to neither check nor index.'),
    extensions: texts(
      'The extensions of PHP files. A file with none counts if its shebang line runs PHP.',
      DEFAULT_EXTENSIONS,
    ),
    includePaths: texts(
      'Folders and files whose symbols the project uses, such as a WordPress core. They are not checked.',
    ),
    stubs: texts('Folders and files of declarations that win over all others. They are not checked.'),
    encoding: {
      enum: SOURCE_ENCODINGS,
      default: 'auto',
      description:
        'The encoding of files that are not valid UTF-8. `auto` tells Windows-1251 from Latin-1 by the text.',
    },
    cacheDir: text("Where to keep the cache. Default: `kphp-ls` in the user's cache folder."),
    kphp: KPHP,
  },
};
