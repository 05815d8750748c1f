import type { Files } from '../../base/files.ts';
import type { Settings } from '../../base/settings.ts';
import type { Layout } from '../../index/layout.ts';
import type { Config } from './config.ts';

const KPHP_PACKAGE = /^vkcom\/kphp-polyfills$/i;
/** At the start of a comment line, so that prose and strings that mention a tag do not count. */
const KPHP_MARK = /(?:^[ \t]*|\/\*)\*[ \t]*@kphp-[a-z]|^[ \t]*#ifndef KPHP\b/m;

export interface DetectedDialect {
  readonly dialect: Settings['dialect'];
  readonly reason: string;
  /** The file whose text decided for KPHP. */
  readonly markedFile?: string;
}

export function hasKphpMark(text: string | undefined): boolean {
  return text !== undefined && (text.includes('@kphp-') || text.includes('#ifndef KPHP')) && KPHP_MARK.test(text);
}

export function detectDialect(config: Config, files: Files, layout: () => Layout): DetectedDialect {
  if (config.dialect === 'php' || config.dialect === 'kphp')
    return { dialect: config.dialect, reason: 'it is configured' };
  if (config.kphp?.entries?.length) return { dialect: 'kphp', reason: 'kphp.entries is set' };
  const { composer, userFiles } = layout();
  const required = composer.packages
    .flatMap(({ requires }) => Object.keys(requires))
    .find((name) => KPHP_PACKAGE.test(name));
  if (required) return { dialect: 'kphp', reason: `composer.json requires ${required}` };
  const markedFile = userFiles.find((file) => hasKphpMark(files.read(file)));
  if (markedFile) return { dialect: 'kphp', reason: `${markedFile} has KPHP annotations`, markedFile };
  return { dialect: 'php', reason: 'nothing in the project is specific to KPHP' };
}
