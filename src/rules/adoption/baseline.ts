// The file of known findings. An entry names no line number, so it holds wherever its line moves within the file.
import type { Finding } from '../../base/finding.ts';
import { describeError } from '../../base/input-error.ts';
import { isJsonObject } from '../../base/json.ts';
import { LineMap } from '../../base/line-map.ts';
import { relativePath } from '../../base/paths.ts';
import type { Settings } from '../../base/settings.ts';
import type { Project } from '../../index/project.ts';

/** Raise it only for a change that older releases would misread; every older version must still be read. */
const FORMAT_VERSION = 1;
/** Enough to tell lines apart, without copying a minified file into the baseline. */
const MAX_SOURCE_LENGTH = 160;
const NEVER_STORED = new Set(['internal-error', 'dump-type']);

interface Identity {
  readonly code: string;
  /** The finding's first line, without its indent and with single spaces. */
  readonly source: string;
  readonly message: string;
}

interface Entry extends Identity {
  readonly count?: number;
}

interface Baseline {
  readonly text: string;
  readonly files: ReadonlyMap<string, readonly Entry[]>;
  readonly problem: string | undefined;
}

/** Strictest first. The second outlives a reworded message, the third an edited line. */
const MATCH_KEYS: readonly ((identity: Identity) => string)[] = [
  ({ code, source, message }) => `${code}\0${source}\0${message}`,
  ({ code, source }) => `${code}\0${source}`,
  ({ code, message }) => `${code}\0${message}`,
];

const PARSED = new WeakMap<Settings, Baseline>();

/** Why the baseline cannot be used, in which case it hides nothing. */
export function baselineProblem(project: Project): string | undefined {
  const { root, baseline = '' } = project.settings;
  const problem = loadBaseline(project)?.problem;
  return problem && `${relativePath(root, baseline)}: ${problem}`;
}

export function withoutBaseline(project: Project, file: string, findings: Finding[]): Finding[] {
  const entries = loadBaseline(project)?.files.get(relativePath(project.settings.root, file));
  if (!entries) return findings;
  const lines = new LineMap(project.files.read(file) ?? '');
  const stock = entries.map((entry) => ({ entry, left: entry.count ?? 1 }));
  let unmatched = findings.map((finding) => ({ finding, identity: identityOf(lines, finding) }));
  for (const keyOf of MATCH_KEYS) {
    const byKey = groupBy(stock, ({ entry }) => keyOf(entry));
    unmatched = unmatched.filter(({ identity }) => {
      const match = byKey.get(keyOf(identity))?.find(({ left }) => left > 0);
      if (match) match.left--;
      return !match;
    });
  }
  return unmatched.map(({ finding }) => finding);
}

/** The baseline that hides exactly these findings: sorted, with one entry on each line. */
export function baselineText(project: Project, findings: readonly Finding[]): string {
  const stored = findings.filter(({ code }) => !NEVER_STORED.has(code));
  const sections = [...groupBy(stored, ({ file }) => file)].map(([file, own]) => {
    const lines = new LineMap(project.files.read(file) ?? '');
    const identities = own.map((finding) => identityOf(lines, finding));
    const rows = [...groupBy(identities, (identity) => JSON.stringify(identity)).values()].map(
      (same) => `      ${JSON.stringify({ ...same[0], count: same.length > 1 ? same.length : undefined })}`,
    );
    return `    ${JSON.stringify(relativePath(project.settings.root, file))}: [\n${rows.sort().join(',\n')}\n    ]`;
  });
  const files = sections.length === 0 ? '{}' : `{\n${sections.sort().join(',\n')}\n  }`;
  return `{\n  "version": ${FORMAT_VERSION},\n  "files": ${files}\n}\n`;
}

function identityOf(lines: LineMap, { code, start, message }: Finding): Identity {
  const line = lines.lineText(lines.lineOf(start)).trimStart();
  const source = line.slice(0, 4 * MAX_SOURCE_LENGTH).replace(/\s+/g, ' ');
  return { code, source: source.slice(0, MAX_SOURCE_LENGTH).trimEnd(), message };
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

function loadBaseline({ settings, files }: Project): Baseline | undefined {
  const text = settings.baseline === undefined ? undefined : files.read(settings.baseline);
  if (text === undefined) return undefined;
  let baseline = PARSED.get(settings);
  if (baseline?.text !== text) {
    try {
      baseline = { text, files: parseBaseline(text), problem: undefined };
    } catch (error) {
      const problem = `${describeError(error)}; mend it, or write it anew with kphp-ls check --write-baseline`;
      baseline = { text, files: new Map(), problem };
    }
    PARSED.set(settings, baseline);
  }
  return baseline;
}

function parseBaseline(text: string): Map<string, readonly Entry[]> {
  if (/^<{7} /m.test(text)) throw new Error('it has an unresolved merge conflict');
  const json: unknown = JSON.parse(text.replace(/^\uFEFF/, ''));
  if (!isJsonObject(json) || typeof json.version !== 'number') throw new Error('expected an object with a "version"');
  if (json.version > FORMAT_VERSION) throw new Error(`version ${json.version} needs a newer kphp-ls than this one`);
  if (!isJsonObject(json.files)) throw new Error('"files" must be an object');
  return new Map(
    Object.entries(json.files).map(([file, entries]) => {
      if (Array.isArray(entries) && entries.every(isEntry)) return [file, entries];
      throw new Error(`"${file}" must be a list of entries with a "code", a "source" and a "message"`);
    }),
  );
}

function isEntry(value: unknown): value is Entry {
  if (!isJsonObject(value)) return false;
  const { code, source, message, count = 1 } = value;
  return [code, source, message].every((part) => typeof part === 'string') && Number.isInteger(count);
}
