// What kind of value the place at the cursor calls for.
import { isArray, valuesOf } from '../../types/arrays.ts';
import { boundOf } from '../../types/inspect.ts';
import { atomsOf, type Field, type Type } from '../../types/type.ts';
import { unionOf } from '../../types/union.ts';
import { argumentPlaceAt, isCall, parameterIndex } from '../core/arguments.ts';
import type { Document } from '../core/document.ts';
import { distinct } from '../core/entity.ts';
import { ownersOf, type Site } from '../core/site.ts';
import type { Request } from './request.ts';

export interface Expectation {
  readonly type: Type;
  /** The parameter's. */
  readonly name?: string;
}

const COMPARISONS = new Set(['==', '!=', '===', '!==']);

export function expectationAt(request: Request): Expectation | undefined {
  const { document, offset } = request;
  const site = valueSite(request);
  const { node } = site;
  // Nothing is typed yet, so the cursor is in the construct itself.
  if (isCall(node)) return parameterAt(document, offset);
  if (node.kind === 'match')
    return /[{,]\s*$/.test(request.before) ? { type: document.flowAt(site).unhandledBy(node) } : undefined;
  return expectationOf(document, site);
}

export function expectationOf(document: Document, site: Site): Expectation | undefined {
  const { node, parent } = site;
  const outer = parent?.node;
  const flow = document.flowAt(site);
  if (outer?.kind === 'argument')
    return parameterAt(document, node.start + Number(node.kind !== 'missing' && node.kind !== 'array'));
  const type = ((): Type | undefined => {
    const holder = parent?.parent;
    switch (outer?.kind) {
      case 'binary':
        return COMPARISONS.has(outer.operator) && outer.right === node ? flow.typeOf(outer.left) : undefined;
      case 'matchArm':
      case 'switchCase':
        return holder && 'subject' in holder.node && outer.body !== node ? flow.typeOf(holder.node.subject) : undefined;
      case 'return':
        return [...ownersOf(site)].length > 0 ? flow.frameAt(node.start).signature?.returns : undefined;
      case 'assign': {
        const isProperty = outer.target.kind === 'propertyFetch' || outer.target.kind === 'staticPropertyFetch';
        return isProperty && outer.value === node ? flow.propertyOf(outer.target)?.targets[0]?.type : undefined;
      }
      case 'arrayItem': {
        const array = holder && outer.value === node ? expectationOf(document, holder)?.type : undefined;
        const { key } = outer;
        const field =
          array && key?.kind === 'string' ? fieldsOf(array).find((each) => each.key === key.value) : undefined;
        return field?.type ?? (array && !key ? elementsOf(array) : undefined);
      }
      default:
        return undefined;
    }
  })();
  return type && { type };
}

/** The known keys of the arrays in a type. */
export function fieldsOf(type: Type): Field[] {
  const fields = atomsOf(boundOf(type)).flatMap((atom) => {
    return atom.kind === 'shape' ? atom.fields : atom.kind === 'array' ? atom.known : [];
  });
  return distinct(fields, ({ key }) => key);
}

/** The expression that the word at the cursor is. */
export function valueSite({ site }: Request): Site {
  return site.parent?.node.kind === 'constant' ? site.parent : site;
}

function elementsOf(type: Type): Type {
  return unionOf(atomsOf(type).flatMap((atom) => (isArray(atom) && atom.kind === 'array' ? valuesOf(atom) : [])));
}

function parameterAt(document: Document, offset: number): Expectation | undefined {
  const place = argumentPlaceAt(document, offset);
  const signature = place?.signatures[0];
  const parameter = signature?.params[(place && parameterIndex(signature, place)) ?? -1];
  return parameter && { type: parameter.type, name: parameter.name };
}
