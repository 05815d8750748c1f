// What doc comments say of a symbol. Symbols keep only the comment's place, so it is read again here.
import { formatPhpVersion } from '../../base/settings.ts';
import type { Project } from '../../index/project.ts';
import type { DeclaredSymbol } from '../../index/symbols.ts';
import type { DocComment, DocTag } from '../../phpdoc/doc-comment.ts';
import { parseDocComment } from '../../phpdoc/parse-doc.ts';
import { GLOBAL_SCOPE } from '../../syntax/names.ts';
import { type Entity, symbolOf } from '../core/entity.ts';
import { overridden } from '../core/family.ts';
import type { Block, RichText } from '../results.ts';
import { manualLink } from './manual.ts';
import { proseBlocks } from './markdown.ts';

/** Far more than a hover shows; generated classes have comments of thousands of `@method` lines. */
const MAX_DOC_LENGTH = 20_000;
const INHERIT_DOC = /\{@inheritdoc\}/i;
const SHOWN_TEXT_TAGS = /^(?:see|link|since|internal|note|warning|todo|example|kphp-.*)$/;

/** The description, the tags that add to the signature, and for a built-in its versions and manual page. */
export function documentationOf(project: Project, entity: Entity): RichText {
  const symbol = symbolOf(entity);
  if (!symbol) return [];
  const docs = docsOf(project, entity);
  const params = 'params' in symbol ? symbol.params : [];
  const tags = symbol.builtin ? [] : (docs.find((doc) => doc.tags.some(isShown))?.tags ?? []);
  return [
    ...(symbol.deprecated === undefined ? [] : [tagBlock('Deprecated', '', symbol.deprecated)]),
    ...summaryOf(project, entity),
    ...params.flatMap(({ name }) => described('@param', `$${name}`, parameterDescription(docs, name))),
    ...described('@return', '', tagDescription(docs, 'return')),
    ...tags.filter(isShown).map(shownTag),
    ...versionNotes(symbol),
    ...manualLink(project, symbol),
  ];
}

/** The description alone; an ancestor's stands in for a missing one and for `{@inheritDoc}`. */
export function summaryOf(project: Project, entity: Entity): RichText {
  const docs = docsOf(project, entity);
  const inherited = docs.reduceRight(
    (above, { description }) => (description ? description.replace(INHERIT_DOC, () => above) : above),
    '',
  );
  return proseBlocks(inherited || impliedDescription(project, entity, docs));
}

export function parameterDocumentation(project: Project, callable: Entity, name: string): RichText {
  return proseBlocks(parameterDescription(docsOf(project, callable), name));
}

/** The entity's own comment, then those of what it overrides. */
function docsOf(project: Project, entity: Entity): DocComment[] {
  const symbol = symbolOf(entity);
  const above = entity.kind === 'member' ? overridden(entity.member.owner, entity.member.symbol) : [];
  return [symbol, ...above.map((member) => member.symbol)].flatMap((each) => (each && docOf(project, each)) ?? []);
}

function docOf(project: Project, symbol: DeclaredSymbol): DocComment | undefined {
  const isTag = 'origin' in symbol && symbol.origin === 'tag';
  const span = isTag ? symbol : symbol.docSpan;
  const written =
    span && project.files.read(symbol.file)?.slice(span.start, Math.min(span.end, span.start + MAX_DOC_LENGTH));
  if (!written) return undefined;
  const text = isTag ? `/** ${written} */` : written;
  return parseDocComment({ kind: 'comment', style: 'doc', text, start: 0, end: text.length }, GLOBAL_SCOPE);
}

/** A member may be described in the tag that types or makes it. */
function impliedDescription(project: Project, entity: Entity, docs: readonly DocComment[]): string {
  const member = entity.kind === 'member' ? entity.member : undefined;
  const first = member?.symbol.origin === 'tag' ? docs[0]?.tags[0] : undefined;
  if (first && 'description' in first) return oneParagraph(first.description);
  const maker = member?.symbol.origin === 'promoted' ? member.owner.findMethod('__construct') : undefined;
  const makerDocs = maker ? docsOf(project, { kind: 'member', member: maker }) : [];
  return tagDescription(docs, 'var') || parameterDescription(makerDocs, member?.symbol.name ?? '');
}

function parameterDescription(docs: readonly DocComment[], name: string): string {
  return tagDescription(docs, 'param', name);
}

function tagDescription(docs: readonly DocComment[], plainName: string, variable?: string): string {
  for (const tag of docs.flatMap((doc) => doc.tags)) {
    if (tag.kind !== 'typed' || tag.plainName !== plainName) continue;
    // WordPress opens a brace here, and lists an array's keys in the tags below.
    const text = oneParagraph(tag.description).replace(/^\{\s|\s?\{$/, '');
    if (text && (variable === undefined || tag.variable?.name === variable)) return text;
  }
  return '';
}

function isShown({ name }: DocTag): boolean {
  return name === 'throws' || SHOWN_TEXT_TAGS.test(name);
}

function shownTag(tag: DocTag): Block {
  const name = `@${tag.name}`;
  if (tag.kind !== 'typed' || !tag.type) return tagBlock(name, '', oneParagraph(tag.value));
  return tagBlock(name, tag.value.slice(0, tag.type.end - tag.valueStart), oneParagraph(tag.description));
}

function versionNotes({ builtin }: DeclaredSymbol): Block[] {
  const { since, removedIn } = builtin ?? {};
  return [
    ...described('Since', '', since ? `PHP ${formatPhpVersion(since)}` : ''),
    ...described('Removed', '', removedIn ? `in PHP ${formatPhpVersion(removedIn)}` : ''),
  ];
}

function described(name: string, code: string, text: string): Block[] {
  return text ? [tagBlock(name, code, text)] : [];
}

export function tagBlock(name: string, code: string, text = ''): Block {
  return { kind: 'tag', name, code, text };
}

function oneParagraph(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
