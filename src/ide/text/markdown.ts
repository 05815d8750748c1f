// Puts other people's text into Markdown so that it stays text.
import type { Block } from '../results.ts';

const FENCED = /^[ \t]*(`{3,}|~{3,})([^`\n]*)$([\s\S]*?)(?:^[ \t]*\1[`~]*[ \t]*$|(?![\s\S]))/;
const TAGGED = /^[ \t]*(?:<(?:code|pre)>){1,2}[ \t]*$([\s\S]*?)(?:(?:<\/(?:code|pre)>){1,2}|(?![\s\S]))/;
const INDENTED = /(?<=\n\n)((?:(?: {4}|\t)(?![ \t]*[-*+@] ?).*(?:\n+|(?![\s\S])))+)/;
const CODE_BLOCK = new RegExp([FENCED, TAGGED, INDENTED].map(({ source }) => source).join('|'), 'gm');

const WEB_ADDRESS = /https?:\/\/[\w\-.~:/?#@!$&*+,;=%]*[\w/#=]/.source;
/** A renderer that made a link of a bare address would take into it the backslash that disarms the next mark. */
const BARE_ADDRESS_MARK = /(?<!\\):(?=\/\/)|(?<=www)\./gi;
const INLINE = new RegExp(
  [
    '(?<!`)(?<ticks>`+)(?!`)(?<span>[^\\n]{1,400}?)(?<!`)\\k<ticks>(?!`)',
    '<code>(?<tagged>[^\\n]{1,400}?)</code>',
    `\\[(?<label>[^\\][\\n]{1,400})\\]\\((?<target>${WEB_ADDRESS})\\)`,
    `\\{@(?:link|see)\\s+(?<linked>${WEB_ADDRESS})(?<caption>[^}]{0,400})\\}`,
    '\\{@(?:link|see)\\s+(?<symbol>[^}\\n]{1,400})\\}',
    `<?(?<address>${WEB_ADDRESS})>?`,
  ].join('|'),
  'g',
);

/** Takes the code examples out of a doc comment's prose. */
export function proseBlocks(text: string): Block[] {
  const blocks: Block[] = [];
  const addProse = (prose: string): void => {
    if (prose.trim()) blocks.push({ kind: 'prose', text: prose.trim() });
  };
  let copied = 0;
  for (const { 0: whole, 2: info = '', 3: fenced, 4: tagged, 5: indented, index } of text.matchAll(CODE_BLOCK)) {
    addProse(text.slice(copied, index));
    const code = dedent(fenced ?? tagged ?? indented ?? '');
    if (code) blocks.push({ kind: 'code', language: /^(?:php)?$/i.test(info.trim()) ? 'php' : 'text', text: code });
    copied = index + whole.length;
  }
  addProse(text.slice(copied));
  return blocks;
}

/** Keeps emphasis, lists, code spans and links to web pages; HTML, images and other links become text. */
export function safeProse(text: string): string {
  let result = '';
  let copied = 0;
  for (const { 0: whole, groups = {}, index } of text.matchAll(INLINE)) {
    const before = text.slice(copied, index);
    // Else a renderer could take the opening mark as part of a bare address or of the code span before it.
    const needsSpace = before === '' ? index > 0 : /[.:@]\S*$/.test(before.slice(-100));
    result += escapeMarks(before) + (needsSpace ? ' ' : '') + inline(groups);
    copied = index + whole.length;
  }
  return result + escapeMarks(text.slice(copied));
}

export function escapeText(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]<>!~|&#$]/g, '\\$&')
    .replace(BARE_ADDRESS_MARK, '\\$&');
}

export function codeSpan(text: string): string {
  const ticks = '`'.repeat(longestRun(text) + 1);
  const line = text.replace(/\s+/g, ' ');
  return ticks.length > 1 ? `${ticks} ${line} ${ticks}` : `\`${line}\``;
}

export function codeFence(language: string, text: string): string {
  const fence = '`'.repeat(Math.max(longestRun(text) + 1, 3));
  return `${fence}${language}\n${text}\n${fence}`;
}

export function link(text: string, url: string): string {
  const escaped = url.replace(/[\s()<>\\]/g, (mark) => `%${mark.charCodeAt(0).toString(16).padStart(2, '0')}`);
  return `[${escapeText(text)}](${escaped})`;
}

function inline(groups: Readonly<Record<string, string | undefined>>): string {
  const url = groups.target ?? groups.linked ?? groups.address;
  if (url === undefined) return codeSpan((groups.span ?? groups.tagged ?? groups.symbol ?? '').trim() || ' ');
  return link(groups.label ?? (groups.caption?.trim() || url), url);
}

/** Tables go too, for a cell's border would cut a code span open. */
function escapeMarks(text: string): string {
  return text.replace(/[\\`<[\]~|]|!$|:(?=-)|(?<=-):/g, '\\$&').replace(BARE_ADDRESS_MARK, '\\$&');
}

function longestRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

function dedent(text: string): string {
  const lines = text
    .replace(/^(?:[ \t]*\n)+/, '')
    .trimEnd()
    .split('\n');
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return lines.map((line) => line.slice(indent)).join('\n');
}
