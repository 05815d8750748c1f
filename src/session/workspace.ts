import { LRUCache } from 'lru-cache';
import type { Finding } from '../base/finding.ts';
import { LineMap } from '../base/line-map.ts';
import { baseName, resolvePath } from '../base/paths.ts';
import type { Settings } from '../base/settings.ts';
import type { Task } from '../base/task.ts';
import type { IdeContext } from '../ide/context.ts';
import type { Layout } from '../index/layout.ts';
import type { Project } from '../index/project.ts';
import { baselineProblem } from '../rules/adoption/baseline.ts';
import { Analysis } from './analysis.ts';
import type { Config } from './config/config.ts';
import { type DetectedDialect, detectDialect, hasKphpMark } from './config/dialect.ts';
import { type ConfigLayer, type ConfigProblem, type LoadedConfig, loadConfig } from './config/load.ts';
import { resolveSettings } from './config/resolve.ts';
import { CONFIG_FILE } from './config/schema.ts';
import { discover, layoutOfProgram, mayBeSource } from './discover.ts';
import { type FileChanges, FileStore } from './disk/file-store.ts';

const LINE_MAPS_KEPT = 64;
const COMPOSER_FILES = new Set(['composer.json', 'installed.json']);

export interface WorkspaceOptions {
  readonly root: string;
  readonly layer?: ConfigLayer;
  /**
   * What the user's files are. `folder`: those under the root. `open`: only those given through `setFile`, for
   * scripts that belong to no project. `compiled`: what KPHP reaches from the entries, for a single run.
   */
  readonly scope?: 'folder' | 'open' | 'compiled';
  /** Files and folders to take as the user's, whatever their name or place. */
  readonly extraPaths?: readonly string[];
  /** Reports what the baseline would hide. */
  readonly ignoresBaseline?: boolean;
  /** Findings below `error` may be left out, where that saves work. */
  readonly wantsErrorsOnly?: boolean;
  /** For the scope `compiled`: the program's files, if another thread has found them. */
  readonly compiledFiles?: ReadonlySet<string>;
}

interface State extends LoadedConfig {
  readonly detected: DetectedDialect;
  readonly analysis: Analysis;
}

/** One project: its files, their unsaved edits, its configuration and what is known of it. Paths are internal ones. */
export class Workspace implements IdeContext {
  readonly root: string;
  readonly store = new FileStore();
  private readonly lineMaps = new LRUCache<string, LineMap>({ max: LINE_MAPS_KEPT });
  private layer: ConfigLayer | undefined;
  private knownState: State | undefined;
  private knownLayout: Layout | undefined;
  private compiledLayout: Layout | undefined;
  private isConfigStale = false;
  private revisionCount = 0;

  constructor(readonly options: WorkspaceOptions) {
    this.root = options.root;
    this.layer = options.layer;
  }

  /** Grows whenever any answer may have changed. */
  get revision(): number {
    this.state();
    return this.revisionCount;
  }

  get analysis(): Analysis {
    return this.state().analysis;
  }

  get project(): Project {
    return this.analysis.index.project;
  }

  get settings(): Settings {
    return this.analysis.settings;
  }

  get config(): Config {
    return this.state().config;
  }

  get detectedDialect(): DetectedDialect {
    return this.state().detected;
  }

  /** The valid settings are in force meanwhile. */
  get configProblems(): readonly ConfigProblem[] {
    const { problems } = this.state();
    const { baseline: file } = this.settings;
    const message = baselineProblem(this.project);
    return message && file ? [...problems, { message, location: { file, start: 0, end: 0 } }] : problems;
  }

  configure(layer: ConfigLayer | undefined): void {
    this.layer = layer;
    this.isConfigStale = true;
  }

  /** Gives a file a text that hides the one on disk, if any. */
  setFile(file: string, text: string): void {
    this.store.overlay(file, text);
    if (this.options.scope === 'open' && !this.knownLayout?.userFiles.includes(file)) this.isConfigStale = true;
  }

  /** Makes a file count as deleted. The disk is not touched. */
  removeFile(file: string): void {
    this.store.overlay(file, undefined);
  }

  /** Goes back to what is on disk. */
  revertFile(file: string): void {
    this.store.dropOverlay(file);
    if (this.options.scope === 'open') this.isConfigStale = true;
  }

  lineMap(file: string): LineMap {
    const text = this.store.read(file) ?? '';
    let map = this.lineMaps.get(file);
    if (map?.text !== text) {
      map = new LineMap(text);
      this.lineMaps.set(file, map);
    }
    return map;
  }

  kphp(): ReturnType<IdeContext['kphp']> {
    return this.analysis.kphp?.current();
  }

  findings(file: string): readonly Finding[] {
    return this.analysis.findings(file);
  }

  /** Does in slices the shared work that the first query after a change would otherwise do in one go. */
  *prepare(): Task<void> {
    const { index, kphp } = this.analysis;
    if (kphp) yield* kphp.settle();
    yield* index.scan(false);
  }

  /** The files that can have findings: the user's, whatever else KPHP reads, and a broken `composer.json`. */
  reportedFiles(): string[] {
    const kphp = this.kphp();
    const compiled = kphp ? [...kphp.compiledFiles(), ...kphp.filesWithFindings()] : [];
    const manifests = this.analysis.manifestFindings().map(({ file }) => file);
    return [...new Set([...this.project.userFiles(), ...compiled, ...manifests])].sort();
  }

  /** The user's files whose findings rest on what this file declares. */
  *dependents(file: string): Task<string[]> {
    const { index, results } = this.analysis;
    const dependents: string[] = [];
    for (const other of index.project.userFiles()) {
      if (other !== file && index.dependsOn(results.readsOf(other), file)) dependents.push(other);
      yield;
    }
    return dependents;
  }

  /** Changes are only noted when they come, and applied together when an answer is next needed. */
  private state(): State {
    if (this.knownState && !this.isConfigStale && !this.store.hasChanges) return this.knownState;
    const changes = this.store.takeChanges();
    const previous = this.knownState;
    const isComposerChanged = [...changes.changed].some((file) => COMPOSER_FILES.has(baseName(file)));
    const isListChanged =
      previous && [...changes.added, ...changes.removed].some((path) => this.mayChangeLayout(path, previous));
    if (
      previous &&
      !this.isConfigStale &&
      !isComposerChanged &&
      !isListChanged &&
      !this.mayChangeConfig(changes, previous)
    ) {
      this.knownState = previous;
    } else {
      this.knownLayout = undefined;
      this.knownState = this.reconfigured(isComposerChanged ? undefined : previous);
    }
    if (this.knownState.analysis === previous?.analysis) previous.analysis.filesChanged(changes.changed);
    this.isConfigStale = false;
    this.compiledLayout = undefined;
    this.revisionCount++;
    return this.knownState;
  }

  private mayChangeLayout(path: string, { config }: State): boolean {
    if (this.options.extraPaths?.includes(path)) return true;
    return mayBeSource(path, config) || this.store.wasListed(path) || this.store.list(path).length > 0;
  }

  private mayChangeConfig({ changed, added }: FileChanges, { config, detected, problems }: State): boolean {
    if (changed.has(resolvePath(this.root, CONFIG_FILE))) return true;
    // The problem may be a missing file, which has now come.
    if (problems.length > 0 && added.size > 0) return true;
    if ((config.dialect ?? 'auto') !== 'auto') return false;
    if (detected.markedFile)
      return changed.has(detected.markedFile) && !hasKphpMark(this.store.read(detected.markedFile));
    return (
      detected.dialect === 'php' &&
      [...changed].some((file) => mayBeSource(file, config) && hasKphpMark(this.store.read(file)))
    );
  }

  /** Keeps the previous analysis if the settings come out the same. */
  private reconfigured(previous: State | undefined): State {
    const { config, problems } = loadConfig(this.store, this.root, this.layer);
    this.store.useEncoding(config.encoding ?? 'auto');
    const detected = detectDialect(config, this.store, () => this.layout(config));
    const resolved = resolveSettings(config, this.root, detected.dialect, this.store);
    const settings = this.options.ignoresBaseline ? { ...resolved, baseline: undefined } : resolved;
    const isSame =
      previous && JSON.stringify([settings, config]) === JSON.stringify([previous.analysis.settings, previous.config]);
    const analysis = isSame
      ? previous.analysis
      : new Analysis(settings, this.store, () => this.layout(config), this.options.wantsErrorsOnly);
    return { config, problems, detected, analysis };
  }

  private layout(config: Config): Layout {
    const { root, scope = 'folder', extraPaths = [] } = this.options;
    const followsEntries = scope === 'compiled' && Boolean(config.kphp?.entries?.length);
    this.knownLayout ??= discover(this.store, {
      root,
      config,
      extraPaths: scope === 'open' ? [...this.store.overlaid.keys()] : extraPaths,
      listsRoot: scope !== 'open' && !followsEntries,
    });
    // Until the KPHP analysis has found the program's files, it sees the packages alone.
    const kphp = this.knownState?.analysis.kphp;
    const compiled = kphp?.isSettled ? kphp.current().compiledFiles() : this.options.compiledFiles;
    if (!followsEntries || !compiled) return this.knownLayout;
    this.compiledLayout ??= layoutOfProgram(this.knownLayout, compiled);
    return this.compiledLayout;
  }
}
