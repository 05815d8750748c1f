import { firstAtLeast } from '../../base/sorted.ts';
import type { Span } from '../../base/span.ts';
import type { SourceFile } from '../../syntax/tree.ts';

type StartsByName = ReadonlyMap<string, readonly number[]>;

/**
 * Something that code may say in more ways than inference follows, so that it is looked for in the text. A file is
 * searched once, however many findings ask.
 */
export class TextClue {
  private readonly found = new WeakMap<SourceFile, StartsByName>();

  /** The pattern is global. If the clue is about a name, its first group captures that. */
  constructor(private readonly pattern: RegExp) {}

  /** Whether a match starts in the span. Case does not count in the name. */
  isIn(tree: SourceFile, { start, end }: Span = tree, name = ''): boolean {
    const starts = this.startsIn(tree).get(name.toLowerCase()) ?? [];
    return (starts[firstAtLeast(starts, start)] ?? Infinity) < end;
  }

  private startsIn(tree: SourceFile): StartsByName {
    const known = this.found.get(tree);
    if (known) return known;
    const byName = new Map<string, number[]>();
    for (const { 1: written = '', index } of tree.text.matchAll(this.pattern)) {
      const name = written.toLowerCase();
      const starts = byName.get(name) ?? [];
      starts.push(index);
      byName.set(name, starts);
    }
    this.found.set(tree, byName);
    return byName;
  }
}
