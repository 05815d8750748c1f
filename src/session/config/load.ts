import { createRequire } from 'node:module';
import type * as Jsonc from 'jsonc-parser';
import type { Files } from '../../base/files.ts';
import { isJsonObject } from '../../base/json.ts';
import { LineMap } from '../../base/line-map.ts';
import { resolvePath } from '../../base/paths.ts';
import type { Location } from '../../base/span.ts';
import { customRuleProblem } from '../../search/custom-rules.ts';
import type { Config } from './config.ts';
import { CONFIG_FILE, CONFIG_SCHEMA } from './schema.ts';
import { describeKey, type KeyPath, type Violation, validate } from './validate.ts';

export interface ConfigProblem {
  /** Names the source and the key, and so stands alone. */
  readonly message: string;
  /** Undefined unless the cause is in a file. */
  readonly location: Location | undefined;
}

/** Settings from somewhere other than the project's file. */
export interface ConfigLayer {
  /** For messages, such as "editor settings". */
  readonly source: string;
  readonly value: unknown;
}

export interface LoadedConfig {
  /** The valid settings of the file, with those of the layer merged over them. */
  readonly config: Config;
  readonly problems: readonly ConfigProblem[];
}

interface Source {
  readonly value: unknown;
  readonly syntaxProblems: readonly ConfigProblem[];
  problemAt(violation: Violation): ConfigProblem;
}

function jsonc(): typeof Jsonc {
  return createRequire(import.meta.url)('jsonc-parser');
}

export function loadConfig(files: Files, root: string, layer: ConfigLayer | undefined): LoadedConfig {
  const file = resolvePath(root, CONFIG_FILE);
  const text = files.read(file);
  const sources = [...(text?.trim() ? [fileSource(file, text)] : []), ...(layer ? [layerSource(layer)] : [])];
  let config: unknown = {};
  const problems: ConfigProblem[] = [];
  for (const source of sources) {
    const { value = {}, violations } = validate(source.value ?? {}, CONFIG_SCHEMA);
    const faults = [...violations, ...missingPaths(files, root, value as Config), ...brokenRules(value as Config)];
    problems.push(...source.syntaxProblems, ...faults.map(source.problemAt));
    config = merge(config, value);
  }
  return { config: config as Config, problems };
}

/** Objects merge key by key; anything else, lists included, is replaced. */
export function merge(base: unknown, over: unknown): unknown {
  if (!isJsonObject(base) || !isJsonObject(over)) return over ?? base;
  // Keys of the upper layer go last, where they win among `rules`.
  const untouched = Object.entries(base).filter(([key]) => !Object.hasOwn(over, key));
  return Object.fromEntries([
    ...untouched,
    ...Object.entries(over).map(([key, value]) => [key, merge(base[key], value)]),
  ]);
}

/** Paths in a config may have been written on Windows. */
export function configPath(root: string, path: string): string {
  return resolvePath(root, path.replaceAll('\\', '/'));
}

function layerSource({ source, value }: ConfigLayer): Source {
  return {
    value,
    syntaxProblems: [],
    problemAt: ({ message }) => ({ message: `${source}: ${message}`, location: undefined }),
  };
}

function fileSource(file: string, text: string): Source {
  const errors: Jsonc.ParseError[] = [];
  const tree = jsonc().parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const problem = (message: string, start: number, length: number): ConfigProblem => {
    const { line, column } = new LineMap(text).positionAt(start);
    return { message: `${file}:${line}:${column}: ${message}`, location: { file, start, end: start + length } };
  };
  const syntaxProblems = errors.slice(0, 1).map(({ error, offset, length }) => {
    const cause = jsonc()
      .printParseErrorCode(error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    return problem(`Not valid JSON: ${cause}`, offset, length);
  });
  return {
    value: tree && errors.length === 0 ? jsonc().getNodeValue(tree) : {},
    syntaxProblems,
    problemAt: ({ path, message }) => {
      const node = tree && jsonc().findNodeAtLocation(tree, [...path]);
      return problem(message, node?.offset ?? 0, node?.length ?? 0);
    },
  };
}

function brokenRules({ customRules = [] }: Config): Violation[] {
  return customRules.flatMap((rule, index) => {
    const problem = customRuleProblem(rule);
    return problem
      ? [{ path: ['customRules', index, ...problem.path], message: `In the rule "${rule.name}": ${problem.message}` }]
      : [];
  });
}

/** A mistyped entry would otherwise pass as a clean program. Other paths may be missing on some machines. */
function missingPaths(files: Files, root: string, { kphp }: Config): Violation[] {
  const required: [KeyPath, string][] = (kphp?.entries ?? []).map((entry, index) => [
    ['kphp', 'entries', index],
    entry,
  ]);
  if (kphp?.functionsFile !== undefined) required.push([['kphp', 'functionsFile'], kphp.functionsFile]);
  return required
    .filter(([, path]) => !files.isFile(configPath(root, path)))
    .map(([path, value]) => ({
      path,
      message: `${describeKey(path)} must be a file, and there is none at ${configPath(root, value)}`,
    }));
}
