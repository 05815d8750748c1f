import type { DocComment, DocTag, TypedTag } from '../../phpdoc/doc-comment.ts';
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

/** Most comments have no other tags, and need not be searched for each of the rare ones. */
const USUAL_TAGS = new Set(['param', 'return', 'since', 'see', 'link', 'global', 'access', 'type', 'deprecated']);

function isUsual({ plainName }: DocTag): boolean {
  return USUAL_TAGS.has(plainName);
}

export function signatureOf(
  context: BuildContext,
  node: FunctionDeclaration | MethodDeclaration,
  doc: DocComment | undefined,
): SignatureSymbol {
  const paramTags = typedTags(doc, 'param');
  const rare = doc?.tags.every(isUsual) ? undefined : doc;
  const thisTags = typedTags(rare, 'param-closure-this');
  const lastRequired = node.params.findLastIndex((param) => !param.default && !param.isVariadic);
  const params = node.params.map(
    (param, index): ParameterSymbol => ({
      name: param.variable.name,
      start: param.variable.start,
      end: param.variable.end,
      type: nativeType(param.type),
      docType:
        (tagFor(paramTags, param) ?? namelessTag(paramTags, node.params, index))?.type ??
        (param.doc && varType(readDoc(context, param.doc), param.variable.name)),
      default: initializerOf(context, param.default),
      isOptional: index > lastRequired,
      byRef: param.byRef,
      isVariadic: param.isVariadic,
      outType: param.byRef ? tagFor(typedTags(doc, 'param-out'), param)?.type : undefined,
      closureThis: tagFor(thisTags, param)?.type,
    }),
  );
  return {
    params,
    type: nativeType(node.returnType),
    docType: typedTags(doc, 'return')[0]?.type,
    templates: rare && templatesOf(rare),
    throws: rare && unlessEmpty(tagTypes(rare, 'throws')),
    assertions: rare && unlessEmpty(assertionsOf(rare)),
    selfOut: rare && (tagTypes(rare, 'self-out')[0] ?? tagTypes(rare, 'this-out')[0]),
    purity: rare && (hasTag(rare, 'impure') ? 'impure' : hasTag(rare, 'pure') ? 'pure' : undefined),
    returnsByRef: flag(node.returnsByRef),
    isGenerator: flag(node.isGenerator),
    readsExtraArgs: flag(node.body !== undefined && readsExtraArguments(context.tree.text, node.body)),
  };
}

function tagFor(tags: readonly TypedTag[], param: Parameter): TypedTag | undefined {
  return tags.find((tag) => tag.variable?.name === param.variable.name);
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
