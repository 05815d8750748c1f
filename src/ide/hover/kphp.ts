// What the KPHP dialect adds to a hover: the compiler's own types, and where a `mixed` came from.
import type { RelatedLocation } from '../../base/finding.ts';
import { LineMap } from '../../base/line-map.ts';
import { relativePath } from '../../base/paths.ts';
import type { Project } from '../../index/project.ts';
import type { FunctionSymbol, MethodSymbol } from '../../index/symbols.ts';
import type { KphpAnalysis } from '../../kphp/analysis.ts';
import type { TagInfo } from '../../kphp/checks/tags/catalogue.ts';
import type { IdeContext } from '../context.ts';
import { symbolOf } from '../core/entity.ts';
import type { Subject } from '../core/find-occurrences.ts';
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
  if (!kphp || occurrence.medium !== 'code') return [];
  if (!['variable', 'property', 'function', 'method'].includes(occurrence.kind)) return [];
  const symbol = symbolOf(entities[0]);
  const origin = whyMixed(document.context, document.file, occurrence.start);
  const signature = symbol && 'params' in symbol ? signatureText(kphp, symbol) : undefined;
  const inferred = signature ?? origin?.type;
  return [
    ...(inferred ? [tagBlock('KPHP infers', inferred)] : []),
    ...(origin?.steps.length ? [{ kind: 'steps', steps: origin.steps } as const] : []),
  ];
}

export function kphpTagText({ name, arguments: usage, explanation }: TagInfo): RichText {
  return [
    { kind: 'code', language: 'text', text: `@${name} ${usage}`.trim() },
    { kind: 'prose', text: explanation },
  ];
}

function signatureText(kphp: KphpAnalysis, symbol: FunctionSymbol | MethodSymbol): string | undefined {
  const inferred = kphp.signatureAt(symbol.file, symbol.start);
  const params = symbol.params.map(({ name }, index) => `${inferred?.params[index] ?? ''} $${name}`.trim());
  return inferred && `(${params.join(', ')}): ${inferred.returns}`;
}

function stepsOf(project: Project, chain: readonly RelatedLocation[]): Step[] {
  return chain.map(({ file, start, end, message }) => {
    const line = new LineMap(project.files.read(file) ?? '').lineOf(start);
    return { file, start, end, message, label: `${relativePath(project.settings.root, file)}:${line}` };
  });
}
