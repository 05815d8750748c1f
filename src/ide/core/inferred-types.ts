import { propertyType } from '../../flow/symbols/members.ts';
import type { FunctionLike, Parameter, PropertyDeclaration } from '../../syntax/tree.ts';
import type { Type } from '../../types/type.ts';
import { generalise } from '../../types/widen.ts';
import type { Document } from './document.ts';
import { isConstructor } from './entity.ts';
import type { Site } from './site.ts';
import { functionSymbolAt } from './variables.ts';

const KPHP_CLASS_NAME = /(?<![\w\\])(?:(?:\w+\\)+\w+|[A-Z]\w*\b(?!\??:))/g;

/** KPHP's types come as PHPDoc text that is valid in the file. */
export type InferredType = Type | string;

/** Undefined where a type is declared or documented, or nothing is known. */
export interface InferredTypes {
  readonly params: readonly (InferredType | undefined)[];
  readonly returns: InferredType | undefined;
}

/** The types that a function leaves out: KPHP's in that dialect, and else those that the flow finds. */
export function inferredTypesOf(document: Document, site: Site, node: FunctionLike): InferredTypes {
  const symbol = functionSymbolAt(document, site);
  const kphp = document.context.kphp()?.signatureAt(document.file, node.start);
  const params = node.params.map((param, index) => {
    if (param.type || symbol?.params[index]?.docType) return undefined;
    if (kphp) return kphp.params[index] || undefined;
    return param.isVariadic ? undefined : known(document.flowAt(site).typeOf(param.variable));
  });
  if (node.returnType || symbol?.docType || !node.body || isConstructor(symbol)) return { params, returns: undefined };
  if (kphp) return { params, returns: kphp.returns || undefined };
  return { params, returns: known(document.flowAt(site).frames.find((frame) => frame.node === node)?.inferredReturn) };
}

export function inferredPropertyType(
  document: Document,
  site: Site,
  { items: [first, second] }: PropertyDeclaration,
): InferredType | undefined {
  const property = first && !second ? document.classAround(site)?.findProperty(first.name.name) : undefined;
  if (!property) return undefined;
  const kphp = document.context.kphp()?.typeAt(document.file, property.symbol.nameSpan.start);
  return kphp?.type.replace(KPHP_CLASS_NAME, '\\$&') ?? known(propertyType(document.codebase, property));
}

/** After its attributes and modifiers, and before `&` and `...`. */
export function typeOffsetOf(text: string, { start, variable }: Parameter): number {
  return variable.start - (/(?:&\s*)?(?:\.\.\.\s*)?$/.exec(text.slice(start, variable.start))?.[0].length ?? 0);
}

function known(type: Type | undefined): Type | undefined {
  return type && type.kind !== 'mixed' && type.kind !== 'never' ? generalise(type) : undefined;
}
