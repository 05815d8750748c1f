// Which argument of which call a cursor is in.
import type { Signature } from '../../flow/result.ts';
import { methodSignature } from '../../flow/symbols/signatures.ts';
import type { Argument, Attribute, CallLike, Node } from '../../syntax/tree.ts';
import { distinct } from './distinct.ts';
import type { Document } from './document.ts';
import { isMemberOf } from './entity.ts';
import { accessedMembers } from './members.ts';
import { type Site, siteAt } from './site.ts';

const COMMENTS = /\/\*[\s\S]*?\*\/|(?:\/\/|#).*/g;

export interface ArgumentPlace {
  readonly call: CallLike | Attribute;
  readonly signatures: readonly Signature[];
  /** Counts the commas before the cursor; there may be no argument yet. */
  readonly position: number;
  readonly argument: Argument | undefined;
}

/** The innermost call whose parentheses hold the cursor. A function's body hides the calls around it. */
export function argumentPlaceAt(document: Document, offset: number): ArgumentPlace | undefined {
  let site: Site | undefined = siteAt(document.tree, offset);
  for (; site && site.node.kind !== 'block'; site = site.parent) {
    const { node } = site;
    if (!isCall(node) || !isInParentheses(document.text, node, offset)) continue;
    const position = positionAt(document.text, node.args, offset);
    return { call: node, signatures: signaturesOf(document, site, node), position, argument: node.args[position] };
  }
  return undefined;
}

export function parameterIndex({ params }: Signature, { call, position, argument }: ArgumentPlace): number | undefined {
  const name = argument?.name?.name;
  const before = call.args.slice(0, position);
  const firstNamed = before.findIndex((each) => each.name);
  const isFree = (own: string, at: number): boolean =>
    at >= firstNamed && !before.some((each) => each.name?.name === own);
  const index =
    name !== undefined
      ? params.findIndex((param) => param.name === name)
      : params.findIndex((param, at) => (firstNamed < 0 ? at === position : isFree(param.name, at)));
  if (index >= 0) return index;
  return params.at(-1)?.isVariadic ? params.length - 1 : undefined;
}

/** Without those of magic calls, which take anything. */
export function signaturesOf(document: Document, site: Site, call: CallLike | Attribute): Signature[] {
  const { codebase } = document;
  if (call.kind === 'attribute') {
    const method = document.findClass(call.name.resolved, site)?.findMethod('__construct');
    return method ? [methodSignature(codebase, method)] : [];
  }
  const targets = (document.flowAt(site).callOf(call)?.targets ?? []).filter(({ method }) => !method || method.member);
  if (targets.length > 0)
    return distinct(
      targets.map(({ signature }) => signature),
      (each) => each.symbol ?? each,
    );
  if ((call.kind !== 'methodCall' && call.kind !== 'staticCall') || call.name.kind !== 'identifier') return [];
  return accessedMembers(document, site, 'method', call.name.name).flatMap((entity) =>
    entity.kind === 'member' && isMemberOf('method', entity.member) ? methodSignature(codebase, entity.member) : [],
  );
}

export function isCall(node: Node): node is CallLike | Attribute {
  return 'args' in node;
}

function isInParentheses(text: string, call: CallLike | Attribute, offset: number): boolean {
  const open = call.kind === 'attribute' ? call.name.end : call.argsStart;
  if (open < 0 || offset <= open) return false;
  if (call.kind === 'new' && call.class.kind === 'class' && offset > call.class.bodyStart) return false;
  const lastEnd = Math.max(call.args.at(-1)?.end ?? 0, open + 1);
  const tail = text.slice(lastEnd, offset).replace(COMMENTS, '');
  return offset < call.end && call.kind !== 'new' ? true : !tail.includes(')');
}

function positionAt(text: string, args: readonly Argument[], offset: number): number {
  const index = args.findLastIndex(({ start }) => start <= offset);
  const argument = args[index];
  if (!argument) return 0;
  return index + Number(text.slice(argument.end, offset).replace(COMMENTS, '').includes(','));
}
