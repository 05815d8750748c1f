// The formats that CI systems read. SARIF quotes the text of every rule, so import this file on demand.
import { resolvePath } from '../../../base/paths.ts';
import type { Diagnostic } from '../../../session/api/types.ts';
import { fromCurrentFolder } from '../../terminal.ts';
import { checkstyle } from './checkstyle.ts';
import { github } from './github.ts';
import { gitlab } from './gitlab.ts';
import { sarif } from './sarif.ts';

const WRITERS = { github, sarif, checkstyle, gitlab } as const;

/** CI runs in the repository's top folder and wants paths from there, even when the project lies deeper. */
export function ciReport(diagnostics: readonly Diagnostic[], root: string, format: keyof typeof WRITERS): string {
  const convert = <T extends Pick<Diagnostic, 'file' | 'message'>>(place: T): T => ({
    ...place,
    file: wellFormed(fromCurrentFolder(resolvePath(root, place.file))),
    message: wellFormed(place.message),
  });
  return WRITERS[format](diagnostics.map((each) => ({ ...convert(each), related: each.related.map(convert) })));
}

/** A message that quotes part of a string may end in half a character, which strict readers refuse. */
function wellFormed(text: string): string {
  return text.replace(/\p{Cs}/gu, '\uFFFD');
}
