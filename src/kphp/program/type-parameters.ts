// Reads `@kphp-generic` and the older `@kphp-template`. What is malformed is skipped here, and reported by checks/.
import { parseTypeText } from '../../phpdoc/parse-type.ts';
import type { TypeNode } from '../../phpdoc/type-node.ts';
import type { NameScope } from '../../syntax/names.ts';
import type { KphpTag } from './doc-tags.ts';

export interface TypeParameter {
  readonly name: string;
  readonly bound: TypeNode | undefined;
  readonly default: TypeNode | undefined;
  /** `...TArg`, which stands for one type for each variadic argument. */
  readonly isVariadic: boolean;
}

interface TypeParameters {
  readonly list: TypeParameter[];
  /** The parameters that `@kphp-template` names, with their type parameter. */
  readonly templated: ReadonlyMap<string, string>;
  /** With `@kphp-generic`, each type must be told in full; without, what cannot be told is inferred. */
  readonly isStrict: boolean;
}

const GENERIC = /^\s*(\.\.\.)?([A-Za-z_]\w*)\s*(?::([^=]*))?(?:=(.*))?/d;

export function readTypeParameters(tags: readonly KphpTag[], scope: NameScope): TypeParameters {
  const list: TypeParameter[] = [];
  const templated = new Map<string, string>();
  const isStrict = tags.some(({ name }) => name === 'kphp-generic');
  for (const tag of tags) {
    if (tag.name === 'kphp-generic') readGeneric(tag, scope, list);
    if (tag.name !== 'kphp-template' || isStrict) continue;
    const words = tag.value.split(/[\s,]+/).filter((word) => word !== '');
    const name = words[0] && !words[0].startsWith('$') ? words[0] : `T${list.length + 1}`;
    for (const word of words) if (word.startsWith('$')) templated.set(word.slice(1), name);
    list.push({ name, bound: undefined, default: undefined, isVariadic: false });
  }
  return { list, templated, isStrict };
}

function readGeneric(tag: KphpTag, scope: NameScope, list: TypeParameter[]): void {
  for (const part of tag.value.matchAll(/[^,]+/g)) {
    const match = GENERIC.exec(part[0]);
    if (!match?.[2]) continue;
    const earlier = new Set(list.map(({ name }) => name));
    const typeIn = (group: number): TypeNode | undefined => {
      const start = tag.valueStart + part.index + (match.indices?.[group]?.[0] ?? 0);
      return match[group] === undefined ? undefined : parseTypeText(match[group], start, scope, earlier).type;
    };
    list.push({ name: match[2], bound: typeIn(3), default: typeIn(4), isVariadic: match[1] !== undefined });
  }
}
