// Reads one `.modulite.yaml`.
import { createRequire } from 'node:module';
import type * as Yaml from 'yaml';
import type { Span } from '../../base/span.ts';
import type { References } from '../program/outline.ts';

export const MANIFEST_NAME = '.modulite.yaml';

/**
 * A listed symbol, with its namespace resolved: `A\B`, `A\B::m()`, `A\B::$p`, `A\B::C`, `f()`, `$global`, `@modulite`
 * or `#vendor/package`.
 */
export interface Entry extends Span {
  readonly name: string;
}

export interface Exception {
  /** The function, class or modulite that may use the internal symbols. */
  readonly user: Entry;
  readonly symbols: readonly Entry[];
}

export interface Problem extends Span {
  readonly message: string;
}

export interface Manifest {
  /** Undefined if it is missing or unusable. */
  readonly name: Entry | undefined;
  readonly exports: readonly Entry[];
  readonly forcedInternal: readonly Entry[];
  readonly requires: readonly Entry[];
  readonly exceptions: readonly Exception[];
  readonly problems: readonly Problem[];
}

/** The name that a package's own manifest has, since `composer.json` names the package. */
const PACKAGE_ROOT = '<composer_root>';
const FILE_START: Span = { start: 0, end: 0 };

export const EMPTY_MANIFEST: Manifest = {
  name: undefined,
  exports: [],
  forcedInternal: [],
  requires: [],
  exceptions: [],
  problems: [],
};

/** `prefix` goes before each `@name`: the modulites of a Composer package are named within it. */
export function readManifest(text: string, prefix: string): Manifest {
  // Few projects have modulites, so the others do not pay for loading a YAML parser.
  const yaml: typeof Yaml = createRequire(import.meta.url)('yaml');
  const { contents, errors } = yaml.parseDocument(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false });
  const [error] = errors;
  if (!error && yaml.isMap(contents)) return new ManifestReader(yaml, contents, prefix).read();
  const problem = error
    ? {
        start: error.pos[0],
        end: Math.min(error.pos[1], text.length),
        message: `This is not valid YAML: ${error.message}`,
      }
    : { ...FILE_START, message: 'A modulite needs name, namespace, export and require; add them' };
  return { ...EMPTY_MANIFEST, problems: [problem] };
}

export function exportedClasses({ exports }: Manifest): References {
  const references: References = new Map();
  for (const { name: listed, start, end } of exports) {
    const [name = ''] = listed.split('::');
    if (/^[\w\\]+$/.test(name)) references.set(name, { kind: 'class', name, method: '', span: { start, end } });
  }
  return references;
}

class ManifestReader {
  private readonly problems: Problem[] = [];
  private namespace = '';

  constructor(
    private readonly yaml: typeof Yaml,
    private readonly root: Yaml.YAMLMap,
    private readonly prefix: string,
  ) {}

  read(): Manifest {
    const name = this.readName();
    const namespace = this.textOf(this.root.get('namespace', true));
    if (namespace === undefined) this.refuse(undefined, 'A modulite needs a namespace; add one, or namespace: ""');
    else this.namespace = namespace.replace(/^\\|\\$/g, '');
    for (const key of ['export', 'require']) {
      if (!this.root.has(key)) this.refuse(undefined, `A modulite needs ${key}; add it, even if it lists nothing`);
    }
    return {
      name,
      exports: this.readList('export'),
      forcedInternal: this.readList('force-internal'),
      requires: this.readList('require'),
      exceptions: this.readExceptions(),
      problems: this.problems,
    };
  }

  private readName(): Entry | undefined {
    const node = this.root.get('name', true);
    const name = this.textOf(node);
    if (name?.startsWith('@')) return this.entryOf(node)[0];
    if (name !== PACKAGE_ROOT) this.refuse(node, 'A modulite needs a name that starts with @, such as "@billing"');
    return undefined;
  }

  private readList(key: string): Entry[] {
    const node = this.root.get(key, true);
    if (this.yaml.isSeq(node)) return node.items.flatMap((item) => this.entryOf(item));
    if (!this.isNull(node)) this.refuse(node, `${key} must be a list; start each item with a dash`);
    return [];
  }

  private readExceptions(): Exception[] {
    const node = this.root.get('allow-internal-access', true);
    const advice = 'allow-internal-access must map each user to a list of the symbols that it may use';
    if (!this.yaml.isMap(node)) {
      if (!this.isNull(node)) this.refuse(node, advice);
      return [];
    }
    return node.items.flatMap(({ key, value }) => {
      if (!this.yaml.isSeq(value)) {
        this.refuse(key, advice);
        return [];
      }
      const symbols = value.items.flatMap((item) => this.entryOf(item));
      return this.entryOf(key).map((user) => ({ user, symbols }));
    });
  }

  private entryOf(node: unknown): Entry[] {
    const text = this.textOf(node);
    if (text) return [{ name: this.qualify(text), ...this.spanOf(node) }];
    this.refuse(node, 'Expected the name of a symbol; write one in quotes, or remove the item');
    return [];
  }

  private qualify(text: string): string {
    if (text.startsWith('@')) return this.prefix + text;
    if (text.startsWith('\\')) return text.slice(1);
    return /^[#$]/.test(text) || this.namespace === '' ? text : `${this.namespace}\\${text}`;
  }

  private textOf(node: unknown): string | undefined {
    return this.yaml.isScalar(node) && !this.isNull(node) ? String(node.value) : undefined;
  }

  private isNull(node: unknown): boolean {
    if (!this.yaml.isScalar(node)) return node === undefined || node === null;
    return node.type === 'PLAIN' && ['', '~', 'null'].includes(String(node.value ?? ''));
  }

  private spanOf(node: unknown): Span {
    const range = this.yaml.isNode(node) ? node.range : undefined;
    return range ? { start: range[0], end: range[1] } : FILE_START;
  }

  private refuse(node: unknown, message: string): void {
    this.problems.push({ ...this.spanOf(node), message });
  }
}
