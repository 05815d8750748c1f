import type { Files } from '../base/files.ts';
import { resolvePath } from '../base/paths.ts';
import type { Task } from '../base/task.ts';
import { type Autoload, autoloadPaths } from './composer.ts';
import type { FileTables } from './file-tables.ts';
import type { Layout } from './layout.ts';
import { NameTable, type ScanProgress } from './name-table.ts';
import type { NameKind } from './project.ts';
import type { ReadKey } from './tracking/read-key.ts';

/** Finds the files that may declare a name, touching as little of `vendor/` as it can. */
export class Catalogue {
  private readonly near: NameTable;
  private readonly vendor: NameTable;
  private nearLayout: Layout | undefined;
  private vendorLayout: Layout | undefined;
  private autoload: Autoload | undefined;

  constructor(
    private readonly files: Files,
    tables: FileTables,
    readonly layout: () => Layout,
  ) {
    this.near = new NameTable((file) => tables.names(file));
    this.vendor = new NameTable((file) => tables.namesWithoutText(file));
  }

  get progress(): ScanProgress {
    return this.nearTable().progress;
  }

  fileChanged(file: string): void {
    this.near.fileChanged(file);
    this.vendor.fileChanged(file);
  }

  *scan(includeVendor: boolean): Task<void> {
    yield* this.nearTable().scan();
    if (includeVendor) yield* this.vendorTable().scan();
  }

  /** Among user code, stubs, include paths and Composer's `files`. */
  nearFiles(key: ReadKey): readonly string[] {
    return this.nearTable().filesDeclaring(key);
  }

  isNear(file: string): boolean {
    return this.nearTable().has(file);
  }

  /** Where the installed packages' PSR-4 and PSR-0 maps put a class. They need its name in the right case. */
  autoloadedFiles(className: string): readonly string[] {
    const near = this.nearTable();
    this.autoload ??= mergeAutoloads(this.layout());
    const paths = autoloadPaths(this.autoload, className).map((path) => resolvePath('/', path));
    return paths.filter((path) => !near.has(path) && this.files.isFile(path));
  }

  /** The last resort, which also covers classmaps and vendor folders that Composer did not make. */
  vendorFiles(key: ReadKey): readonly string[] {
    return this.vendorTable().filesDeclaring(key);
  }

  names(kind: NameKind): { name: string; file: string }[] {
    return [...this.nearTable().names(kind), ...this.vendorTable().names(kind)];
  }

  private nearTable(): NameTable {
    const layout = this.layout();
    if (layout !== this.nearLayout) {
      this.nearLayout = layout;
      this.autoload = undefined;
      this.near.setFiles([...layout.userFiles, ...layout.supportFiles]);
    }
    return this.near;
  }

  private vendorTable(): NameTable {
    const layout = this.layout();
    if (layout !== this.vendorLayout) {
      this.vendorLayout = layout;
      const near = this.nearTable();
      this.vendor.setFiles(layout.vendorFiles().filter((file) => !near.has(file)));
    }
    return this.vendor;
  }
}

function mergeAutoloads({ composer }: Layout): Autoload {
  return {
    psr4: composer.installed.flatMap(({ autoload }) => autoload.psr4),
    psr0: composer.installed.flatMap(({ autoload }) => autoload.psr0),
    classmap: [],
    files: [],
  };
}
