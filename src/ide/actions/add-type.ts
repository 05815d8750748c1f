import type { PhpVersion } from '../../base/settings.ts';
import type { Document } from '../core/document.ts';
import { type InferredType, inferredPropertyType, inferredTypesOf, typeOffsetOf } from '../core/inferred-types.ts';
import { isFunctionLike } from '../core/site.ts';
import { Importer } from '../editing/imports.ts';
import { writeNativeType } from '../editing/write-type.ts';
import type { CodeAction } from '../results.ts';
import { declarationHeadAt } from './declaration-head.ts';

const TYPED_PROPERTIES: PhpVersion = 70400;

/** Declares an inferred type natively, where the project's version of PHP can express it. */
export function addTypeActions(document: Document, offset: number): CodeAction[] {
  const { file, project } = document;
  const { phpVersion } = project.settings;
  const site = declarationHeadAt(document, offset);
  const declare = (type: InferredType | undefined, subject: string, at: number, isReturn = false): CodeAction[] => {
    const importer = new Importer(document, offset);
    const native = type && writeNativeType(type, importer, phpVersion);
    if (!native || (!isReturn && /\b(?:void|static|^null)\b/.test(native))) return [];
    const edits = [...importer.edits(), { start: at, end: at, text: isReturn ? `: ${native}` : `${native} ` }];
    return [
      { title: `Declare ${subject} as ${native}`, kind: 'refactor', edits: edits.map((edit) => ({ ...edit, file })) },
    ];
  };
  if (!site) return [];
  const { node } = site;
  if (node.kind === 'properties') {
    const name = node.items[0]?.name;
    if (node.type || !name || phpVersion < TYPED_PROPERTIES) return [];
    return declare(inferredPropertyType(document, site, node), `$${name.name}`, name.start);
  }
  if (!isFunctionLike(node)) return [];
  const { params, returns } = inferredTypesOf(document, site, node);
  return [
    ...node.params.flatMap((param, index) =>
      declare(params[index], `$${param.variable.name}`, typeOffsetOf(document.text, param)),
    ),
    ...declare(returns, 'the result', node.paramsEnd, true),
  ];
}
