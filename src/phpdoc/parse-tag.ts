import type { NameScope } from '../syntax/names.ts';
import type {
  AliasTag,
  DocTag,
  ImportTag,
  MethodTag,
  MethodTagParameter,
  TemplateTag,
  TextTag,
  TypedTag,
} from './doc-comment.ts';
import { TypeParser } from './parse-type.ts';
import { Reader } from './reader.ts';
import type { TemplateParameter, TypeNode } from './type-node.ts';

const VARIANCES: ReadonlyMap<string, TemplateParameter['variance']> = new Map([
  ['template', 'invariant'],
  ['template-covariant', 'covariant'],
  ['template-contravariant', 'contravariant'],
]);
const TAGS_WITH_VARIABLE = new Set([
  'param',
  'param-out',
  'param-closure-this',
  'var',
  'property',
  'property-read',
  'property-write',
  'global',
]);
const ASSERTION_TAGS = new Set(['assert', 'assert-if-true', 'assert-if-false']);
const TAGS_WITH_TYPE_ONLY = [
  'return',
  'throws',
  'mixin',
  'extends',
  'implements',
  'use',
  'require-extends',
  'require-implements',
  'self-out',
  'this-out',
];

type TagReader = (tag: TextTag, reader: Reader, types: TypeParser) => DocTag | undefined;

const TAG_READERS: ReadonlyMap<string, TagReader> = new Map<string, TagReader>([
  ...[...TAGS_WITH_VARIABLE, ...TAGS_WITH_TYPE_ONLY, ...ASSERTION_TAGS].map((name) => [name, typedTag] as const),
  ...[...VARIANCES.keys()].map((name) => [name, templateTag] as const),
  ['method', methodTag],
  ['type', aliasTag],
  ['import-type', importTag],
]);
const ASSERTION_OPERATORS = ['!=', '!', '='] as const;
const ASSERTION_SUBJECT = /\$\w+(?:->\w+(?:\(\))?)*/y;
const PROPERTY = /\$\w+(?:->\w+)+/y;
const VARIABLE_FIRST = /^&?(?:\.\.\.)?\$(?!this\b(?!\s+[A-Z\\]))/;
const METHOD_NAME = /[a-zA-Z_\u0080-\uffff][\w\u0080-\uffff]*(?=(?:<[^()]*>)?\s*\()/y;
const STATIC = /static\s/y;
const FROM = /from\b/y;
const AS = /as\b/y;
const DEFAULT_VALUE = /(?:'[^']*'|"[^"]*"|\[[^\]]*\]|\([^()]*\)|[^,()'"[])*/y;

export function templateNameOf(tag: TextTag): string | undefined {
  return VARIANCES.has(tag.plainName) ? new Reader(tag.value, 0).name()?.name : undefined;
}

/** A tag that cannot be read as what its name says stays a text tag. */
export function parseTag(tag: TextTag, scope: NameScope, templates: ReadonlySet<string>): DocTag {
  const read = TAG_READERS.get(tag.plainName);
  if (!read) return tag;
  const reader = new Reader(tag.value, tag.valueStart);
  return read(tag, reader, new TypeParser(reader, scope, templates)) ?? tag;
}

function templateTag(tag: TextTag, _: Reader, types: TypeParser): TemplateTag | undefined {
  const template = types.templateParameter(VARIANCES.get(tag.plainName) ?? 'invariant');
  return template && { ...tag, kind: 'template', template };
}

function aliasTag(tag: TextTag, reader: Reader, types: TypeParser): AliasTag | undefined {
  // A bare `@type` describes an array key in WordPress's style.
  if (tag.name === 'type') return undefined;
  const alias = reader.name();
  reader.take('=');
  const type = alias && types.type();
  return alias && type && { ...tag, kind: 'alias', alias, type };
}

function importTag(tag: TextTag, reader: Reader, types: TypeParser): ImportTag | undefined {
  const imported = reader.name();
  const from = imported && reader.match(FROM) ? types.type() : undefined;
  const alias = reader.match(AS) ? reader.name() : imported;
  return imported && from && alias && { ...tag, kind: 'import', imported, from, alias };
}

function typedTag(tag: TextTag, reader: Reader, types: TypeParser): TypedTag {
  const isAssertion = ASSERTION_TAGS.has(tag.plainName);
  const hasVariable = TAGS_WITH_VARIABLE.has(tag.plainName);
  const operator = (isAssertion && ASSERTION_OPERATORS.find((text) => reader.take(text))) || '';
  let type: TypeNode | undefined;
  let error: TypedTag['error'];
  let target: Pick<TypedTag, 'variable' | 'isVariadic'> = { variable: undefined, isVariadic: false };
  if (hasVariable && VARIABLE_FIRST.test(tag.value)) {
    target = readVariable(reader, tag);
    type = reader.attempt(() => typeAfterVariable(reader, types));
  } else {
    type = types.type();
    if (!type) {
      error = reader.error;
      reader.index = hasVariable ? Math.max(tag.value.search(/\$\w/), 0) : 0;
    }
    if (hasVariable) target = readVariable(reader, tag);
    else if (isAssertion) target = { variable: reader.variable(ASSERTION_SUBJECT), isVariadic: false };
  }
  const { name, plainName, value, valueStart, start, end } = tag;
  const { variable, isVariadic } = target;
  const description = reader.rest();
  return {
    kind: 'typed',
    name,
    plainName,
    value,
    valueStart,
    start,
    end,
    type,
    error,
    variable,
    isVariadic,
    operator,
    description,
  };
}

function readVariable(reader: Reader, { plainName }: TextTag): Pick<TypedTag, 'variable' | 'isVariadic'> {
  reader.take('&');
  const hasDots = reader.take('...');
  const variable = (plainName === 'var' && reader.variable(PROPERTY)) || reader.variable();
  return { variable, isVariadic: hasDots || (reader.at(',...') && reader.take(',...')) };
}

/** In `@param $id The user's id` the word after the variable is prose, not a class. */
function typeAfterVariable(reader: Reader, types: TypeParser): TypeNode | undefined {
  const type = types.type();
  if (type?.kind === 'literal') return undefined;
  const isPlainWord = type?.kind === 'class' && type.args.length === 0 && !type.text.includes('\\');
  if (!isPlainWord) return type;
  const isLastOnLine = /^[ \t]*(?:[\r\n]|$)/.test(reader.text.slice(reader.index));
  return isLastOnLine && /^(?:[A-Z]|self$|static$)/.test(type.text) ? type : undefined;
}

function methodTag(tag: TextTag, reader: Reader, types: TypeParser): MethodTag | undefined {
  const saysStatic = reader.match(STATIC) !== undefined;
  const typed = reader.attempt(() => {
    const returns = types.type();
    reader.take('&');
    const method = returns && reader.name(METHOD_NAME);
    return method && { returns, method };
  });
  const method = typed?.method ?? reader.name(METHOD_NAME);
  if (!method) return undefined;
  return types.withTemplates((templates): MethodTag | undefined => {
    const params = reader.take('(') ? reader.list(')', () => methodParameter(reader, types)) : undefined;
    if (!params) return undefined;
    // The result stands before the method's own templates, so it is read again now that they are in scope.
    const afterParams = reader.index;
    let returns = typed?.returns;
    if (returns && templates.length > 0) {
      reader.index = returns.start - tag.valueStart;
      returns = types.type() ?? returns;
      reader.index = afterParams;
    }
    returns ??= reader.attempt(() => (reader.take(':') ? types.type() : undefined));
    // In `@method static make()` the word may be meant either way; a static method can be called in both.
    return {
      ...tag,
      kind: 'method',
      method,
      isStatic: saysStatic,
      templates,
      params,
      returns,
      description: reader.rest(),
    };
  });
}

function methodParameter(reader: Reader, types: TypeParser): MethodTagParameter | undefined {
  reader.skipSpace();
  const isUntyped = reader.at('&') || reader.at('...') || (reader.at('$') && !reader.at('$this'));
  const type = isUntyped ? undefined : types.type();
  if (!isUntyped && !type) return undefined;
  const byRef = reader.take('&');
  const isVariadic = reader.take('...');
  const variable = reader.variable() ?? { name: '', start: reader.offset, end: reader.offset };
  const defaultText = reader.take('=') ? reader.match(DEFAULT_VALUE)?.trim() : undefined;
  return { ...variable, type, byRef, isVariadic, defaultText };
}
