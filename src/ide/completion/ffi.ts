import { type CSymbol, printCFunction, printCType } from '../../kphp/ffi/c/types.ts';
import type { Expr, Name } from '../../syntax/tree.ts';
import { cMembersOf } from '../core/kphp-types.ts';
import type { CompletionItem } from '../results.ts';
import { type Candidate, callInsertion, candidate, type Request } from './request.ts';

const SCOPE_METHODS = ['new', 'cast'];

/** Undefined unless the receiver is an FFI scope or a C value. */
export function ffiCandidates(request: Request, receiver: Name | Expr): Candidate[] | undefined {
  const members = cMembersOf(request.document, receiver);
  if (!members) return undefined;
  const methods = (members.isScope ? SCOPE_METHODS : []).map(
    (name): CompletionItem => ({ label: name, kind: 'method', ...callInsertion(request, name, true) }),
  );
  return [...members.symbols.map((symbol) => itemFor(request, symbol)), ...methods].map((item) => candidate(item));
}

function itemFor(request: Request, { name, type }: CSymbol): CompletionItem {
  if (type.kind !== 'function') return { label: name, kind: 'property', description: printCType(type), text: name };
  const insertion = callInsertion(request, name, type.params.length > 0);
  return { label: name, kind: 'function', description: printCFunction(type, name), ...insertion };
}
