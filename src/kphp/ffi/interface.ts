import type { RawType } from '../../phpdoc/type-node.ts';
import type { ForeignCall, ForeignInterface, ForeignSources } from '../foreign.ts';
import { foreignType, type KphpType, UNKNOWN } from '../lattice/type.ts';
import { allocate, cast, UNKNOWN_RESULT } from './allocation.ts';
import { parseCType } from './c/parse.ts';
import { innermost } from './c/types.ts';
import type { COperation } from './conversions.ts';
import { accessField, accessVariable, callFunction } from './members.ts';
import { POINTER_FUNCTIONS } from './pointers.ts';
import { Scopes } from './scopes.ts';
import { cdataType, cValueOf, ScopeValue } from './values.ts';

export function createForeignInterface(sources: ForeignSources): ForeignInterface {
  const scopes = new Scopes(sources);
  return {
    scope: (name) => scopes.named(name),
    typeNamed: (type) => typeNamed(scopes, type),
    call: (call) => (call.receiver ? callMethod(scopes, call) : callBuiltin(scopes, call)),
    field(receiver, name, isWrite) {
      const value = cValueOf(receiver);
      if (value) return accessField(value, scopes.named(value.scope), name, isWrite);
      const scope = receiver.foreign instanceof ScopeValue ? scopes.named(receiver.foreign.name) : undefined;
      return scope ? accessVariable(scope, name, isWrite) : UNKNOWN_RESULT;
    },
  };
}

function scopeNamed(scopes: Scopes, name: string): KphpType | string {
  if (scopes.named(name)) return foreignType(new ScopeValue(name));
  if (!scopes.isComplete) return UNKNOWN;
  return `No FFI::load() or FFI::cdef() in the program declares the scope ${name}; add #define FFI_SCOPE "${name}" to its C text`;
}

function typeNamed(
  scopes: Scopes,
  { name, args: [scopeName = '', text = ''] }: Pick<RawType, 'name' | 'args'>,
): KphpType | string {
  if (name === 'ffi_scope') return scopeNamed(scopes, scopeName);
  const type = parseCType(text);
  if ('message' in type)
    return `KPHP cannot read the C type "${text}": ${type.message}. In ffi_cdata a typedef must be written out`;
  const { base, depth } = innermost(type);
  if (base.kind !== 'struct' && base.kind !== 'union') return cdataType(scopeName, type);
  const header = scopes.named(scopeName)?.header;
  const record = header?.records.get(base.name);
  if (record && (record.kind === base.kind || depth > 0)) return cdataType(scopeName, type);
  if (record) return `${base.name} is a ${record.kind}; write ${record.kind} ${base.name}`;
  if (depth > 0 || header?.error || !scopes.isComplete) return UNKNOWN;
  return `The FFI scope ${scopeName} declares no ${base.kind} ${base.name}; check both names`;
}

function callMethod(scopes: Scopes, call: ForeignCall): COperation | string {
  const receiver = call.receiver?.foreign;
  if (!(receiver instanceof ScopeValue)) return `A C value has no methods; call ${call.name}() on its FFI scope`;
  const scope = scopes.named(receiver.name);
  if (!scope) return UNKNOWN_RESULT;
  if (call.name === 'new') return allocate(call, scope);
  return call.name === 'cast' ? cast(call, scope) : callFunction(scope, call);
}

function callBuiltin(scopes: Scopes, call: ForeignCall): COperation | string | undefined {
  const [first, second] = call.node.args;
  switch (call.name) {
    case 'FFI::cdef':
    case 'FFI::load': {
      const { scope, problem } = scopes.declaredBy(call.file, call.node) ?? {};
      if (problem || !scope || call.name === 'FFI::load') return problem;
      if (second && second.value.kind !== 'null' && !call.constantString(second.value)) {
        return 'KPHP links the library while compiling; name it by a constant string, or pass null';
      }
      return { returns: foreignType(new ScopeValue(scope.name)), params: [] };
    }
    case 'FFI::scope': {
      const name = first && call.constantString(first.value);
      if (name === undefined) return 'KPHP picks the FFI scope while compiling; name it by a constant string';
      const returns = scopeNamed(scopes, name);
      return typeof returns === 'string' ? returns : { returns, params: [] };
    }
    case 'FFI::new':
      return allocate(call, undefined);
    case 'FFI::cast':
      return cast(call, undefined);
    default: {
      const [argumentCount, handle] = POINTER_FUNCTIONS.get(call.name) ?? [];
      return argumentCount === call.node.args.length ? handle?.(call) : undefined;
    }
  }
}
