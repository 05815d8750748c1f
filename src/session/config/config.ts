import type { Severity } from '../api/types.ts';

/** The content of `kphp-ls.json`. Paths are relative to the project's root. */
export interface Config {
  readonly $schema?: string;
  readonly dialect?: 'auto' | 'php' | 'kphp';
  readonly phpVersion?: string;
  readonly level?: 0 | 1 | 2 | 3;
  readonly rules?: Readonly<Record<string, Severity | 'off'>>;
  readonly customRules?: readonly {
    readonly name: string;
    readonly pattern: string;
    readonly filters?: readonly string[];
    readonly message: string;
    readonly severity?: Severity;
    readonly fix?: string;
  }[];
  readonly baseline?: string;
  readonly exclude?: readonly string[];
  readonly extensions?: readonly string[];
  readonly includePaths?: readonly string[];
  readonly stubs?: readonly string[];
  readonly encoding?: 'auto' | 'utf-8' | 'windows-1251' | 'windows-1252' | 'iso-8859-1' | 'koi8-r';
  readonly cacheDir?: string;
  readonly kphp?: {
    readonly entries?: readonly string[];
    readonly includeDirs?: readonly string[];
    readonly composerRoot?: string;
    readonly requireFunctionsTyping?: boolean;
    readonly requireClassTyping?: boolean;
    readonly performance?: 'annotated' | 'all';
    readonly functionsFile?: string;
  };
}
