// Completion in doc comments: tags, types, parameters, and the whole comment of a declaration.
import { describeTag, KPHP_TAGS, type TagPlace } from '../../kphp/checks/tags/catalogue.ts';
import { nameScopeAt, resolveClassName } from '../../syntax/names.ts';
import type { Comment, Node } from '../../syntax/tree.ts';
import { forEachChild } from '../../syntax/walk.ts';
import { objectOf } from '../../types/type.ts';
import { docScopeOf } from '../core/doc-scope.ts';
import { documents } from '../core/find-occurrences.ts';
import { isFunctionLike, type Site, siteOf } from '../core/site.ts';
import { Importer } from '../editing/imports.ts';
import { lineStartOf } from '../editing/layout.ts';
import { docLines, docTagsFor, isDocumentable } from '../editing/write-doc.ts';
import { DOC_TAGS, DOC_TYPES, KPHP_DOC_TYPES, TYPED_TAGS } from './doc-words.ts';
import { candidatesOn } from './members.ts';
import { isTooShortForAllNames, nameCandidates } from './names.ts';
import { type Candidate, candidate, escapeSnippet, type Offer, Relevance, type Request, words } from './request.ts';
import { variablesInScope } from './variables.ts';

export function docOffer(outer: Request, comment: Comment): Offer | undefined {
  const { document, offset, end } = outer;
  const site = documentedSite(outer.site, comment);
  const line = document.text.slice(Math.max(lineStartOf(document.text, offset), comment.start), offset);
  // Tags and type keywords have hyphens in them.
  const start =
    outer.qualifier === ''
      ? offset - (/[$@]?[\w\u0080-\uffff-]*$/.exec(line.slice(-100))?.[0].length ?? 0)
      : outer.start;
  const request: Request = { ...outer, site, start, typed: document.text.slice(start, offset) };
  if (/^\/\*\*[ \t]*\*?\/$/.test(comment.text) && line === '/**') return wholeComment(request, comment);
  const head = line.slice(0, line.length - request.typed.length - request.qualifier.length);
  if (request.typed.startsWith('@'))
    return /(?:^|[*{])\s*$/.test(head) ? { start, end, candidates: tags(request) } : undefined;
  const [, tag, value = ''] = /@([\w-]+)\s+([^@]*)$/.exec(head) ?? [];
  if (tag === undefined) return undefined;
  return {
    start,
    end,
    candidates: tagArguments(request, comment, tag, value),
    isPartial: isTooShortForAllNames(request),
  };
}

function documentedSite(around: Site, comment: Comment): Site {
  let documented: Node | undefined;
  forEachChild(around.node, (child) => {
    if (documents(child, comment)) documented = child;
  });
  return documented ? siteOf(documented, around) : around;
}

function placeOf({ node, parent }: Site): TagPlace | undefined {
  if (node.kind === 'class') return 'class';
  if (node.kind === 'properties' || node.kind === 'parameter') return 'property';
  return isFunctionLike(node) ? 'function' : parent === undefined || parent.node.kind === 'file' ? 'file' : undefined;
}

function tags({ document, site }: Request): Candidate[] {
  const place = placeOf(site);
  const own = DOC_TAGS[place === 'file' || place === undefined ? 'statement' : place];
  const general = [...own, ...DOC_TAGS.anywhere].map((name, index) => {
    return candidate({ label: `@${name}`, kind: 'tag', text: `@${name}` }, index < 3 ? Relevance.local : 0);
  });
  if (document.project.settings.dialect !== 'kphp') return general;
  const ofKphp = KPHP_TAGS.filter(({ places }) => (place ? places.includes(place) : places.length > 0));
  return [
    ...general,
    ...ofKphp.map(({ name, arguments: usage }) => {
      const label = `@${name}`;
      return candidate({
        label,
        kind: 'tag',
        description: usage || undefined,
        text: label,
        key: { kind: 'tag', name },
      });
    }),
  ];
}

/** `value` is what stands between the tag and the word. */
function tagArguments(request: Request, comment: Comment, tag: string, value: string): Candidate[] {
  const { document, site, typed } = request;
  const plainName = tag.replace(/^(?:phpstan|psalm|phan)-/, '');
  if (typed.startsWith('$')) return variables(request, comment, plainName);
  const owner = /([\w\\]+)::$/.exec(value)?.[1];
  if (owner !== undefined) {
    const info = document.findClass(resolveClassName(nameScopeAt(document.tree, comment.start), owner), site);
    return info ? candidatesOn(request, { type: objectOf(info.name), form: 'own', from: info }) : [];
  }
  const suggestions = describeTag(tag)?.suggestions;
  if (suggestions) return words(suggestions, 'value', 0);
  if (['see', 'link', 'uses', 'covers'].includes(tag))
    return value === '' ? nameCandidates(request, { kinds: ['class', 'function'], form: 'bare' }) : [];
  const isBound = plainName.startsWith('template') && /\s(?:of|as)\s+$/.test(value);
  // A method's result may follow `static`, and each of its parameters starts with a type.
  const typeText =
    plainName === 'method' ? value.replace(/^static\s+/, '').replace(/^.*?\s\w+\((?:.*\$\w+[^,]*,\s*)?/, '') : value;
  if (!isBound && !(TYPED_TAGS.has(plainName) && isInType(typeText))) return [];
  const isThrown = plainName.endsWith('throws');
  const classes = nameCandidates(request, { kinds: ['class'], prefers: isThrown ? /(?:Exception|Error)$/ : undefined });
  if (request.qualifier !== '' || isThrown) return classes;
  const keywords = document.project.settings.dialect === 'kphp' ? KPHP_DOC_TYPES : DOC_TYPES;
  return [
    ...words([...docScopeOf(document, comment, site).declared.keys()], 'template', Relevance.expected),
    ...words(keywords, 'keyword', Relevance.usedInFile + Relevance.local - 10),
    ...classes,
  ];
}

/** A type ends at the first space that no bracket or operator holds together. */
function isInType(value: string): boolean {
  let depth = 0;
  for (const mark of value.replace(/\s*([|&:,])\s*/g, '$1')) {
    if ('<({['.includes(mark)) depth++;
    else if ('>)}]'.includes(mark)) depth--;
    else if (depth <= 0 && /\s/.test(mark)) return false;
  }
  return !/[>)}\]]$/.test(value);
}

function variables(request: Request, comment: Comment, tag: string): Candidate[] {
  const { node } = request.site;
  if (!isFunctionLike(node) || node.doc !== comment) {
    const assigned = /^\s*(?:foreach\b.*?\bas\s+(?:\$\w+\s*=>\s*)?&?)?(\$\w+)/.exec(
      request.document.text.slice(comment.end, comment.end + 200),
    )?.[1];
    const others = variablesInScope(request).filter(({ name }) => name !== assigned);
    return tag === 'var' ? [...words(assigned ? [assigned] : [], 'variable', Relevance.expected), ...others] : [];
  }
  const others = comment.text.slice(0, request.start - comment.start) + comment.text.slice(request.end - comment.start);
  const described = new Set(others.match(/(?<=@param\s[^$\n]{0,200})\$\w+/g));
  return node.params.flatMap(({ variable }) => {
    const name = `$${variable.name}`;
    return words([name], 'variable', tag === 'param' && described.has(name) ? Relevance.unlikely : 0);
  });
}

/** For the empty comment that an editor makes of an opening mark. */
function wholeComment({ document, site, offset }: Request, comment: Comment): Offer | undefined {
  if (!isDocumentable(site.node) || !documents(site.node, comment)) return undefined;
  const importer = new Importer(document, offset);
  const lines = docTagsFor(document, site, importer);
  const afterOpening = (all: readonly string[]): string => all.join('\n').slice('/**'.length);
  const text = afterOpening(docLines('', lines));
  const snippet = afterOpening(docLines('$0', lines.map(escapeSnippet)));
  const item = { label: 'PHPDoc', kind: 'tag', text, snippet, edits: importer.edits() } as const;
  return { start: offset, end: comment.end, candidates: [candidate(item)] };
}
