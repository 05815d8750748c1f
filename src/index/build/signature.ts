import type { DocComment, TypedTag } from '../../phpdoc/doc-comment.ts';
import { hasTag, typedTags } from '../../phpdoc/select-tags.ts';
import type { FunctionDeclaration, MethodDeclaration, Parameter } from '../../syntax/tree.ts';
import type { Assertion, ParameterSymbol, SignatureSymbol } from '../symbols.ts';
import { readsExtraArguments } from './body-facts.ts';
import {
  type BuildContext,
  flag,
  initializerOf,
  nativeType,
  readDoc,
  tagTypes,
  templatesOf,
  unlessEmpty,
  varType,
} from './declaration.ts';

const ASSERTION_MOMENTS = [
  ['assert', 'always'],
  ['assert-if-true', 'true'],
  ['assert-if-false', 'false'],
] as const;

export function signatureOf(
  context: BuildContext,
  node: FunctionDeclaration | MethodDeclaration,
  doc: DocComment | undefined,
): SignatureSymbol {
  const paramTags = typedTags(doc, 'param');
  const lastRequired = node.params.findLastIndex((param) => !param.default && !param.isVariadic);
  const tagFor = (tags: TypedTag[], param: Parameter): TypedTag | undefined =>
    tags.find((tag) => tag.variable?.name === param.variable.name);
  const params = node.params.map(
    (param, index): ParameterSymbol => ({
      name: param.variable.name,
      start: param.variable.start,
      end: param.variable.end,
      type: nativeType(param.type),
      docType:
        (tagFor(paramTags, param) ?? namelessTag(paramTags, node.params, index))?.type ??
        varType(readDoc(context, param.doc), param.variable.name),
      default: initializerOf(context, param.default),
      isOptional: index > lastRequired,
      byRef: param.byRef,
      isVariadic: param.isVariadic,
      outType: param.byRef ? tagFor(typedTags(doc, 'param-out'), param)?.type : undefined,
      closureThis: tagFor(typedTags(doc, 'param-closure-this'), param)?.type,
    }),
  );
  return {
    params,
    type: nativeType(node.returnType),
    docType: tagTypes(doc, 'return')[0],
    templates: templatesOf(doc),
    throws: unlessEmpty(tagTypes(doc, 'throws')),
    assertions: unlessEmpty(assertionsOf(doc)),
    selfOut: tagTypes(doc, 'self-out')[0] ?? tagTypes(doc, 'this-out')[0],
    purity: hasTag(doc, 'impure') ? 'impure' : hasTag(doc, 'pure') ? 'pure' : undefined,
    returnsByRef: flag(node.returnsByRef),
    isGenerator: flag(node.isGenerator),
    readsExtraArgs: flag(node.body !== undefined && readsExtraArguments(context.tree.text, node.body)),
  };
}

/** `@param int` with no name goes by position, if there is one tag for each parameter. */
function namelessTag(tags: TypedTag[], params: readonly Parameter[], index: number): TypedTag | undefined {
  const tag = tags.length === params.length ? tags[index] : undefined;
  return tag?.variable ? undefined : tag;
}

function assertionsOf(doc: DocComment | undefined): Assertion[] {
  if (!doc?.tags.some((tag) => tag.plainName.startsWith('assert'))) return [];
  return ASSERTION_MOMENTS.flatMap(([plainName, when]) => {
    const tags = typedTags(doc, plainName);
    return tags.flatMap(({ name, type, variable, operator }) =>
      type && variable && name === tags[0]?.name ? [{ when, subject: variable.name, operator, type }] : [],
    );
  });
}
