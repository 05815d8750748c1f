// Whole methods, for a class body: those that can be overridden or must be implemented, and PHP's magic ones.
import type { MemberInfo } from '../../index/project.ts';
import type { MethodSymbol } from '../../index/symbols.ts';
import { distinct } from '../core/distinct.ts';
import { enclosingClass } from '../core/site.ts';
import { Importer } from '../editing/imports.ts';
import { indentUnitOf } from '../editing/layout.ts';
import { methodHead, methodModifiers, parentCall } from '../editing/write-method.ts';
import type { CompletionItem } from '../results.ts';
import { displayName } from '../text/declaration.ts';
import { type Candidate, candidate, escapeSnippet, Relevance, type Request } from './request.ts';

const MAGIC_METHODS = [
  '__construct()',
  '__destruct()',
  '__toString(): string',
  '__invoke()',
  '__get(string $name)',
  '__set(string $name, $value): void',
  '__isset(string $name): bool',
  '__unset(string $name): void',
  '__call(string $name, array $arguments)',
  '__clone()',
  '__serialize(): array',
  '__unserialize(array $data): void',
  '__debugInfo(): array',
];

export function overrideCandidates(request: Request): Candidate[] {
  const { document, site, start } = request;
  const info = document.classAround(site);
  const members = enclosingClass(site)?.members ?? [];
  if (!info || request.qualifier !== '') return [];
  const declared = new Set(
    members.flatMap((each) =>
      each.kind === 'method' && each.name.start !== start ? each.name.name.toLowerCase() : [],
    ),
  );
  const inherited = [...info.traits, ...(info.parent ? [info.parent] : []), ...info.interfaces]
    .flatMap((supertype) => supertype.methods())
    .filter(
      ({ symbol }) => !symbol.isFinal && !symbol.origin && (symbol.visibility !== 'private' || symbol.isAbstract),
    );
  const magic = MAGIC_METHODS.map((head) => {
    const label = head.slice(0, head.indexOf('('));
    const relevance = label === '__construct' ? 0 : Relevance.unlikely;
    return candidate({ label, kind: 'method', ...insertion(request, 'public', label, head, '') }, relevance);
  });
  const all = [...inherited.map((method) => overrideCandidate(request, method)), ...magic];
  return distinct(all, ({ name }) => name.toLowerCase()).filter(({ name }) => !declared.has(name.toLowerCase()));
}

function overrideCandidate(request: Request, method: MemberInfo<MethodSymbol>): Candidate {
  const { document, offset } = request;
  const { symbol, declaringClass } = method;
  const { name } = symbol;
  const build = (): CompletionItem => {
    const importer = new Importer(document, offset);
    const head = methodHead(document.project, method, importer);
    const body = symbol.isAbstract || declaringClass.symbol.classKind === 'trait' ? '' : parentCall(symbol);
    const inserted = insertion(request, methodModifiers(symbol), name, head, body);
    return {
      label: name,
      kind: 'method',
      signature: head.slice(head.indexOf('(')),
      description: displayName(symbol.owner),
      ...inserted,
      edits: inserted.snippet === undefined ? undefined : importer.edits(),
      key: { kind: 'method', name, owner: declaringClass.name },
    };
  };
  return { name, relevance: symbol.isAbstract ? Relevance.local : Relevance.near, build };
}

/** Writes only what is not there yet. The editor indents a snippet's lines, so plain text stays on one. */
function insertion(
  { document, before, end }: Request,
  modifiers: string,
  name: string,
  head: string,
  body: string,
): Pick<CompletionItem, 'text' | 'snippet'> {
  if (document.text[end] === '(') return { text: name };
  const hasModifier = /\b(?:public|protected|private|static|final)\s+$/i.test(before);
  const lead = /\bfunction\s+$/i.test(before) ? '' : hasModifier ? 'function ' : `${modifiers} function `;
  const placeholder = body === '' ? '$0' : `\${0:${escapeSnippet(body)}}`;
  return {
    text: lead + head,
    snippet: `${escapeSnippet(lead + head)}\n{\n${indentUnitOf(document.text)}${placeholder}\n}`,
  };
}
