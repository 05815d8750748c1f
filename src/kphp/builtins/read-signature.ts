import { DeclarationError } from '../token-cursor.ts';
import type { BuiltinFlag, BuiltinFunction, BuiltinParameter, BuiltinType } from './model.ts';
import { Tokens } from './tokens.ts';
import { orNull, printBuiltinType, readType } from './type-notation.ts';

const FLAG_MARKS: readonly (readonly [BuiltinFlag, RegExp])[] = [
  ['resumable', /@kphp-extern-func-info.*\b(resumable|interruptible)\b/],
  ['canThrow', /@kphp-extern-func-info.*\bcan_throw\b/],
  ['variadicCall', /@kphp-extern-func-info.*\bcpp_variadic_call\b/],
  ['templateCall', /@kphp-extern-func-info.*\bcpp_template_call\b/],
  ['pure', /@kphp-pure-function\b/],
  ['noReturn', /@kphp-no-return\b/],
];

/** Reads from a function's name to its semicolon. Keys with nothing to say are left out, to keep records short. */
export function readSignature(tokens: Tokens, namespace: string, doc: string): BuiltinFunction<string> {
  const name = tokens.take('word', 'the name of a function');
  const params: BuiltinParameter<string>[] = [];
  tokens.expect('(');
  while (!tokens.accept(')')) {
    params.push(readParameter(tokens, namespace, doc));
    if (tokens.peek().text !== ')') tokens.expect(',');
  }
  const declared = tokens.accept(':::') || tokens.accept(':') ? readType(tokens, namespace) : undefined;
  tokens.expect(';');
  const returns = documentedType(doc, /@return (.*)/, namespace) ?? declared;
  const flags = FLAG_MARKS.filter(([, mark]) => mark.test(doc)).map(([flag]) => flag);
  return { name, params, ...(returns && { returns: printBuiltinType(returns) }), ...(flags.length > 0 && { flags }) };
}

function readParameter(tokens: Tokens, namespace: string, doc: string): BuiltinParameter<string> {
  const isUntyped = tokens.peek().kind === 'variable' || ['&', '...'].includes(tokens.peek().text);
  const hint = isUntyped ? undefined : readType(tokens, namespace);
  const byRef = tokens.accept('&');
  const isVariadic = tokens.accept('...');
  const name = tokens.take('variable', 'a parameter').slice(1);
  const isCast = tokens.accept(':::');
  const declared = isCast ? readType(tokens, namespace) : hint;
  const value = tokens.accept('=') ? tokens.textUntil(',', ')') : undefined;
  const type = documentedType(doc, new RegExp(`@param (.*) \\$${name}\\b`), namespace) ?? declared;
  return {
    name,
    ...(type && { type: printBuiltinType(value === 'null' ? orNull(type) : type) }),
    ...(isCast && { isCast }),
    ...(byRef && { byRef }),
    ...(isVariadic && { isVariadic }),
    // `TODO` is the compiler's mark for a parameter that it serves with a C++ overload.
    ...(value !== undefined && { default: value.startsWith('TODO') ? '' : value.replace('array()', '[]') }),
  };
}

/** The type at the start of the tag text that `tag` captures, if it is readable. */
export function documentedType(doc: string, tag: RegExp, namespace: string): BuiltinType | undefined {
  const text = tag.exec(doc)?.[1];
  if (text === undefined) return undefined;
  try {
    return readType(new Tokens(text), namespace);
  } catch (error) {
    if (error instanceof DeclarationError) return undefined;
    throw error;
  }
}
