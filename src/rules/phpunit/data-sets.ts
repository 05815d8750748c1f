import type { Span } from '../../base/span.ts';
import type { ArrayLiteral, Expr, MethodDeclaration } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import { isFunctionLike } from '../support/position.ts';

const PROVIDER_TAG = /@dataProvider[ \t]+(\w+)(?![\w\\:])/dg;
const PROVIDER_ATTRIBUTE = 'PHPUnit\\Framework\\Attributes\\DataProvider';

/** The methods of its own class from which a test takes its arguments. */
export function providersOf({ doc, attributes }: MethodDeclaration): (Span & { name: string })[] {
  const tagged = Array.from(doc?.text.includes('@dataProvider') ? doc.text.matchAll(PROVIDER_TAG) : [], (match) => {
    const [start = 0, end = 0] = match.indices?.[1]?.map((offset) => offset + (doc?.start ?? 0)) ?? [];
    return { name: match[1] ?? '', start, end };
  });
  const attributed = attributes.flatMap(({ name, args }) => {
    const value = name.resolved === PROVIDER_ATTRIBUTE ? args[0]?.value : undefined;
    return value?.kind === 'string' ? [{ name: value.value, start: value.start, end: value.end }] : [];
  });
  return [...tagged, ...attributed];
}

/** The argument lists that a provider writes out, in `return`, `yield` and `yield from`. */
export function dataSetsOf({ body, isGenerator }: MethodDeclaration): ArrayLiteral[] {
  const sets: (Expr | undefined)[] = [];
  const addAll = (list: Expr | undefined): void => {
    for (const item of list?.kind === 'array' ? list.items : []) if (!item?.unpack) sets.push(item?.value);
  };
  if (!body) return [];
  walk(body, (node) => {
    if (node.kind === 'yield') sets.push(node.value);
    else if (node.kind === 'yieldFrom') addAll(node.operand);
    else if (node.kind === 'return' && !isGenerator) addAll(node.value);
    return !isFunctionLike(node);
  });
  return sets.filter((set) => set?.kind === 'array');
}
