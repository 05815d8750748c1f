import type { Span } from '../../base/span.ts';
import type { KnownName, NameKind, Project } from '../../index/project.ts';
import type { TopLevelSymbol } from '../../index/symbols.ts';
import { importKey, type ResolvedName, shortName } from '../../syntax/names.ts';
import type { UseItem } from '../../syntax/tree.ts';
import type { Document } from './document.ts';
import type { Entity } from './entity.ts';
import type { Occurrence } from './occurrence.ts';
import type { Site } from './site.ts';

/** As a pattern's source. */
const NAME_CHARACTER = '[\\w\\u0080-\\uffff]';
export const IDENTIFIER = `[a-zA-Z_\\u0080-\\uffff]${NAME_CHARACTER}*`;

const ONE_NAME_CHARACTER = new RegExp(NAME_CHARACTER);
const WHOLE_IDENTIFIER = new RegExp(`^${IDENTIFIER}$`);

export const NAME_KINDS: readonly NameKind[] = ['class', 'function', 'constant'];

export function isIdentifier(text: string): boolean {
  return WHOLE_IDENTIFIER.test(text);
}

/** The run of name characters around an offset; it may be empty. */
export function wordAt(text: string, offset: number): Span {
  let [start, end] = [offset, offset];
  while (ONE_NAME_CHARACTER.test(text.charAt(start - 1))) start--;
  while (ONE_NAME_CHARACTER.test(text.charAt(end))) end++;
  return { start, end };
}

/** The `importKey` of the import that a relative name goes through: that of its first word. */
export function importKeyOf(kind: NameKind, written: string): string {
  const [first = '', second] = written.split('\\');
  return importKey(second === undefined ? kind : 'class', first);
}

/** The word that an import makes available. */
export function aliasOf({ alias, name }: UseItem): string {
  return alias?.name ?? shortName(name.resolved);
}

export function exactly(resolved: string): ResolvedName {
  return { resolved, fallback: undefined };
}

export function lookUp(document: Document, site: Site, kind: NameKind, name: ResolvedName): Entity[] {
  const { project, file } = document;
  switch (kind) {
    case 'class': {
      const info = document.findClass(name.resolved, site);
      return info ? [{ kind, info }] : [];
    }
    case 'function': {
      const symbol = project.findFunction(name, file);
      return symbol ? [{ kind, symbol }] : [];
    }
    case 'constant': {
      const symbol = project.findConstant(name, file);
      return symbol ? [{ kind, symbol }] : [];
    }
  }
}

/** From the file's own table, so not for PHP's built-ins. */
export function declarationOf(project: Project, kind: NameKind, { name, file }: KnownName): TopLevelSymbol | undefined {
  const { classes, functions, constants } = project.symbols(file);
  const symbols: readonly TopLevelSymbol[] = { class: classes, function: functions, constant: constants }[kind];
  return symbols.find((symbol) => symbol.name === name);
}

/** A read of a class, function or constant name. */
export function nameOccurrence(
  document: Document,
  site: Site,
  medium: Occurrence['medium'],
  kind: NameKind,
  { start, end }: Span,
  qualified: ResolvedName,
): Occurrence {
  const name = shortName(document.text.slice(start, end));
  const resolve = (): Entity[] => lookUp(document, site, kind, qualified);
  return { kind, name, start, end, access: 'read', medium, site, qualified, resolve };
}

/** Matches any of the words, whole and in any case. */
export function wordPattern(words: readonly string[]): RegExp {
  const alternatives = words.map((word) => {
    const escaped = word.replace(/[^\w\u0080-\uffff]/g, '\\$&');
    return escaped.replace(/^(?=\w)|(?<=\w)$/g, '\\b');
  });
  return new RegExp(alternatives.join('|'), 'gi');
}

export function isNameKind(kind: string): kind is NameKind {
  return kind === 'class' || kind === 'function' || kind === 'constant';
}
