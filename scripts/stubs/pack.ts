// Turns merged stub files into the form that src/index/stubs reads.
import { LineMap } from '../../src/base/line-map.ts';
import type { PhpVersion } from '../../src/base/settings.ts';
import { buildSymbols } from '../../src/index/build/file-symbols.ts';
import type { NameKind } from '../../src/index/project.ts';
import type { IndexEntry, VersionRange } from '../../src/index/stubs/packed.ts';
import type { DeclaredSymbol, TopLevelSymbol } from '../../src/index/symbols.ts';
import { parseDocComment } from '../../src/phpdoc/parse-doc.ts';
import { nameScopeAt } from '../../src/syntax/names.ts';
import type { SourceFile } from '../../src/syntax/tree.ts';
import { RESOURCE_TAG, realName, TENTATIVE_TAG, UNKNOWN_VALUE } from './conventions.ts';
import { parseStubFile } from './read-stub-file.ts';
import { taggedVersion } from './version-tags.ts';

export class Packer {
  readonly indexes: Record<NameKind, IndexEntry[]> = { class: [], function: [], constant: [] };
  readonly resourceClasses: Record<string, PhpVersion> = {};

  /** Indexes an extension's symbols and returns its data file. */
  pack(extension: string, text: string): string {
    const tree = parseStubFile(`${extension}.php`, text);
    checkDocTypes(extension, tree);
    const { classes, functions, constants } = buildSymbols('', tree);
    const byName = new Map<string, TopLevelSymbol[]>();
    for (const declared of [...constants, ...functions, ...classes]) {
      const symbol = withFacts(declared, extension, text);
      const key = `${symbol.kind} ${symbol.name}`;
      byName.set(key, [...(byName.get(key) ?? []), symbol]);
    }
    let data = '';
    for (const declarations of byName.values()) {
      const symbol = declarations[0] as TopLevelSymbol;
      const { since = 0, removedIn = 0 } = symbol.builtin ?? {};
      this.indexes[symbol.kind].push([symbol.name, extension, data.length, since, removedIn]);
      if (docOf(symbol, text).includes(`@${RESOURCE_TAG}`)) this.resourceClasses[symbol.name] = since;
      data += `${toAsciiJson(declarations)}\n`;
    }
    return data;
  }
}

function checkDocTypes(extension: string, tree: SourceFile): void {
  for (const comment of tree.comments) {
    if (comment.style !== 'doc') continue;
    for (const tag of parseDocComment(comment, nameScopeAt(tree, comment.start)).tags) {
      if (tag.kind !== 'typed' || tag.type) continue;
      const lines = new LineMap(tree.text);
      throw new Error(`${extension}.php: cannot read the type in ${lines.lineText(lines.lineOf(tag.start)).trim()}`);
    }
  }
}

function docOf({ docSpan }: DeclaredSymbol, text: string): string {
  return docSpan ? text.slice(docSpan.start, docSpan.end) : '';
}

function withFacts<T extends DeclaredSymbol>(symbol: T, extension: string, text: string): T {
  const doc = docOf(symbol, text);
  const range: VersionRange = { from: taggedVersion(doc, 'from'), before: taggedVersion(doc, 'before') };
  const members = <M extends DeclaredSymbol>(list: readonly M[]): M[] =>
    list.map((member) => withFacts(member, extension, text));
  return {
    ...symbol,
    name: realName(symbol.name),
    builtin: {
      extension,
      since: taggedVersion(doc, 'since'),
      deprecatedIn: taggedVersion(doc, 'deprecated'),
      removedIn: taggedVersion(doc, 'removed'),
    },
    ...range,
    deprecated: symbol.deprecated?.replace(/^\d\.\d ?/, '').trim(),
    ...(doc.includes(`@${TENTATIVE_TAG}`) && { isReturnTentative: true }),
    ...(symbol.kind === 'class' && {
      methods: members(symbol.methods),
      properties: members(symbol.properties),
      constants: members(symbol.constants),
    }),
  };
}

/** ASCII, so that offsets hold however the reader guesses the encoding. */
function toAsciiJson(declarations: readonly TopLevelSymbol[]): string {
  const json = JSON.stringify(declarations, (key, value) =>
    key === 'file' || ((key === 'default' || key === 'value') && value?.text === UNKNOWN_VALUE) ? undefined : value,
  );
  return json.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
