import { findImport, type NameScope, resolveClassName } from '../syntax/names.ts';
import { isTypeKeyword } from './keywords.ts';
import { IDENTIFIER, type ReadError, Reader } from './reader.ts';
import type {
  CallableParameter,
  ClassType,
  CompoundType,
  ConstantType,
  ShapeField,
  ShapeType,
  TemplateParameter,
  TemplateType,
  TypeNode,
} from './type-node.ts';

/** Far above any real type, and far below what would overflow the stack of whoever walks it. */
const MAX_TYPE_DEPTH = 48;

const TYPE_NAME = /\\?[a-zA-Z_\u0080-\uffff](?:[\w\u0080-\uffff\\]|-(?=[a-z]))*/y;
const NUMBER = /-?(?:0x[\da-f_]+|0b[01_]+|0o[0-7_]+|(?:\d[\d_]*(?:\.(?!\.)\d*)?|\.\d+)(?:e[+-]?\d+)?)/iy;
const STRING = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"/y;
const CONSTANT_NAME = /\$?[\w*\u0080-\uffff]+/y;
const SHAPE_KEY = /[\w\u0080-\uffff][\w\u0080-\uffff-]*(?=\s*\??\s*:(?!:))/y;
const THIS = /\$this\b/y;
const INTERSECTION = /&(?!\s*(?:[$,)=]|\.\.\.))/y;
const LINE_COMMENTS = /(?:\/\/[^\n]*\s*)+/y;
const C_TEXT = /[^<>]*/y;
const IS = /is\b/y;
const NOT = /not\b(?!-)/y;
const BOUND = /(?:of|as)\b/y;
const VARIANCE = /(?:covariant|contravariant)(?=\s+[\w\\?($])/y;
const BRACED_SHAPES: readonly ShapeType['of'][] = ['array', 'list', 'non-empty-array', 'non-empty-list', 'object'];

export const NO_TEMPLATES: ReadonlySet<string> = new Set();

export interface ParsedType {
  readonly type: TypeNode | undefined;
  /** The file offset at which the type ends. */
  readonly end: number;
  readonly error: ReadError | undefined;
}

/** Reads the type that `text` starts with. `offset` is where that text stands in its file. */
export function parseTypeText(text: string, offset: number, scope: NameScope, templates = NO_TEMPLATES): ParsedType {
  const reader = new Reader(text, offset);
  const type = new TypeParser(reader, scope, templates).type();
  return { type, end: reader.offset, error: type ? undefined : reader.error };
}

/** The grammar of PHPStan's, Psalm's and KPHP's types together. Each method gives undefined if it cannot read. */
export class TypeParser {
  private depth = 0;

  constructor(
    private readonly reader: Reader,
    private readonly scope: NameScope,
    private templates: ReadonlySet<string>,
  ) {}

  type(): TypeNode | undefined {
    return this.compound('union');
  }

  /** `T of Bound = Default`. */
  templateParameter(variance: TemplateParameter['variance']): TemplateParameter | undefined {
    const { reader } = this;
    const name = reader.name();
    if (!name) return reader.fail('Expected the name of a template');
    const bound = reader.attempt(() => (reader.match(BOUND) ? this.type() : undefined));
    const fallback = reader.attempt(() => (reader.take('=') ? this.type() : undefined));
    return { ...name, variance, bound, default: fallback };
  }

  /** Reads `<T, U of V>` if it stands here, then the rest with those names in scope. */
  withTemplates<T>(read: (templates: TemplateParameter[]) => T | undefined): T | undefined {
    const { reader } = this;
    const declared =
      reader.at('<') && reader.take('<') ? reader.list('>', () => this.templateParameter('invariant')) : [];
    if (!declared) return undefined;
    const outer = this.templates;
    if (declared.length > 0) this.templates = new Set([...outer, ...declared.map(({ name }) => name)]);
    const result = read(declared);
    this.templates = outer;
    return result;
  }

  private compound(kind: CompoundType['kind']): TypeNode | undefined {
    const { reader } = this;
    const start = reader.skipSpace().offset;
    const first = this.memberOf(kind);
    if (!first) return undefined;
    let types: TypeNode[] | undefined;
    while (kind === 'union' ? reader.take('|') : reader.match(INTERSECTION)) {
      const next = this.memberOf(kind);
      if (!next) return undefined;
      types ??= [first];
      types.push(next);
    }
    return types ? { kind, types, start, end: reader.offset } : first;
  }

  private memberOf(kind: CompoundType['kind']): TypeNode | undefined {
    return kind === 'union' ? this.compound('intersection') : this.postfix();
  }

  private postfix(): TypeNode | undefined {
    const { reader } = this;
    const outerDepth = this.depth;
    const start = reader.skipSpace().offset;
    let type = this.deepen() ? this.primary(start) : undefined;
    while (type) {
      if (reader.take('[]')) {
        type = this.deepen() ? { kind: 'arrayOf', element: type, start, end: reader.offset } : undefined;
      } else if (reader.at('[') && reader.take('[')) {
        const offset = this.deepen() ? this.type() : undefined;
        type =
          offset && reader.expect(']') ? { kind: 'offset', base: type, offset, start, end: reader.offset } : undefined;
      } else break;
    }
    this.depth = outerDepth;
    return type;
  }

  private deepen(): boolean {
    if (++this.depth <= MAX_TYPE_DEPTH) return true;
    this.reader.fail(`The type is nested more than ${MAX_TYPE_DEPTH} deep`);
    return false;
  }

  private primary(start: number): TypeNode | undefined {
    const { reader } = this;
    const name = reader.match(TYPE_NAME);
    if (name !== undefined) return this.named(name, start);
    if (reader.take('?')) {
      const type = this.postfix();
      return type && { kind: 'nullable', type, start, end: reader.offset };
    }
    if (reader.take('(')) {
      const type = this.typeOrConditional();
      return type && reader.expect(')') ? type : undefined;
    }
    const keyword = reader.match(THIS) ?? (reader.take('*') ? '*' : undefined);
    if (keyword) return { kind: 'keyword', name: keyword, args: [], start, end: reader.offset };
    const quoted = reader.match(STRING);
    if (quoted) return { kind: 'literal', of: 'string', value: unquote(quoted), start, end: reader.offset };
    const digits = reader.match(NUMBER);
    if (!digits || /^-?[a-z]/i.test(reader.text.slice(reader.index, reader.index + 2)))
      return reader.fail('Expected a type');
    const isFloat = !/x/i.test(digits) && /[.e]/i.test(digits);
    const magnitude = Number(digits.replace(/[_-](?<!e-)/gi, ''));
    const value = digits.startsWith('-') ? -magnitude : magnitude;
    return { kind: 'literal', of: isFloat ? 'float' : 'int', value, start, end: reader.offset };
  }

  private typeOrConditional(): TypeNode | undefined {
    const { reader } = this;
    const start = reader.skipSpace().offset;
    const isThis = reader.at('$this') && !/\w/.test(reader.text[reader.index + 5] ?? '');
    const subject = (isThis ? undefined : reader.variable()?.name) ?? this.type();
    if (!subject) return undefined;
    if (!reader.match(IS)) return typeof subject === 'string' ? reader.fail('Expected "is"') : subject;
    const isNegated = reader.match(NOT) !== undefined;
    const target = this.deepen() ? this.type() : undefined;
    const whenTrue = target && reader.expect('?') ? this.typeOrConditional() : undefined;
    const whenFalse = whenTrue && reader.expect(':') ? this.typeOrConditional() : undefined;
    if (!target || !whenTrue || !whenFalse) return undefined;
    return { kind: 'conditional', subject, isNegated, target, whenTrue, whenFalse, start, end: reader.offset };
  }

  private named(text: string, start: number): TypeNode | undefined {
    const { reader } = this;
    if (reader.at('::')) return this.constant(text, start);
    if (this.templates.has(text)) return { kind: 'template', name: text, start, end: reader.offset };
    const bare = (text.startsWith('\\') ? text.slice(1) : text).toLowerCase();
    const afterName = reader.index;
    const special = this.specialForm(bare, start);
    if (special !== 'none') return special;
    reader.index = afterName;
    const args = reader.at('<') ? this.typeArguments() : [];
    if (!args) return undefined;
    if (!isTypeKeyword(text, (alias) => findImport(this.scope, 'class', alias) !== undefined)) {
      return { kind: 'class', text, name: resolveClassName(this.scope, text), args, start, end: reader.offset };
    }
    return { kind: 'keyword', name: bare, args, start, end: reader.offset };
  }

  /** The names that have a syntax of their own; `none` when the text after the name is not that syntax. */
  private specialForm(name: string, start: number): TypeNode | undefined | 'none' {
    const { reader } = this;
    const braced = reader.at('{') ? BRACED_SHAPES.find((of) => of === name) : undefined;
    if (braced && reader.take('{')) return this.shape(braced, '}', start);
    switch (name) {
      case 'tuple':
      case 'shape': {
        const close = reader.take('(') ? ')' : reader.take('<') ? '>' : undefined;
        if (!close) return 'none';
        if (name === 'shape') return this.shape('shape', close, start);
        const elements = reader.list(close, () => this.type());
        return elements && { kind: 'tuple', elements, start, end: reader.offset };
      }
      case 'callable':
      case 'pure-callable':
      case 'closure':
      case 'pure-closure': {
        const of = name.endsWith('callable') ? 'callable' : 'closure';
        if (reader.at('(') || reader.at('<')) return this.callable(of, start);
        // After a space, the parenthesis may open a description: only a return type proves a signature.
        const signature = reader.skipSpace().at('(') ? this.callable(of, start) : undefined;
        return signature?.kind === 'callable' && signature.returns ? signature : 'none';
      }
      case 'ffi_cdata':
      case 'ffi_scope': {
        if (!reader.take('<')) return 'none';
        const args = (reader.match(C_TEXT) ?? '').split(/,(.*)/s, 2).map((arg) => arg.trim());
        return reader.expect('>') ? { kind: 'raw', name, args, start, end: reader.offset } : undefined;
      }
      default:
        return 'none';
    }
  }

  private constant(classText: string, start: number): ConstantType | undefined {
    const { reader } = this;
    const end = reader.offset;
    const owner: ClassType | TemplateType = this.templates.has(classText)
      ? { kind: 'template', name: classText, start, end }
      : { kind: 'class', text: classText, name: resolveClassName(this.scope, classText), args: [], start, end };
    reader.take('::');
    const name = reader.match(CONSTANT_NAME);
    if (!name) return reader.fail('Expected the name of a constant');
    const isCall = reader.at('()') && reader.take('()');
    return { kind: 'constant', class: owner, name, isCall, start, end: reader.offset };
  }

  private typeArguments(): TypeNode[] | undefined {
    const { reader } = this;
    reader.take('<');
    return reader.list('>', () => {
      reader.match(VARIANCE);
      return this.type();
    });
  }

  private shape(of: ShapeType['of'], close: string, start: number): TypeNode | undefined {
    const { reader } = this;
    const fields: ShapeField[] = [];
    let rest: TypeNode[] | undefined;
    for (let hasMore = true; hasMore; ) {
      reader.match(LINE_COMMENTS);
      if (reader.skipSpace().at(close)) break;
      if (reader.take('...')) {
        rest = reader.at('<') ? this.typeArguments() : [];
        if (!rest) return undefined;
      } else {
        const field = this.shapeField();
        if (!field) return undefined;
        fields.push(field);
      }
      hasMore = reader.take(',');
    }
    reader.match(LINE_COMMENTS);
    return reader.expect(close) ? { kind: 'shape', of, fields, rest, start, end: reader.offset } : undefined;
  }

  private shapeField(): ShapeField | undefined {
    const { reader } = this;
    const start = reader.skipSpace().offset;
    const label = reader.attempt(() => {
      const key = this.shapeKey(start);
      const isOptional = reader.take('?');
      return key !== undefined && reader.take(':') ? { key, isOptional } : undefined;
    });
    const type = this.type();
    return type && { key: label?.key, isOptional: label?.isOptional ?? false, type, start, end: reader.offset };
  }

  private shapeKey(start: number): ShapeField['key'] {
    const { reader } = this;
    const quoted = reader.match(STRING);
    const key = quoted ? unquote(quoted) : (reader.match(SHAPE_KEY) ?? reader.match(NUMBER));
    if (key !== undefined) return /^(?:0|-?[1-9]\d{0,14})$/.test(key) ? Number(key) : key;
    const classText = reader.match(TYPE_NAME);
    return classText && reader.at('::') ? this.constant(classText, start) : undefined;
  }

  private callable(of: 'callable' | 'closure', start: number): TypeNode | undefined {
    const { reader } = this;
    return this.withTemplates((templates): TypeNode | undefined => {
      const params = reader.expect('(') ? reader.list(')', () => this.callableParameter()) : undefined;
      if (!params) return undefined;
      const hasResult = reader.take(':');
      const returns = hasResult ? this.postfix() : undefined;
      if (hasResult && !returns) return undefined;
      return { kind: 'callable', of, templates, params, returns, start, end: reader.offset };
    });
  }

  private callableParameter(): CallableParameter | undefined {
    const { reader } = this;
    const start = reader.skipSpace().offset;
    const isUntyped = reader.at('...') || (reader.at('$') && !reader.at('$this'));
    const type: TypeNode | undefined = isUntyped
      ? { kind: 'keyword', name: 'mixed', args: [], start, end: start }
      : this.type();
    if (!type) return undefined;
    const byRef = reader.take('&');
    const isVariadic = reader.take('...');
    const name = reader.take('$') ? reader.match(IDENTIFIER) : undefined;
    return { type, name, byRef, isVariadic, isOptional: reader.take('=') };
  }
}

function unquote(quoted: string): string {
  const inner = quoted.slice(1, -1);
  if (quoted.startsWith("'")) return inner.replace(/\\([\\'])/g, '$1');
  const controls: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
  return inner.replace(/\\([\\"$nrt])/g, (_, char: string) => controls[char] ?? char);
}
