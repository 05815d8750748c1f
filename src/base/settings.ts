import type { Severity } from './finding.ts';

/** As PHP_VERSION_ID: 8.1 is 80100. */
export type PhpVersion = number;

export const OLDEST_PHP: PhpVersion = 70000;
export const NEWEST_PHP: PhpVersion = 80500;

export function formatPhpVersion(version: PhpVersion): string {
  return `${Math.floor(version / 10000)}.${Math.floor(version / 100) % 100}`;
}

export interface KphpSettings {
  readonly entries: readonly string[];
  readonly includeDirs: readonly string[];
  readonly composerRoot: string | undefined;
  readonly requireFunctionsTyping: boolean;
  readonly requireClassTyping: boolean;
  readonly performance: 'annotated' | 'all';
  readonly functionsFile: string | undefined;
}

/** A project's own structural rule, reported as `custom/<name>`. */
export interface CustomRule {
  readonly name: string;
  readonly pattern: string;
  readonly filters: readonly string[];
  readonly message: string;
  readonly severity: Severity;
  readonly fix: string | undefined;
}

/** The configuration after defaults and detection: nothing is `auto`, and paths are absolute. */
export interface Settings {
  readonly root: string;
  readonly dialect: 'php' | 'kphp';
  /** The oldest PHP that the code must run on, without the patch level. */
  readonly phpVersion: PhpVersion;
  /** The newest, from Composer's range; equal to `phpVersion` when that is set or nothing is known. */
  readonly newestPhpVersion: PhpVersion;
  /** False when neither the configuration nor Composer names a version, so the code may be meant for any. */
  readonly isPhpVersionKnown: boolean;
  /** 0 reports what will fail when run; 1 adds documented types, 2 supertypes and null, 3 `mixed`. */
  readonly level: 0 | 1 | 2 | 3;
  /** Severity by code or glob; a later key wins. */
  readonly rules: Readonly<Record<string, Severity | 'off'>>;
  readonly customRules: readonly CustomRule[];
  readonly baseline: string | undefined;
  readonly kphp: KphpSettings;
}
