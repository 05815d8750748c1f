import type { NameScope } from '../syntax/names.ts';
import type { Comment } from '../syntax/tree.ts';
import type { DocComment, DocTag, TextTag } from './doc-comment.ts';
import { parseTag, templateNameOf } from './parse-tag.ts';
import { NO_TEMPLATES } from './parse-type.ts';

const OPENER = '/*'.length;
const LEADING_STARS = /^[ \t]*\*+/gm;
const LATER_STARS = /(?<=[\r\n])[ \t]*\*+/g;
const LINE_BREAK = /[\r\n]/;
/** Most tags take one line, which at most a line with a lone star parts from the next tag. */
const ONE_LINE_VALUE = /^[^\r\n]*(?=(?:\r?\n[ \t]*(?:\* ?)?){1,2}$)/;
/** A tag opens a line. The `@` comes first in the pattern, so that the search can skip to it. */
const TAG = /@(?<=^[ \t]*(?:\*+[ \t]*)?@)[a-zA-Z_\\][\w\\:-]*/gm;
/** In a comment of one line, `@param A $a @return B` is common too. */
const ONE_LINE_TAG = new RegExp(
  String.raw`${TAG.source}|@(?<=[ \t]@)(?:(?:kphp|phpstan|psalm)-[\w-]+|param|return|var)(?=\s)`,
  'g',
);
const TOOL_PREFIX = /^(?:phpstan|psalm|phan)-/;
const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['template-extends', 'extends'],
  ['template-implements', 'implements'],
  ['template-use', 'use'],
  ['inheritDoc', 'inheritdoc'],
]);

class ParsedComment implements DocComment {
  constructor(
    private readonly beforeTags: string,
    readonly tags: readonly DocTag[],
  ) {}

  /** Only editors ask for it. */
  get description(): string {
    return dedent(this.beforeTags.replace(LEADING_STARS, blank));
  }
}

/** `templates` are the template names of the enclosing class or function; the comment's own are added. */
export function parseDocComment({ text, start }: Comment, scope: NameScope, templates = NO_TEMPLATES): DocComment {
  const body = text.slice(OPENER, text.length >= 4 && text.endsWith('*/') ? -2 : undefined);
  const base = start + OPENER;
  const rawTags = splitTags(body, base);
  const own = body.includes('template') ? rawTags.flatMap((tag) => templateNameOf(tag) ?? []) : [];
  const inScope = own.length === 0 ? templates : new Set([...templates, ...own]);
  return new ParsedComment(
    rawTags[0] ? body.slice(0, rawTags[0].start - base) : body,
    rawTags.map((tag) => parseTag(tag, scope, inScope)),
  );
}

function splitTags(body: string, base: number): TextTag[] {
  const pattern = LINE_BREAK.test(body) ? TAG : ONE_LINE_TAG;
  const tags: TextTag[] = [];
  pattern.lastIndex = 0;
  for (let head = pattern.exec(body); head; ) {
    const name = head[0].slice(1);
    const start = base + head.index;
    const afterName = pattern.lastIndex;
    head = pattern.exec(body);
    const text = withoutStars(body.slice(afterName, head?.index));
    const value = text.trimStart();
    const end = base + afterName + text.length;
    const unprefixed = name.includes('-') ? name.replace(TOOL_PREFIX, '') : name;
    const plainName = SPELLINGS.get(unprefixed) ?? unprefixed;
    tags.push({ kind: 'text', name, plainName, value, valueStart: end - value.length, start, end });
  }
  return tags;
}

/** Turns the stars that open later lines to spaces, so that offsets hold, and trims the end. */
function withoutStars(text: string): string {
  return (ONE_LINE_VALUE.exec(text)?.[0] ?? text.replace(LATER_STARS, blank)).trimEnd();
}

function blank(text: string): string {
  return ' '.repeat(text.length);
}

/** Keeps relative indents, which mark code and nested lists. */
function dedent(text: string): string {
  const [first = '', ...rest] = text.split(/\r\n?|\n/);
  const indent = rest.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return [first.trim(), ...rest.map((line) => line.slice(indent).trimEnd())].join('\n').trim();
}
