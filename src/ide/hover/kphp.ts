// What the KPHP dialect adds to a hover: the compiler's own types, and where a `mixed` came from.
import type { RelatedLocation } from '../../base/finding.ts';
import { LineMap } from '../../base/line-map.ts';
import { relativePath } from '../../base/paths.ts';
import type { Project } from '../../index/project.ts';
import type { DeclaredSymbol, FunctionSymbol, MethodSymbol } from '../../index/symbols.ts';
import type { KphpAnalysis } from '../../kphp/analysis.ts';
import type { KphpBuiltins } from '../../kphp/builtins/model.ts';
import { printBuiltinType } from '../../kphp/builtins/type-notation.ts';
import type { TagInfo } from '../../kphp/checks/tags/catalogue.ts';
import { printCFunction, printCType } from '../../kphp/ffi/c/types.ts';
import type { TypeNode } from '../../phpdoc/type-node.ts';
import type { IdeContext } from '../context.ts';
import { symbolOf } from '../core/entity.ts';
import type { Subject } from '../core/find-occurrences.ts';
import { cMemberOf, hasKphpBuiltin } from '../core/kphp-types.ts';
import { isNameKind } from '../core/names.ts';
import { expressionOf } from '../core/subject-type.ts';
import type { RichText, Step } from '../results.ts';
import { tagBlock } from '../text/documentation.ts';

export interface TypeOrigin {
  /** As KPHP infers it. */
  readonly type: string;
  /** Empty unless the type holds `mixed`. */
  readonly steps: readonly Step[];
}

/** Undefined in the PHP dialect, and where the compiler gives nothing a type. */
export function whyMixed(context: IdeContext, file: string, offset: number): TypeOrigin | undefined {
  const inferred = context.kphp()?.typeAt(file, offset);
  if (!inferred) return undefined;
  return { type: inferred.type, steps: /\bmixed\b/.test(inferred.type) ? stepsOf(context.project, inferred.why) : [] };
}

export function kphpNotes({ document, occurrence, entities }: Subject): RichText {
  const kphp = document.context.kphp();
  if (!kphp || occurrence.medium !== 'code' || document.isHiddenFromKphp(occurrence.start)) return [];
  const symbol = symbolOf(entities[0]);
  if (symbol?.builtin && kphp.program) return builtinNotes(kphp.program.builtins, symbol);
  if (!['variable', 'property', 'function', 'method'].includes(occurrence.kind)) return [];
  const origin = whyMixed(document.context, document.file, occurrence.start);
  const signature = symbol && 'params' in symbol ? signatureText(kphp, symbol) : undefined;
  // A variable's declaration shows the type already, and a fully typed member has nothing left to infer.
  const isShown = entities[0]?.kind === 'variable' || (symbol !== undefined && isFullyTyped(symbol));
  const inferred = isShown ? undefined : (signature ?? origin?.type);
  const steps = origin?.steps ?? [];
  return [
    ...(inferred ? [tagBlock('KPHP infers', inferred)] : []),
    ...(steps.length > 0 ? [tagBlock('Why it is mixed:', ''), { kind: 'steps', steps } as const] : []),
  ];
}

/** Of the function, variable or field that FFI gives. */
export function cDeclaration(subject: Subject): RichText | undefined {
  const symbol = cMemberOf(subject.document, expressionOf(subject))?.symbol;
  if (!symbol) return undefined;
  const { type, name } = symbol;
  return [
    {
      kind: 'code',
      language: 'c',
      text: type.kind === 'function' ? printCFunction(type, name) : printCType(type, name),
    },
  ];
}

export function kphpTagText({ name, arguments: usage, explanation }: TagInfo): RichText {
  return [
    { kind: 'code', language: 'text', text: `@${name} ${usage}`.trim() },
    { kind: 'prose', text: explanation },
  ];
}

/** PHP's stub is what the hover shows, and KPHP's built-in of that name may differ from it. */
function builtinNotes(builtins: KphpBuiltins, { kind, name }: DeclaredSymbol): RichText {
  if (!isNameKind(kind)) return [];
  if (!hasKphpBuiltin(builtins, kind, name)) return [tagBlock('In KPHP', '', 'there is no such built-in')];
  const { params, returns } = (kind === 'function' && builtins.findFunction(name)) || {};
  if (!params) return [];
  const written = params.map(({ name: own, type, byRef, isVariadic, default: value }) => {
    const variable = `${byRef ? '&' : ''}${isVariadic ? '...' : ''}$${own}`;
    return `${type ? printBuiltinType(type) : ''} ${variable}${value === undefined ? '' : ` = ${value || '…'}`}`.trim();
  });
  return [tagBlock('In KPHP', `(${written.join(', ')})${returns ? `: ${printBuiltinType(returns)}` : ''}`)];
}

function isFullyTyped(symbol: DeclaredSymbol): boolean {
  const typed = 'params' in symbol ? [symbol, ...symbol.params] : symbol.kind === 'property' ? [symbol] : [];
  return typed.length > 0 && typed.every(({ type, docType }) => docType ?? (type && !isBareArray(type)));
}

function isBareArray(type: TypeNode): boolean {
  return type.kind === 'nullable' ? isBareArray(type.type) : type.kind === 'keyword' && type.name === 'array';
}

function signatureText(kphp: KphpAnalysis, symbol: FunctionSymbol | MethodSymbol): string | undefined {
  const inferred = kphp.signatureAt(symbol.file, symbol.start);
  const params = symbol.params.map(({ name }, index) => `${inferred?.params[index] ?? ''} $${name}`.trim());
  return inferred && `(${params.join(', ')})${inferred.returns && `: ${inferred.returns}`}`;
}

function stepsOf(project: Project, chain: readonly RelatedLocation[]): Step[] {
  return chain.map(({ file, start, end, message }) => {
    const line = new LineMap(project.files.read(file) ?? '').lineOf(start);
    return { file, start, end, message, label: `${relativePath(project.settings.root, file)}:${line}` };
  });
}
