import type { Visibility } from '../../syntax/tree.ts';
import type { BuiltinClass, BuiltinConstant, BuiltinMethod, BuiltinProperty } from './model.ts';
import { documentedType, readSignature } from './read-signature.ts';
import type { Tokens } from './tokens.ts';
import { printBuiltinType, readType, resolveBuiltinName, TL_NAMESPACE } from './type-notation.ts';

const MODIFIERS: ReadonlySet<string> = new Set(['public', 'protected', 'private', 'static', 'final', 'abstract']);

export function literalType(value: string): BuiltinConstant['type'] {
  if (/^["']/.test(value)) return 'string';
  if (value === 'true' || value === 'false') return 'bool';
  return /^-?\d*\.\d/.test(value) ? 'float' : 'int';
}

/** Reads from a class's first modifier to its closing brace. */
export function readClass(tokens: Tokens, namespace: string): BuiltinClass<string> {
  const { doc } = tokens.peek();
  const isFinal = readModifiers(tokens).has('final');
  const kind = tokens.accept('interface') ? 'interface' : 'class';
  if (kind === 'class') tokens.expect('class');
  const home = namespace === '' && doc.includes('@kphp-tl-class') ? TL_NAMESPACE : namespace;
  const name = resolveBuiltinName(tokens.take('word', 'the name of a class'), home);
  const [parent] = kind === 'class' && tokens.accept('extends') ? readNames(tokens, namespace) : [];
  const interfaces = tokens.accept('implements') || tokens.accept('extends') ? readNames(tokens, namespace) : [];
  return {
    name,
    kind,
    ...(isFinal && { isFinal }),
    ...(doc.includes('@kphp-immutable-class') && { isImmutable: true }),
    ...(parent !== undefined && { parent }),
    interfaces,
    ...readMembers(tokens, namespace),
  };
}

function readMembers(
  tokens: Tokens,
  namespace: string,
): Pick<BuiltinClass<string>, 'methods' | 'properties' | 'constants'> {
  const methods: BuiltinMethod<string>[] = [];
  const properties: BuiltinProperty<string>[] = [];
  const constants: BuiltinConstant[] = [];
  tokens.expect('{');
  while (!tokens.accept('}')) {
    const { doc } = tokens.peek();
    const modifiers = readModifiers(tokens);
    const visibility = (['private', 'protected'] as const).find((one) => modifiers.has(one)) ?? 'public';
    if (tokens.accept('function')) {
      methods.push({
        ...readSignature(tokens, namespace, doc),
        visibility,
        ...(modifiers.has('static') && { isStatic: true }),
        ...(modifiers.has('final') && { isFinal: true }),
      });
    } else if (tokens.accept('const')) constants.push(readConstant(tokens));
    else properties.push(readProperty(tokens, namespace, doc, visibility));
  }
  return { methods, properties, constants };
}

function readModifiers(tokens: Tokens): ReadonlySet<string> {
  const modifiers = new Set<string>();
  while (MODIFIERS.has(tokens.peek().text)) modifiers.add(tokens.next().text);
  return modifiers;
}

function readNames(tokens: Tokens, namespace: string): string[] {
  const names: string[] = [];
  do names.push(resolveBuiltinName(tokens.take('word', 'the name of a class'), namespace));
  while (tokens.accept(','));
  return names;
}

export function readConstant(tokens: Tokens): BuiltinConstant {
  const name = tokens.take('word', 'the name of a constant');
  tokens.expect('=');
  const value = tokens.textUntil(';');
  tokens.expect(';');
  return { name, type: literalType(value), value };
}

function readProperty(tokens: Tokens, namespace: string, doc: string, visibility: Visibility): BuiltinProperty<string> {
  const hint = tokens.peek().kind === 'variable' ? undefined : readType(tokens, namespace);
  const name = tokens.take('variable', 'a method, property or constant').slice(1);
  const value = tokens.accept('=') ? tokens.textUntil(';') : undefined;
  tokens.expect(';');
  const declared = documentedType(doc, /@var (.*)/, namespace) ?? hint;
  const typeOfValue = value === undefined ? 'mixed' : literalType(value);
  const type = declared ? printBuiltinType(declared) : typeOfValue;
  return { name, visibility, type, ...(doc.includes('@kphp-const') && { isConst: true }) };
}
