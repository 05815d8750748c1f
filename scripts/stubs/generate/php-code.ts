// Writes reflected symbols as PHP.
import { shortName } from '../../../src/syntax/names.ts';
import { declarableName, UNKNOWN_VALUE } from '../conventions.ts';
import type {
  ReflectedClass,
  ReflectedConstant,
  ReflectedFunction,
  ReflectedParameter,
  ReflectedProperty,
} from './reflection.ts';

const TYPE_KEYWORD =
  /^(?:array|bool|callable|false|float|int|iterable|mixed|never|null|object|self|static|string|true|void)$/;
const ENUM_INTERFACES = new Set(['UnitEnum', 'BackedEnum']);

/** Reflection gives class names without a leading backslash, which they need inside a namespace. */
export class PhpCode {
  private readonly prefix: string;

  constructor(topLevelName: string) {
    this.prefix = topLevelName.includes('\\') ? '\\' : '';
  }

  function({ name, modifiers, params, type }: ReflectedFunction, owner?: ReflectedClass): string {
    const isInterface = owner?.kind === 'interface';
    const written = modifiers.filter((modifier) => !(isInterface && modifier === 'abstract'));
    const head = [...written, 'function', owner ? name : declarableName(shortName(name))].join(' ');
    const list = params.map((param) => this.parameter(param)).join(', ');
    const body = isInterface || modifiers.includes('abstract') ? ';' : ' {}';
    return `${head}(${list})${type ? `: ${this.type(type)}` : ''}${body}`;
  }

  property({ name, modifiers, type }: ReflectedProperty): string {
    // Reflection spells out what `readonly` and `private(set)` imply.
    const implied = modifiers.includes('readonly') ? ['virtual', 'final', 'protected(set)'] : ['virtual', 'final'];
    const written = modifiers.filter((modifier) => !implied.includes(modifier));
    return `${[...written, ...(type ? [this.type(type)] : []), `$${name}`].join(' ')};`;
  }

  constant({ name, value, isEnumCase }: ReflectedConstant, isKnown: boolean): string {
    if (isEnumCase) return value.type === 'null' ? `case ${name};` : `case ${name} = ${value.text};`;
    return `const ${shortName(name)} = ${isKnown ? value.text : UNKNOWN_VALUE};`;
  }

  classHead({ name, kind, modifiers, attributes, parent, interfaces, constants }: ReflectedClass): string {
    const words = [...(kind === 'class' ? modifiers : []), kind, shortName(name)];
    const backing = kind === 'enum' && interfaces.includes('BackedEnum') ? `: ${constants[0]?.value.type}` : '';
    const listed = interfaces.filter((each) => kind !== 'enum' || !ENUM_INTERFACES.has(each));
    return [
      ...attributes.map((attribute) => `#[${this.type(attribute)}]\n`),
      words.join(' '),
      backing,
      parent ? ` extends ${this.type(parent)}` : '',
      listed.length > 0 ? (kind === 'interface' ? ' extends ' : ' implements ') : '',
      listed.map((each) => this.type(each)).join(', '),
    ].join('');
  }

  /** One that takes a value as well as a reference is written as by value, so that neither is refused. */
  private parameter({ name, type, default: value, isOptional, isVariadic, passing }: ReflectedParameter): string {
    const variable = `${passing === 'reference' ? '&' : ''}${isVariadic ? '...' : ''}$${name}`;
    const written = value?.replace(/^[A-Z][\w\\]*(?=::)/, (owner) => this.prefix + owner) ?? UNKNOWN_VALUE;
    return `${type ? `${this.type(type)} ` : ''}${variable}${isOptional && !isVariadic ? ` = ${written}` : ''}`;
  }

  private type(text: string): string {
    return text.replace(/[\w\\]+/g, (word) => (TYPE_KEYWORD.test(word) ? word : this.prefix + word));
  }
}
