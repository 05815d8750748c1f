// What kind of value the place at the cursor calls for.
import type { FileFlow } from '../../flow/result.ts';
import type { Node } from '../../syntax/tree.ts';
import { boundOf } from '../../types/inspect.ts';
import { atomsOf, type Field, type Type } from '../../types/type.ts';
import { unionOf } from '../../types/union.ts';
import { argumentPlaceAt, isCall, parameterIndex } from '../core/arguments.ts';
import { distinct } from '../core/distinct.ts';
import type { Document } from '../core/document.ts';
import type { Site } from '../core/site.ts';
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
  if (parent?.node.kind === 'argument') return parameterAt(document, node.start);
  const type = parent && expectedBy(document, parent, node);
  return type && { type };
}

function expectedBy(document: Document, site: Site, part: Node): Type | undefined {
  const { node, parent } = site;
  const flow = (): FileFlow => document.flowAt(site);
  switch (node.kind) {
    case 'binary':
      return COMPARISONS.has(node.operator) && node.right === part ? flow().typeOf(node.left) : undefined;
    case 'matchArm':
    case 'switchCase':
      return parent && 'subject' in parent.node && node.body !== part ? flow().typeOf(parent.node.subject) : undefined;
    case 'return':
      return flow().frameAt(part.start).signature?.returns;
    case 'assign': {
      const { target } = node;
      const isProperty = target.kind === 'propertyFetch' || target.kind === 'staticPropertyFetch';
      return isProperty && node.value === part ? flow().propertyOf(target)?.targets[0]?.type : undefined;
    }
    case 'arrayItem': {
      const array = parent && node.value === part ? expectationOf(document, parent)?.type : undefined;
      if (!array || !node.key) return array && elementsOf(array);
      const key = node.key.kind === 'string' ? node.key.value : undefined;
      return fieldsOf(array).find((field) => field.key === key)?.type;
    }
    default:
      return undefined;
  }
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
  return unionOf(atomsOf(type).flatMap((atom) => (atom.kind === 'array' ? atom.value : [])));
}

function parameterAt(document: Document, offset: number): Expectation | undefined {
  const place = argumentPlaceAt(document, offset);
  const signature = place?.signatures[0];
  const parameter = signature?.params[(place && parameterIndex(signature, place)) ?? -1];
  return parameter && { type: parameter.type, name: parameter.name };
}
