import { firstAtLeast } from '../../base/sorted.ts';
import type { Node } from '../../syntax/tree.ts';
import { type Hole, isSequence } from '../pattern/holes.ts';
import { capturedText, type Items } from './capture.ts';
import { fieldOf, fingerprint } from './leaves.ts';
import type { Matcher, Rest } from './matcher.ts';
import { essence, isNode } from './same-code.ts';

/** Below this length, trying each item is cheaper than indexing them. */
const SHORTEST_INDEXED_LIST = 16;

/** A repeated name inside an item of the pattern, and the fields that lead to it. */
interface Anchor {
  readonly name: string;
  readonly path: readonly string[];
}

/** The places of a list's items, by the fingerprint of what they have at an anchor. */
type ItemIndex = ReadonlyMap<string, readonly number[]>;

/**
 * Matches the items of one list. Two things keep many `${"*"}` linear in its length: what failed from one place is not
 * tried from a later one, and the items that may agree with an earlier capture are looked up.
 */
export class ListMatcher {
  /** After `matchFrom`, the place after the last matched item. */
  end = 0;
  private firstFailures: Map<string, number> | undefined;
  private indexes: Map<Node, ItemIndex> | undefined;
  private isOpenEnded = false;

  constructor(
    private readonly matcher: Matcher,
    private readonly wanted: Items,
    private readonly found: Items,
    private readonly parent: Node | undefined,
    private readonly rest: Rest,
  ) {}

  matchAll(): boolean {
    return this.matchItems(0, 0);
  }

  /** Matches a run of items that starts at `place`, whatever follows it. */
  matchFrom(place: number): boolean {
    this.isOpenEnded = true;
    return this.matchItems(0, place);
  }

  private sequenceAt(index: number): Hole | undefined {
    const hole = this.matcher.holeOf(this.wanted[index]);
    return hole && isSequence(hole) ? hole : undefined;
  }

  private matchItems(index: number, place: number): boolean {
    const { matcher, wanted, found } = this;
    matcher.step();
    if (index === wanted.length) {
      this.end = place;
      return (this.isOpenEnded || place === found.length) && this.rest();
    }
    const sequence = this.sequenceAt(index);
    if (sequence) return this.matchSequence(sequence, index, place);
    if (place >= found.length) return false;
    const [item, foundItem] = [wanted[index], found[place]];
    const next = (): boolean => this.matchItems(index + 1, place + 1);
    return item && foundItem ? matcher.matchNode(item, foundItem, this.parent, next) : item === foundItem && next();
  }

  private matchSequence(hole: Hole, index: number, from: number): boolean {
    const { matcher, wanted, found } = this;
    const takeUpTo = (to: number): boolean =>
      matcher.bind(hole, { kind: 'sequence', items: found, from, to }, () => this.matchItems(index + 1, to));
    const least = from + (hole.accepts === '+' ? 1 : 0);
    const forced = this.forcedEnd(hole, index, from);
    if (forced !== undefined) return forced >= least && forced <= found.length && takeUpTo(forced);

    const state = matcher.isUnconstrained(hole) ? this.stateAt(index) : undefined;
    const limit = (state ? this.firstFailures?.get(state) : undefined) ?? found.length + 1;
    const candidates = this.candidatesFor(wanted[index + 1]);
    if (candidates) {
      for (
        let at = firstAtLeast(candidates, least);
        at < candidates.length && (candidates[at] as number) < limit;
        at++
      ) {
        if (takeUpTo(candidates[at] as number)) return true;
      }
    } else {
      for (let to = least; to < limit; to++) if (takeUpTo(to)) return true;
    }
    if (state && least < limit) {
      this.firstFailures ??= new Map();
      this.firstFailures.set(state, least);
    }
    return false;
  }

  /** A repeated sequence has the length of the first, and the last one takes all that the fixed items leave. */
  private forcedEnd(hole: Hole, index: number, from: number): number | undefined {
    const earlier = this.matcher.captures.get(hole.name);
    if (earlier?.kind === 'sequence') return from + earlier.to - earlier.from;
    const following = this.wanted.length - index - 1;
    if (this.isOpenEnded && following > 0) return undefined;
    for (let later = index + 1; later < this.wanted.length; later++) if (this.sequenceAt(later)) return undefined;
    return this.found.length - following;
  }

  /** All that the rest of the match depends on: the item of the pattern, and the captures that are still to be repeated. */
  private stateAt(index: number): string {
    const { matcher, wanted } = this;
    const passed = { start: wanted[0]?.start ?? 0, end: wanted[index]?.end ?? 0 };
    let state = String(index);
    for (const [name, capture] of matcher.captures) {
      if (matcher.isRepeatedOutside(name, passed)) state += `\0${capturedText(capture, matcher.subject.source)}`;
    }
    return state;
  }

  /** The places at which an item could match, if it repeats a capture and the list is long. */
  private candidatesFor(item: Node | undefined): readonly number[] | undefined {
    const anchor = item && this.found.length >= SHORTEST_INDEXED_LIST ? this.anchorIn(item, []) : undefined;
    const capture = anchor && this.matcher.captures.get(anchor.name);
    if (!item || !anchor || capture?.kind !== 'node') return undefined;
    this.indexes ??= new Map();
    const index = this.indexes.get(item) ?? indexItems(this.found, anchor.path);
    this.indexes.set(item, index);
    return index.get(fingerprint(essence(capture.node))) ?? [];
  }

  private anchorIn(node: Node, path: readonly string[]): Anchor | undefined {
    const hole = this.matcher.holeOf(node);
    if (hole) return this.matcher.captures.has(hole.name) ? { name: hole.name, path } : undefined;
    for (const field of this.matcher.fieldsOf(node)) {
      const part = fieldOf(node, field);
      const anchor = isNode(part) ? this.anchorIn(part, [...path, field]) : undefined;
      if (anchor) return anchor;
    }
    return undefined;
  }
}

function indexItems(items: Items, path: readonly string[]): ItemIndex {
  const index = new Map<string, number[]>();
  for (const [place, item] of items.entries()) {
    const part = path.reduce<unknown>((node, field) => (isNode(node) ? fieldOf(node, field) : undefined), item);
    if (!isNode(part)) continue;
    const key = fingerprint(essence(part));
    const places = index.get(key);
    if (places) places.push(place);
    else index.set(key, [place]);
  }
  return index;
}
