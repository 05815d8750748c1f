import { InputError } from '../../base/input-error.ts';
import type { Span } from '../../base/span.ts';
import type { Node } from '../../syntax/tree.ts';
import { ANONYMOUS, bareContent, type Hole, holeAccepts, holeAt, isSequence } from '../pattern/holes.ts';
import type { Shape } from '../pattern/pattern.ts';
import type { WordTest } from '../pattern/words.ts';
import { type Capture, capturedNodes, type Items } from './capture.ts';
import {
  caseCounts,
  comparedFields,
  fieldOf,
  type MatchOptions,
  namesMatch,
  type Shadowing,
  sameSpelling,
  sameWord,
} from './leaves.ts';
import { ListMatcher } from './list-matcher.ts';
import { essence, isNode, sameCode } from './same-code.ts';

/** The rest of the pattern. While it says no, the next way of matching this part is tried. */
export type Rest = () => boolean;

/** The file that is searched. */
export interface Subject {
  readonly file: string;
  readonly source: string;
  readonly hasWords: WordTest;
  readonly options: MatchOptions;
  readonly isShadowed: Shadowing;
}

/** The filters of each name. They are asked as soon as it captures, so that a refusal tries the next way to match. */
export type Conditions = ReadonlyMap<string, (capture: Capture) => boolean>;

/** Several repeated names between `${"*"}`s can take a high power of a list's length. This many steps take about a second. */
const MAX_STEPS = 5_000_000;

/** Matches one shape by backtracking. */
export class Matcher {
  readonly captures = new Map<string, Capture>();
  private readonly fields = new Map<object, readonly string[]>();
  private steps = 0;

  constructor(
    readonly shape: Shape,
    readonly subject: Subject,
    private readonly conditions: Conditions = new Map(),
  ) {}

  /** On success `captures` holds the result, until the next call. */
  matches(wanted: Node, found: Node): boolean {
    this.reset();
    return this.matchNode(wanted, found, undefined, () => true);
  }

  reset(): void {
    if (this.captures.size > 0) this.captures.clear();
    this.steps = 0;
  }

  step(): void {
    if (++this.steps > MAX_STEPS)
      throw new InputError(
        `The pattern has too many ways to match in ${this.subject.file}; use fewer repeated names between sequences`,
      );
  }

  /** The hole that a list item of the pattern consists of. */
  holeOf(item: Node | undefined): Hole | undefined {
    return item && holeAt(this.shape.holes, bareContent(item));
  }

  /** Whether what a hole captures has no bearing on the rest of the match. */
  isUnconstrained({ name }: Hole): boolean {
    return !this.conditions.has(name) && (this.shape.captures.get(name)?.length ?? 0) <= 1;
  }

  isRepeatedOutside(name: string, { start, end }: Span): boolean {
    const holes = this.shape.captures.get(name) ?? [];
    return holes.length > 1 && holes.some((hole) => hole.start < start || hole.end > end);
  }

  matchNode(wanted: Node, found: Node, parent: Node | undefined, rest: Rest): boolean {
    const hole = holeAt(this.shape.holes, wanted);
    if (hole) {
      const lacksParentheses = !parent && 'parenthesized' in wanted && !('parenthesized' in found);
      return !lacksParentheses && this.matchHole(hole, found, rest);
    }
    if (wanted.kind === 'expressionStatement' || wanted.kind === 'parameter') {
      // A plain variable here stands for any whole statement or parameter.
      const whole = this.holeOf(wanted);
      if (whole && (whole.accepts === 'any' || isSequence(whole))) return this.matchHole(whole, found, rest);
    }
    if (wanted.kind !== found.kind || !this.sameForm(wanted, found, parent)) return false;
    const { options, isShadowed } = this.subject;
    if (wanted.kind === 'name' && found.kind === 'name')
      return namesMatch(wanted, found, parent, options, isShadowed) && rest();
    if (wanted.kind === 'identifier' && found.kind === 'identifier') {
      return sameWord(wanted.name, found.name, caseCounts(parent, wanted, options)) && rest();
    }
    return this.matchFields(wanted, found, wanted, this.fieldsOf(wanted), 0, rest);
  }

  private sameForm(wanted: Node, found: Node, parent: Node | undefined): boolean {
    const { source, options } = this.subject;
    // `$x & $mask == $y` looks for a missing pair of parentheses, and `new $class` for a missing `()`.
    const parenthesesCount = parent
      ? options.strictSyntax || (parent.kind === 'binary' && wanted.kind === 'binary')
      : 'parenthesized' in wanted;
    if (parenthesesCount && 'parenthesized' in wanted !== 'parenthesized' in found) return false;
    if (wanted.kind === 'new' && found.kind === 'new' && wanted.argsStart < 0 && this.holeOf(wanted.class)) {
      return found.argsStart < 0 && found.class.kind !== 'class';
    }
    return sameSpelling(wanted, this.shape.source, found, source, options);
  }

  /** Attributes are compared only if the pattern has some. */
  fieldsOf(wanted: object): readonly string[] {
    let fields = this.fields.get(wanted);
    if (!fields) {
      const hasAttributes = isNode(wanted) && 'attributes' in wanted && wanted.attributes.length > 0;
      fields = comparedFields(wanted).filter((field) => field !== 'attributes' || hasAttributes);
      this.fields.set(wanted, fields);
    }
    return fields;
  }

  private matchFields(
    wanted: object,
    found: object,
    parent: Node,
    fields: readonly string[],
    from: number,
    rest: Rest,
  ): boolean {
    for (let index = from; index < fields.length; index++) {
      const field = fields[index] as string;
      const [part, foundPart] = [fieldOf(wanted, field), fieldOf(found, field)];
      if (typeof part !== 'object' || !part) {
        if (part !== foundPart) return false;
        continue;
      }
      if (typeof foundPart !== 'object' || !foundPart) return false;
      const next = (): boolean => this.matchFields(wanted, found, parent, fields, index + 1, rest);
      if (Array.isArray(part)) return new ListMatcher(this, part, foundPart as Items, parent, next).matchAll();
      if (isNode(part)) return isNode(foundPart) && this.matchNode(part, foundPart, parent, next);
      return this.matchFields(part, foundPart, parent, this.fieldsOf(part), 0, next);
    }
    return rest();
  }

  private matchHole(hole: Hole, found: Node, rest: Rest): boolean {
    if (!holeAccepts(hole, found)) return false;
    if (
      this.subject.options.strictSyntax &&
      hole.accepts !== 'any' &&
      hole.accepts !== 'expr' &&
      'parenthesized' in found
    )
      return false;
    return this.bind(
      hole,
      isSequence(hole) ? { kind: 'sequence', items: [found], from: 0, to: 1 } : { kind: 'node', node: found },
      rest,
    );
  }

  bind({ name }: Hole, capture: Capture, rest: Rest): boolean {
    if (name === ANONYMOUS) return rest();
    const earlier = this.captures.get(name);
    if (earlier) return this.agree(earlier, capture) && rest();
    if (this.conditions.get(name)?.(capture) === false) return false;
    this.captures.set(name, capture);
    if (rest()) return true;
    this.captures.delete(name);
    return false;
  }

  private agree(first: Capture, second: Capture): boolean {
    const [a, b] = [capturedNodes(first), capturedNodes(second)];
    const { source, options } = this.subject;
    return (
      a.length === b.length &&
      a.every((node, index) => sameCode(essence(node), essence(b[index] as Node), source, options))
    );
  }
}
