// C values and FFI scopes as types of the engine.
import type { ForeignType } from '../foreign.ts';
import { foreignType, type KphpType } from '../lattice/type.ts';
import { type CType, innermost, printCType } from './c/types.ts';

const CDATA_CLASS = 'FFI\\CData';

/** The scope of the types that need no declaration. */
export const C_SCOPE = 'C';

export class ScopeValue implements ForeignType {
  readonly text: string;

  constructor(readonly name: string) {
    this.text = `ffi_scope<${name}>`;
  }

  join(other: ForeignType): ForeignType | undefined {
    return this.fits(other) ? this : undefined;
  }

  fits(expected: ForeignType): boolean {
    return expected.text === this.text;
  }

  isA(className: string): boolean {
    return className === 'FFI\\Scope';
  }
}

/** Any C value but a pointer: what different ones have in common. */
const ANY_CDATA: ForeignType = {
  text: CDATA_CLASS,
  join: (other) =>
    other === ANY_CDATA || (other instanceof CValue && other.pointerDepth === 0) ? ANY_CDATA : undefined,
  fits: (expected) => expected === ANY_CDATA,
  isA: (className) => className === CDATA_CLASS,
};

export class CValue implements ForeignType {
  readonly text: string;
  readonly type: CType;
  readonly scope: string;
  /** Names what is left under all pointers and arrays, whether `const` or not. */
  readonly baseKey: string;
  /** 0 for an array too. */
  readonly pointerDepth: number;
  readonly pointsToConst: boolean;

  /** `isBorrowed` is for a view into other C data, such as a struct in a field, which is a type of its own in KPHP. */
  constructor(
    scope: string,
    type: CType,
    readonly isBorrowed = false,
  ) {
    const { base, depth } = innermost(type);
    this.type = withoutDetail(type);
    this.scope = base.kind === 'scalar' ? C_SCOPE : scope;
    this.baseKey = `${this.scope} ${'name' in base ? base.name : printCType(base)}`;
    this.pointerDepth = type.kind === 'pointer' ? depth : 0;
    this.pointsToConst = type.kind === 'pointer' && 'isConst' in base && base.isConst;
    this.text = `${isBorrowed ? '&' : ''}ffi_cdata<${this.scope}, ${printCType(this.type)}>`;
  }

  get isVoidPointer(): boolean {
    return this.pointerDepth === 1 && this.baseKey === `${C_SCOPE} void`;
  }

  cloned(): ForeignType {
    return this.isBorrowed ? new CValue(this.scope, this.type) : this;
  }

  join(other: ForeignType): ForeignType | undefined {
    if (!(other instanceof CValue)) return other.join(this);
    if (this.text === other.text) return this;
    if (this.pointerDepth === 0 && other.pointerDepth === 0) return ANY_CDATA;
    const wider = [this, other].filter((candidate) => this.hasShapeFor(candidate) && other.hasShapeFor(candidate));
    return wider.find((candidate) => candidate.pointsToConst) ?? wider[0];
  }

  fits(expected: ForeignType): boolean {
    if (!(expected instanceof CValue)) return expected === ANY_CDATA;
    if (this.isBorrowed !== expected.isBorrowed) return false;
    if (expected.type.kind === 'array') return this.type.kind !== 'array' || this.baseKey === expected.baseKey;
    return this.type.kind !== 'array' && this.hasShapeFor(expected) && (expected.pointsToConst || !this.pointsToConst);
  }

  isA(className: string): boolean {
    return className === CDATA_CLASS;
  }

  private hasShapeFor(expected: CValue): boolean {
    if (expected.isVoidPointer) return this.pointerDepth > 0;
    return this.baseKey === expected.baseKey && this.pointerDepth === expected.pointerDepth;
  }
}

/** An array's length, and `const` on a value that is not behind a pointer, are no part of a KPHP type. */
function withoutDetail(type: CType): CType {
  if (type.kind === 'array') return { ...type, length: undefined };
  return 'isConst' in type ? { ...type, isConst: false } : type;
}

export function cdataType(scope: string, type: CType, isBorrowed = false): KphpType {
  return foreignType(new CValue(scope, type, isBorrowed));
}

export function cValueOf(type: KphpType | undefined): CValue | undefined {
  return type?.foreign instanceof CValue ? type.foreign : undefined;
}
