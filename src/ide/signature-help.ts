import type { Signature } from '../flow/result.ts';
import { printCType } from '../kphp/ffi/c/types.ts';
import type { IdeContext } from './context.ts';
import { type ArgumentPlace, argumentPlaceAt, parameterIndex } from './core/arguments.ts';
import { type Document, openDocument } from './core/document.ts';
import { callableEntity, isConstructor } from './core/entity.ts';
import { cMemberOf } from './core/kphp-types.ts';
import type { SignatureHelp, SignatureInfo } from './results.ts';
import { callLabel, displayName, parameterText, returnText } from './text/declaration.ts';
import { parameterDocumentation, summaryOf } from './text/documentation.ts';

export function signatureHelp(context: IdeContext, file: string, offset: number): SignatureHelp | undefined {
  const document = openDocument(context, file);
  if (!document) return undefined;
  const place = argumentPlaceAt(document, offset);
  if (!place) return undefined;
  const ofC = cSignatureInfo(document, place);
  const signatures = ofC ? [ofC] : place.signatures.map((signature) => signatureInfo(document, signature, place));
  return signatures.length > 0 ? { signatures } : undefined;
}

function signatureInfo({ project, codebase }: Document, signature: Signature, place: ArgumentPlace): SignatureInfo {
  const { symbol, params } = signature;
  const entity = symbol && callableEntity(project, symbol);
  const name = symbol?.kind === 'method' && isConstructor(symbol) ? symbol.owner : (symbol?.name ?? '');
  const { label, spans } = callLabel(displayName(name), params.map(parameterText), returnText(codebase, signature));
  return {
    label,
    documentation: entity ? summaryOf(project, entity) : [],
    parameters: spans.map((span, index) => ({
      ...span,
      documentation: entity ? parameterDocumentation(project, entity, params[index]?.name ?? '') : [],
    })),
    activeParameter: parameterIndex(signature, place),
  };
}

/** Undefined unless the call is of a C function, through FFI. */
function cSignatureInfo(document: Document, { call, position }: ArgumentPlace): SignatureInfo | undefined {
  const symbol = cMemberOf(document, call)?.symbol;
  if (symbol?.type.kind !== 'function') return undefined;
  const { params, returns, isVariadic } = symbol.type;
  const written = [...params.map(({ type, name }) => printCType(type, name)), ...(isVariadic ? ['...'] : [])];
  const { label, spans } = callLabel(`${printCType(returns)} ${symbol.name}`, written, '');
  return {
    label,
    documentation: [],
    parameters: spans.map((span) => ({ ...span, documentation: [] })),
    activeParameter: position < params.length ? position : isVariadic ? params.length : undefined,
  };
}
