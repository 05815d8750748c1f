// Reads a PCRE pattern far enough to tell its capturing groups and what each may match.
import {
  ANY_CHARACTER,
  ANY_TEXT,
  alternatives,
  DIGIT,
  literal,
  type Matched,
  NOTHING,
  repeated,
  sequence,
} from './matched.ts';

export interface CaptureGroup {
  readonly name: string | undefined;
  readonly matched: Matched;
  /** The pattern can match without it. */
  readonly isOptional: boolean;
}

/** Real patterns nest a few levels; the reader recurses for each. */
const MAX_NESTING = 50;
const CLOSING_DELIMITERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const QUANTIFIER = /(?:([?*+])|\{(\d+)(?:,\d*)?\}|\{,\d+\})[?+]?/y;
const GROUP_HEAD = /\((?:\?(?:P?<(\w+)>|'(\w+)'|(<?[=!]|[>:]|[ims^-]+[:)]))|(?![?*]))/y;
const CHARACTER_CLASS = /\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]\\])*\]/sy;
const ESCAPE = /\\(?:[pPxgko]\{[^}]*\}|[gk]<[^>]*>|[gk]'[^']*'|[pPc].|x[\da-fA-F]{0,2}|g-?\d+|\d+|.)/sy;
const COMMENT = /\(\?#[^)]*\)/y;
const EXTENDED_SPACE = /\s+|#.*/y;

class Unsupported extends Error {}

/** Undefined for a pattern that is invalid, or uses what renumbers or adds groups, such as `(?|` and `(*MARK)`. */
export function captureGroupsOf(pattern: string): readonly CaptureGroup[] | undefined {
  const text = pattern.trimStart();
  const opening = text.charAt(0);
  const end = text.lastIndexOf(CLOSING_DELIMITERS[opening] ?? opening);
  const modifiers = text.slice(end + 1);
  if (end < 1 || /[\w\\]/.test(opening) || !/^[imsxADSUXun\s]*$/.test(modifiers)) return undefined;
  try {
    return new PatternReader(text.slice(1, end), modifiers).read();
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  }
}

class PatternReader {
  private readonly groups: CaptureGroup[] = [];
  private at = 0;
  private ignoresCase: boolean;

  constructor(
    private readonly text: string,
    private readonly modifiers: string,
  ) {
    this.ignoresCase = modifiers.includes('i');
  }

  read(): readonly CaptureGroup[] {
    this.alternation(0);
    if (this.at < this.text.length) throw new Unsupported();
    return this.groups;
  }

  private take(regex: RegExp): RegExpExecArray | undefined {
    regex.lastIndex = this.at;
    const match = regex.exec(this.text) ?? undefined;
    this.at += match?.[0].length ?? 0;
    return match;
  }

  private skipComments(): void {
    while (this.take(COMMENT) || (this.modifiers.includes('x') && this.take(EXTENDED_SPACE)));
  }

  private makeOptionalFrom(first: number): void {
    for (let index = first; index < this.groups.length; index++) {
      this.groups[index] = { ...(this.groups[index] as CaptureGroup), isOptional: true };
    }
  }

  private alternation(depth: number): Matched {
    if (depth > MAX_NESTING) throw new Unsupported();
    const firstGroup = this.groups.length;
    let matched = this.branch(depth);
    if (this.text[this.at] !== '|') return matched;
    while (this.text[this.at] === '|') {
      this.at++;
      matched = alternatives(matched, this.branch(depth));
    }
    this.makeOptionalFrom(firstGroup);
    return matched;
  }

  private branch(depth: number): Matched {
    let matched = NOTHING;
    for (this.skipComments(); !'|)'.includes(this.text.charAt(this.at)); this.skipComments()) {
      const firstGroup = this.groups.length;
      let item = this.item(depth);
      this.skipComments();
      const quantifier = this.take(QUANTIFIER);
      if (quantifier) {
        const [, sign, least = '0'] = quantifier;
        const min = sign === '+' ? 1 : Number(least);
        item = repeated(item, min, sign === '?');
        if (min === 0) this.makeOptionalFrom(firstGroup);
      }
      matched = sequence(matched, item);
    }
    return matched;
  }

  private item(depth: number): Matched {
    const character = this.text.charAt(this.at);
    if (character === '(') return this.group(depth);
    if (character === '[') return this.characterClass();
    if (character === '\\') return this.escape();
    const whole = String.fromCodePoint(this.text.codePointAt(this.at) ?? 0);
    this.at += whole.length;
    if (character === '^' || character === '$') return NOTHING;
    return character === '.' ? ANY_CHARACTER : this.character(whole);
  }

  private character(character: string): Matched {
    const hasCases = character.toLowerCase() !== character.toUpperCase();
    return this.ignoresCase && hasCases ? { ...literal(character), texts: undefined } : literal(character);
  }

  private group(depth: number): Matched {
    const head = this.take(GROUP_HEAD);
    if (!head) throw new Unsupported();
    const [, angled, quoted, kind] = head;
    if (kind?.includes('i')) this.ignoresCase = true;
    if (kind?.endsWith(')')) return NOTHING;
    const name = angled ?? quoted;
    const index = this.groups.length;
    const captures = name !== undefined || (kind === undefined && !this.modifiers.includes('n'));
    if (captures) this.groups.push({ name, matched: ANY_TEXT, isOptional: false });
    const matched = this.alternation(depth + 1);
    if (this.text[this.at++] !== ')') throw new Unsupported();
    if (captures) this.groups[index] = { name, matched, isOptional: false };
    if (kind?.endsWith('!')) this.makeOptionalFrom(index);
    return kind && /[=!]$/.test(kind) ? NOTHING : matched;
  }

  private characterClass(): Matched {
    const members = this.take(CHARACTER_CLASS)?.[0].slice(1, -1);
    if (members === undefined || members.includes('\\Q')) throw new Unsupported();
    if (/^(?:\d-\d|\d|\\d)+$/.test(members)) return DIGIT;
    // A list of plain ASCII characters, with no range, negation or class in it.
    const isPlainList = /^-?(?:\\\W|[^\\[^\-\x80-\uffff])+-?$/.test(members);
    if (!isPlainList) return ANY_CHARACTER;
    return [...members.replace(/\\(.)/gs, '$1')].map((each) => this.character(each)).reduce(alternatives);
  }

  private escape(): Matched {
    const escaped = this.take(ESCAPE)?.[0].slice(1);
    if (escaped === undefined || escaped === 'Q') throw new Unsupported();
    if (escaped === 'd') return DIGIT;
    if (/^[bBAZzGKE]$/.test(escaped)) return NOTHING;
    if (/^[gk\d]/.test(escaped)) return ANY_TEXT;
    return /^[a-z]/i.test(escaped) ? ANY_CHARACTER : this.character(escaped);
  }
}
