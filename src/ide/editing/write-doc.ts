// The doc comment that a declaration could have.
import type { FunctionLike, Node, TypeHint } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import type { Document } from '../core/document.ts';
import { type InferredType, inferredPropertyType, inferredTypesOf } from '../core/inferred-types.ts';
import { isFunctionLike, type Site } from '../core/site.ts';
import type { Importer } from './imports.ts';
import { writeDocType } from './write-type.ts';

export function isDocumentable({ kind }: Node): boolean {
  return kind === 'function' || kind === 'method' || kind === 'class' || kind === 'properties';
}

export function docTagsFor(document: Document, site: Site, importer: Importer): string[] {
  const { node } = site;
  const write = (hint: TypeHint | undefined, inferred: InferredType | undefined): string => {
    if (hint) return document.text.slice(hint.start, hint.end);
    return inferred ? writeDocType(inferred, importer) : 'mixed';
  };
  if (node.kind === 'properties') return [`@var ${write(node.type, inferredPropertyType(document, site, node))}`];
  if (!isFunctionLike(node)) return [];
  const inferred = inferredTypesOf(document, site, node);
  const params = node.params.map(({ type, variable, isVariadic }, index) => {
    return `@param ${write(type, inferred.params[index])} ${isVariadic ? '...' : ''}$${variable.name}`;
  });
  const hasNoResult = node.kind === 'method' && /^__(?:construct|destruct)$/i.test(node.name.name);
  return [
    ...params,
    ...(hasNoResult ? [] : [`@return ${write(node.returnType, inferred.returns)}`]),
    ...thrownClasses(node).map((name) => `@throws ${name}`),
  ];
}

/** `summary` is the first line, which the user is to write; it may be empty. */
export function docLines(summary: string, tags: readonly string[]): string[] {
  const body = tags.length === 0 ? [summary] : summary === '' ? tags : [summary, '', ...tags];
  return ['/**', ...body.map((line) => ` * ${line}`.trimEnd()), ' */'];
}

/** As written in each `throw new` of the body, outside a `try` that catches. */
function thrownClasses(holder: FunctionLike): string[] {
  const names = new Set<string>();
  walk(holder, (node, parent) => {
    if (node.kind === 'new' && parent?.kind === 'throw' && node.class.kind === 'name') names.add(node.class.text);
    const isGuarded = parent?.kind === 'try' && parent.body === node && parent.catches.length > 0;
    return node === holder || !(isFunctionLike(node) || isGuarded);
  });
  return [...names];
}
