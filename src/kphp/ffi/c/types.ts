import type { Span } from '../../../base/span.ts';

export type CScalarName = 'void' | 'bool' | 'char' | 'float' | 'double' | `${'int' | 'uint'}${8 | 16 | 32 | 64}_t`;

/** Typedefs are resolved, enums are `int32_t`, and each integer type has the name of its width. */
export type CType = CScalar | CRecordType | CPointer | CArray | CFunctionType;

export interface CScalar {
  readonly kind: 'scalar';
  readonly name: CScalarName;
  readonly isConst: boolean;
}

export interface CRecordType {
  readonly kind: 'struct' | 'union';
  readonly name: string;
  readonly isConst: boolean;
}

export interface CPointer {
  readonly kind: 'pointer';
  readonly target: CType;
}

export interface CArray {
  readonly kind: 'array';
  readonly target: CType;
  readonly length: number | undefined;
}

/** Also a pointer to a function: PHP code cannot tell the two apart. */
export interface CFunctionType {
  readonly kind: 'function';
  readonly params: readonly CParameter[];
  readonly returns: CType;
  readonly isVariadic: boolean;
}

export interface CParameter {
  /** May be empty. */
  readonly name: string;
  readonly type: CType;
}

/** A function, variable, field or enum constant. The span is that of its name in the C text. */
export interface CSymbol extends CParameter, Span {}

export interface CRecord {
  readonly kind: 'struct' | 'union';
  /** Empty for a type that is only declared. */
  readonly fields: ReadonlyMap<string, CSymbol>;
}

export interface CError extends Span {
  readonly message: string;
}

export interface CHeader {
  /** The values of `#define FFI_SCOPE "…"` and its kin. */
  readonly defines: ReadonlyMap<string, string>;
  readonly functions: ReadonlyMap<string, CSymbol & { readonly type: CFunctionType }>;
  /** Enum constants too, which PHP code reads in the same way. */
  readonly variables: ReadonlyMap<string, CSymbol>;
  readonly records: ReadonlyMap<string, CRecord>;
  readonly typedefs: ReadonlyMap<string, CType>;
  /** Reading stops here; what was declared before it stands. */
  readonly error: CError | undefined;
}

export function scalar(name: CScalarName): CScalar {
  return { kind: 'scalar', name, isConst: false };
}

export function pointerTo(target: CType): CType {
  return target.kind === 'function' ? target : { kind: 'pointer', target };
}

/** What is left under all pointers and arrays, and how many of them there are. */
export function innermost(type: CType): {
  readonly base: CScalar | CRecordType | CFunctionType;
  readonly depth: number;
} {
  let base = type;
  let depth = 0;
  for (; base.kind === 'pointer' || base.kind === 'array'; depth++) base = base.target;
  return { base, depth };
}

/** `const char*`, which is passed to and from PHP as a string. */
export function isCString(type: CType): boolean {
  if (type.kind !== 'pointer' || type.target.kind !== 'scalar') return false;
  return type.target.name === 'char' && type.target.isConst;
}

/** Through typedefs, a few lines can give a callback a signature that doubles with each of them. */
const MAX_PRINTED_CALLBACK_DEPTH = 3;

/** A type, or with a name the declaration of something of that type. `depth` counts the signatures around it. */
export function printCType(type: CType, name = '', depth = 0): string {
  const named = (text: string): string => (name === '' ? text : `${text} ${name}`);
  switch (type.kind) {
    case 'scalar':
      return named(`${type.isConst ? 'const ' : ''}${type.name}`);
    case 'struct':
    case 'union':
      return named(`${type.isConst ? 'const ' : ''}${type.kind} ${type.name}`);
    case 'pointer':
      return named(`${printCType(type.target, '', depth)}*`);
    case 'array': {
      let sizes = '';
      let element: CType = type;
      for (; element.kind === 'array'; element = element.target) sizes += `[${element.length ?? ''}]`;
      return printCType(element, name, depth) + sizes;
    }
    case 'function':
      return depth > MAX_PRINTED_CALLBACK_DEPTH ? named('…') : printCFunction(type, `(*${name})`, depth);
  }
}

export function printCFunction(type: CFunctionType, name: string, depth = 0): string {
  const params = type.params.map((param) => printCType(param.type, param.name, depth + 1));
  const list = [...params, ...(type.isVariadic ? ['...'] : [])].join(', ');
  return `${printCType(type.returns, '', depth + 1)} ${name}(${list})`;
}
