import { type Finding, internalError } from '../base/finding.ts';
import { resolvePath } from '../base/paths.ts';
import type { Settings } from '../base/settings.ts';
import { compareText } from '../base/text.ts';
import { readComposerPackage } from '../index/composer.ts';
import type { Layout } from '../index/layout.ts';
import { loadBuiltins } from '../index/stubs/load.ts';
import { SymbolIndex } from '../index/symbol-index.ts';
import { reportedFindings } from '../rules/report.ts';
import type { FileStore } from './disk/file-store.ts';
import { FileResults } from './file-results.ts';
import { KPHP_STUB_FILE, STUBS_FOLDER } from './installation.ts';
import { KphpRunner } from './kphp-runner.ts';
import { stubFiles } from './stub-files.ts';

/** All that is known of a project under one set of settings; new settings make a new one. */
export class Analysis {
  readonly index: SymbolIndex;
  readonly results: FileResults;
  readonly kphp: KphpRunner | undefined;
  private readonly manifest: string;
  private readonly indexedLayouts = new WeakMap<Layout, Layout>();

  constructor(
    readonly settings: Settings,
    private readonly store: FileStore,
    private readonly layout: () => Layout,
    private readonly wantsErrorsOnly = false,
  ) {
    const builtins = loadBuiltins(settings.phpVersion, stubFiles, STUBS_FOLDER);
    this.manifest = resolvePath(settings.root, 'composer.json');
    const isKphp = settings.dialect === 'kphp';
    this.index = new SymbolIndex(settings, store, builtins, isKphp ? () => this.withKphpStubs(layout()) : layout);
    this.results = new FileResults(this.index);
    this.kphp = isKphp ? new KphpRunner(store, () => this.index.project) : undefined;
  }

  filesChanged(files: ReadonlySet<string>): void {
    for (const file of files) this.results.forget(file);
    this.index.filesChanged(files);
    this.kphp?.filesChanged(files);
  }

  /** What the user is shown for a file, in order of position. */
  findings(file: string): readonly Finding[] {
    if (file === this.manifest) return this.manifestFindings();
    const unusable = this.whyUnusable(file);
    if (unusable) return [unusable];
    if (!this.store.isFile(file)) return [];
    try {
      const { project } = this.index;
      const isCompiled = this.kphp?.current().compiledFiles().has(file) ?? false;
      const isChecked = project.originOf(file) === 'user' && !this.layout().isExcluded(file);
      const php = isChecked && this.needsPhpRules(file) ? this.results.findings(file) : [];
      const kphp = this.kphp?.findings(file) ?? [];
      return reportedFindings(project, file, { php, kphp, isCompiled }).toSorted(byPosition);
    } catch (error) {
      return [internalError(file, 'this file', error)];
    }
  }

  /** Beside the compiler's verdict they give warnings at most, and they take longer than the verdict does. */
  needsPhpRules(file: string): boolean {
    if (!this.wantsErrorsOnly || !this.kphp || mayRaiseToError(this.settings)) return true;
    const kphp = this.kphp.current();
    return !kphp.compiledFiles().has(file) || kphp.hasSyntaxErrors(file);
  }

  /** Of the root's `composer.json` alone: those of fixtures and examples below it may be broken on purpose. */
  manifestFindings(): Finding[] {
    const problem = readComposerPackage(this.store, this.settings.root)?.problem;
    if (problem === undefined) return [];
    const message = `composer.json is not valid JSON, so its PHP version and autoload rules are not used: ${problem}`;
    return [{ file: this.manifest, start: 0, end: 0, code: 'syntax/composer-json', severity: 'warning', message }];
  }

  private whyUnusable(file: string): Finding | undefined {
    const { failure, encoding } = this.store.storageOf(file);
    const place = { file, start: 0, end: 0, severity: 'error' } as const;
    if (failure) return { ...place, code: 'syntax/unreadable-file', message: `Cannot read the file: ${failure}` };
    if (!encoding?.startsWith('utf-16')) return undefined;
    return {
      ...place,
      code: 'syntax/utf-16',
      message: 'The file is saved as UTF-16, which PHP cannot run; save it as UTF-8',
    };
  }

  private withKphpStubs(layout: Layout): Layout {
    let indexed = this.indexedLayouts.get(layout);
    if (!indexed) {
      indexed = { ...layout, supportFiles: [...layout.supportFiles, KPHP_STUB_FILE].sort() };
      this.indexedLayouts.set(layout, indexed);
    }
    return indexed;
  }
}

function mayRaiseToError({ rules }: Settings): boolean {
  return Object.entries(rules).some(
    ([codes, severity]) => severity === 'error' && !/^(kphp|performance)\//.test(codes),
  );
}

function byPosition(a: Finding, b: Finding): number {
  return a.start - b.start || a.end - b.end || compareText(a.code, b.code) || compareText(a.message, b.message);
}
