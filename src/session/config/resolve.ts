import type { Files } from '../../base/files.ts';
import type { Settings } from '../../base/settings.ts';
import { readComposerPackage } from '../../index/composer.ts';
import type { Config } from './config.ts';
import { configPath } from './load.ts';
import { phpVersions } from './php-version.ts';
import { DEFAULT_BASELINE } from './schema.ts';

export function baselineFile(config: Config, root: string): string {
  return configPath(root, config.baseline ?? DEFAULT_BASELINE);
}

export function resolveSettings(config: Config, root: string, dialect: Settings['dialect'], files: Files): Settings {
  const { kphp = {} } = config;
  const absolute = (path: string): string => configPath(root, path);
  const rootPackage = readComposerPackage(files, root);
  return {
    root,
    dialect,
    ...phpVersions(config.phpVersion, rootPackage),
    level: config.level ?? 0,
    rules: config.rules ?? {},
    customRules: (config.customRules ?? []).map(
      ({ name, pattern, filters = [], message, severity = 'warning', fix }) => ({
        name,
        pattern,
        filters,
        message,
        severity,
        fix,
      }),
    ),
    baseline: baselineFile(config, root),
    kphp: {
      entries: (kphp.entries ?? []).map(absolute),
      includeDirs: (kphp.includeDirs ?? []).map(absolute),
      composerRoot: kphp.composerRoot === undefined ? rootPackage?.folder : absolute(kphp.composerRoot),
      requireFunctionsTyping: kphp.requireFunctionsTyping ?? false,
      requireClassTyping: kphp.requireClassTyping ?? false,
      performance: kphp.performance ?? 'annotated',
      functionsFile: kphp.functionsFile === undefined ? undefined : absolute(kphp.functionsFile),
    },
  };
}
