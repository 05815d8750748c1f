import type { FunctionLike, TypeHint } from '../../syntax/tree.ts';
import { FUNCTIONS, type Rule, type RuleContext, visitEach } from '../rule.ts';

const STANDALONE = new Set(['void', 'never', 'mixed']);
const GENERATOR_TYPES = /^(?:generator|iterator|traversable|iterable|mixed|object)$/i;

export const invalidSignature: Rule = {
  code: 'php/invalid-signature',
  severity: 'error',
  level: 0,
  underKphp: 'dropped',
  explanation:
    'A type or a parameter list is one that PHP refuses to compile. Examples are `void` on a parameter, `?mixed`, a type repeated in a union, a variadic parameter that is not the last, and a generator whose return type is no `Generator`.',
  bad: 'function numbers(): array {\n  yield 1;\n}',
  good: 'function numbers(): Generator {\n  yield 1;\n}',
  visit: {
    ...visitEach(FUNCTIONS, checkFunction),
    properties({ type }, context) {
      forbid(type, ['void', 'never', 'callable'], 'A property', context);
    },
    ...visitEach(['nullableHint', 'unionHint'], (hint, context) => {
      const seen = new Set<string>();
      for (const part of partsOf(hint)) {
        const name = nameOf(part);
        if (STANDALONE.has(name) && part.kind === 'builtinHint')
          context.report(part, `${name} cannot be nullable or part of a union`);
        else if (name && seen.has(name)) context.report(part, 'This type is in the union already; remove it');
        seen.add(name);
      }
    }),
  },
};

function checkFunction({ params, returnType, isGenerator }: FunctionLike, context: RuleContext): void {
  for (const param of params) {
    forbid(param.type, ['void', 'never'], 'A parameter', context);
    if (!param.isVariadic) continue;
    if (param !== params.at(-1)) context.report(param.variable, 'Only the last parameter can be variadic');
    else if (param.default) context.report(param.variable, 'A variadic parameter cannot have a default');
  }
  if (
    isGenerator &&
    returnType &&
    !partsOf(returnType).some((part) => part.kind === 'intersectionHint' || GENERATOR_TYPES.test(nameOf(part)))
  ) {
    context.report(returnType, 'A function that yields returns a Generator; declare that, or iterable');
  }
}

function forbid(hint: TypeHint | undefined, names: readonly string[], what: string, context: RuleContext): void {
  if (hint?.kind === 'builtinHint' && names.includes(hint.name))
    context.report(hint, `${what} cannot have the type ${hint.name}`);
}

function partsOf(hint: TypeHint): readonly TypeHint[] {
  if (hint.kind === 'nullableHint') return [hint.type];
  return hint.kind === 'unionHint' ? hint.types : [hint];
}

function nameOf(hint: TypeHint): string {
  if (hint.kind === 'builtinHint') return hint.name;
  return hint.kind === 'name' ? hint.resolved.toLowerCase() : '';
}
