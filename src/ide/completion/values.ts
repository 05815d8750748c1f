// Values that the place calls for: literals, enum cases, array keys and parameter names.
import { boundOf, objectsOf } from '../../types/inspect.ts';
import { type ArrayKey, atomsOf, type Field, type Type } from '../../types/type.ts';
import { argumentPlaceAt } from '../core/arguments.ts';
import type { Site } from '../core/site.ts';
import { Importer } from '../editing/imports.ts';
import { typeText } from '../text/declaration.ts';
import { expectationAt, expectationOf, fieldsOf, valueSite } from './expected.ts';
import { type Candidate, candidate, Relevance, type Request } from './request.ts';

const NAMED_ARGUMENTS = 80000;

/** Outside quotes. */
export function valueCandidates(request: Request): Candidate[] {
  const type = expectationAt(request)?.type;
  const quoted = (key: ArrayKey, kind: 'key' | 'value', description?: string): Candidate => {
    const label = typeof key === 'number' ? String(key) : `'${escapeString(key, "'")}'`;
    const filterText = request.typed === '' ? undefined : String(key);
    return candidate({ label, kind, description, filterText, text: label }, Relevance.expected);
  };
  return [
    ...keysAt(request, valueSite(request)).map(({ key, type: value }) => quoted(key, 'key', typeText(value))),
    ...(type ? literalStrings(type).map((value) => quoted(value, 'value')) : []),
    ...(type ? enumCases(request, type) : []),
    ...namedArguments(request),
  ];
}

/** The keys that may stand at a site: as an offset, or in an array that must have a shape. */
export function keysAt({ document, offset }: Request, site: Site): Field[] {
  const { node, parent } = site;
  const access = node.kind === 'offset' && offset > node.base.end && offset < node.end + 1 ? node : parent?.node;
  if (access?.kind === 'offset' && access.base !== node) return fieldsOf(document.flowAt(site).typeOf(access.base));
  const item = parent?.node.kind === 'arrayItem' ? parent.node : undefined;
  const array = node.kind === 'array' ? site : item && (item.key ?? item.value) === node ? parent?.parent : undefined;
  const type = array && expectationOf(document, array)?.type;
  if (!type || array.node.kind !== 'array') return [];
  const present = array.node.items.flatMap((each) =>
    each !== item && each?.key?.kind === 'string' ? each.key.value : [],
  );
  return fieldsOf(type).filter(({ key }) => typeof key === 'string' && !present.includes(key));
}

export function literalStrings(type: Type): string[] {
  return atomsOf(boundOf(type)).flatMap((atom) =>
    atom.kind === 'string' && atom.value !== undefined ? atom.value : [],
  );
}

export function escapeString(value: string, quote: string): string {
  return value.replace(quote === '"' ? /["$\\]/g : /'|\\(?=['\\]|$)/g, '\\$&');
}

function enumCases({ document, offset }: Request, type: Type): Candidate[] {
  return objectsOf(type).flatMap((object) => {
    const info = document.codebase.findClass(object.name);
    const all = info?.symbol.constants.filter(({ isEnumCase }) => isEnumCase) ?? [];
    const cases = all.filter(({ name }) => (object.enumCase ?? name) === name);
    if (!info || cases.length === 0) return [];
    const importer = new Importer(document, offset);
    const owner = importer.spell('class', info.name);
    return cases.map(({ name }) => {
      const label = `${owner}::${name}`;
      const key = { kind: 'classConstant', name, owner: info.name } as const;
      return candidate({ label, kind: 'enumCase', text: label, edits: importer.edits(), key }, Relevance.expected);
    });
  });
}

function namedArguments({ document, offset, before }: Request): Candidate[] {
  const { dialect, phpVersion } = document.project.settings;
  const isPossible = dialect === 'php' && phpVersion >= NAMED_ARGUMENTS && /[(,]\s*$/.test(before);
  const place = isPossible ? argumentPlaceAt(document, offset) : undefined;
  const value = place?.argument?.value;
  if (!place || (value && value.start < offset && value.kind !== 'constant')) return [];
  const { args } = place.call;
  const positional = args.slice(0, place.position).filter(({ name }) => !name).length;
  const isRequired = args.slice(0, place.position).some(({ name }) => name);
  return (place.signatures[0]?.params ?? [])
    .slice(positional)
    .filter(({ name, isVariadic }) => name !== '' && !isVariadic && !args.some((each) => each.name?.name === name))
    .map(({ name, type }) =>
      candidate(
        { label: `${name}:`, kind: 'parameter', description: typeText(type), filterText: name, text: `${name}: ` },
        isRequired ? Relevance.expected * 2 : Relevance.local - 10,
      ),
    );
}
