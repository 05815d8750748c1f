import type { Span } from '../base/span.ts';
import type { Signature } from '../flow/result.ts';
import type { Argument, Attribute, CallLike, Expr, FunctionLike } from '../syntax/tree.ts';
import type { IdeContext } from './context.ts';
import { isCall, signaturesOf } from './core/arguments.ts';
import { openDocument } from './core/document.ts';
import { type InferredType, type InferredTypes, inferredTypesOf, typeOffsetOf } from './core/inferred-types.ts';
import { isFunctionLike, sitesIn } from './core/site.ts';
import type { InlayHint } from './results.ts';
import { typeText } from './text/declaration.ts';

/** A longer type would push the code off the screen; hover shows it whole. */
const MAX_TYPE_LENGTH = 40;

export function inlayHints(
  context: IdeContext,
  file: string,
  span: Span,
  kinds: readonly InlayHint['kind'][],
): InlayHint[] {
  const document = openDocument(context, file);
  if (!document) return [];
  const hints: InlayHint[][] = [];
  const wantsTypes = kinds.includes('parameterType') || kinds.includes('returnType');
  for (const site of sitesIn(document.tree, span)) {
    const { node } = site;
    if (isFunctionLike(node) && wantsTypes)
      hints.push(typeHints(document.text, node, inferredTypesOf(document, site, node)));
    else if (isCall(node) && node.args.length > 0 && kinds.includes('parameterName'))
      hints.push(nameHints(node, signaturesOf(document, site, node)[0]));
  }
  return hints
    .flat()
    .filter(({ kind, offset }) => kinds.includes(kind) && span.start <= offset && offset <= span.end)
    .sort((a, b) => a.offset - b.offset);
}

function nameHints({ args }: CallLike | Attribute, signature: Signature | undefined): InlayHint[] {
  const hints: InlayHint[] = [];
  const params = signature?.params ?? [];
  for (const [index, { name, isVariadic }] of params.entries()) {
    const argument = args[index];
    if (!argument || argument.name || argument.unpack) break;
    // The only parameter needs no naming, unless a bare `true` or `null` goes into it.
    const isObvious = params.length === 1 && argument.value.kind !== 'bool' && argument.value.kind !== 'null';
    if (name === '' || isObvious || saysItself(argument, name)) continue;
    hints.push({ offset: argument.start, label: `${isVariadic ? '...' : ''}${name}:`, kind: 'parameterName' });
  }
  return hints;
}

/** As `$userId`, `$this->user_id` and `getUserId()` do for `$userId`. */
function saysItself({ value }: Argument, parameter: string): boolean {
  const plain = (name: string): string => name.replaceAll('_', '').toLowerCase();
  return value.kind === 'missing' || plain(ownName(value)).endsWith(plain(parameter));
}

function ownName(expr: Expr): string {
  if (expr.kind === 'variable') return expr.name;
  if (expr.kind === 'constant') return expr.name.text;
  if (expr.kind === 'offset') return expr.offset?.kind === 'string' ? expr.offset.value : '';
  return 'name' in expr && typeof expr.name === 'object' && expr.name.kind === 'identifier' ? expr.name.name : '';
}

function typeHints(text: string, node: FunctionLike, { params, returns }: InferredTypes): InlayHint[] {
  const hints = node.params.flatMap((param, index): InlayHint[] => {
    const type = params[index];
    const offset = typeOffsetOf(text, param);
    return type ? [{ offset, label: labelOf(type), kind: 'parameterType' }] : [];
  });
  return returns ? [...hints, { offset: node.paramsEnd, label: `: ${labelOf(returns)}`, kind: 'returnType' }] : hints;
}

function labelOf(type: InferredType): string {
  const text = typeof type === 'string' ? type.replace(/[\w\\]*\\/g, '') : typeText(type);
  return text.length > MAX_TYPE_LENGTH ? `${text.slice(0, MAX_TYPE_LENGTH - 1)}…` : text;
}
