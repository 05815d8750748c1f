import type { NameScope } from '../syntax/names.ts';
import type { Comment } from '../syntax/tree.ts';
import type { DocComment } from './doc-comment.ts';
import { parseTag, type RawTag, templateNameOf } from './parse-tag.ts';
import { NO_TEMPLATES } from './parse-type.ts';

const LEADING_STARS = /^[ \t]*\*+/gm;
/** A tag opens a line. On the first line, `@param A $a @return B` is common too. */
const TAG = /^[ \t]*@([a-zA-Z_\\][\w\\:-]*)|[ \t]@((?:kphp|phpstan|psalm)-[\w-]+|param|return|var)(?=\s)/gm;
const TOOL_PREFIX = /^(?:phpstan|psalm|phan)-/;
const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['template-extends', 'extends'],
  ['template-implements', 'implements'],
  ['template-use', 'use'],
  ['inheritDoc', 'inheritdoc'],
]);

/** `templates` are the template names of the enclosing class or function; the comment's own are added. */
export function parseDocComment(comment: Comment, scope: NameScope, templates = NO_TEMPLATES): DocComment {
  const body = blankDecoration(comment.text);
  const rawTags = splitTags(body, comment.start);
  const own = rawTags.flatMap((tag) => templateNameOf(tag) ?? []);
  const inScope = own.length === 0 ? templates : new Set([...templates, ...own]);
  const descriptionEnd = rawTags[0] ? rawTags[0].start - comment.start : body.length;
  return {
    get description(): string {
      return dedent(body.slice(0, descriptionEnd));
    },
    tags: rawTags.map((tag) => parseTag(tag, scope, inScope)),
  };
}

/** Turns the comment's marks to spaces, so that offsets hold. */
function blankDecoration(text: string): string {
  const inner = text.slice(2, text.length >= 4 && text.endsWith('*/') ? -2 : undefined);
  return `  ${inner.replace(LEADING_STARS, (stars) => ' '.repeat(stars.length))}`;
}

function splitTags(body: string, base: number): RawTag[] {
  if (!body.includes('@')) return [];
  const isOneLine = !/[\r\n]/.test(body);
  const heads: { name: string; at: number }[] = [];
  for (const match of body.matchAll(TAG)) {
    const name = match[1] ?? (isOneLine ? match[2] : undefined);
    if (name) heads.push({ name, at: match.index + match[0].length - name.length - 1 });
  }
  return heads.map(({ name, at }, index) => {
    const afterName = at + 1 + name.length;
    const text = body.slice(afterName, heads[index + 1]?.at).trimEnd();
    const value = text.trimStart();
    const end = base + afterName + text.length;
    const unprefixed = name.replace(TOOL_PREFIX, '');
    const plainName = SPELLINGS.get(unprefixed) ?? unprefixed;
    return { name, plainName, value, valueStart: end - value.length, start: base + at, end };
  });
}

/** Keeps relative indents, which mark code and nested lists. */
function dedent(text: string): string {
  const [first = '', ...rest] = text.split(/\r\n?|\n/);
  const indent = rest.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return [first.trim(), ...rest.map((line) => line.slice(indent).trimEnd())].join('\n').trim();
}
