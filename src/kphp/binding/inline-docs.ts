import type { Span } from '../../base/span.ts';
import type { Comment, Statement } from '../../syntax/tree.ts';
import { printType } from '../lattice/print.ts';
import { ANY, type KphpType, UNKNOWN } from '../lattice/type.ts';
import { tagsOf } from '../program/doc-tags.ts';
import { readTypedTag, resolveType } from '../program/doc-types.ts';
import { leadingVariable } from '../program/globals.ts';
import { isWorthAssuming } from './assumptions.ts';
import type { Binder } from './binder.ts';
import { forEffect, makeLocal, variable } from './make.ts';
import type { Local, Op } from './ops.ts';
import { INVALID_TYPE } from './rules.ts';

/** Adds an op for each `@var` in a doc comment above a statement. */
export function bindInlineDocs(binder: Binder, node: Statement, doc: Comment, ops: Op[]): void {
  for (const tag of tagsOf(doc)) {
    if (tag.name !== 'var') continue;
    const scope = binder.typeScope(tag.start);
    const written = readTypedTag(tag, scope.names, templatesOf(binder));
    const name = written.variable ?? leadingVariable(binder.tree, node);
    if (name === undefined || name === 'this') continue;
    const type = written.type ? resolveType(written.type, scope) : UNKNOWN;
    const local = documentedLocal(binder, name, tag);
    declare(binder, local, type, tag);
    ops.push({
      kind: 'document',
      node,
      operands: [forEffect(variable(node, local))],
      use: 'effect',
      term: ANY,
      type,
      span: tag,
    });
  }
}

export function templatesOf({ fn }: Binder): ReadonlySet<string> {
  const declared = fn.outermost.signature.generics?.typeParameters.map(({ name }) => name);
  return new Set(declared ?? fn.typeArguments?.keys());
}

function documentedLocal(binder: Binder, name: string, span: Span): Local {
  if (binder.aliases.has(name) || binder.locals.has(name)) return binder.local(name);
  binder.onlyDocumented ??= new Map();
  const local = binder.onlyDocumented.get(name) ?? makeLocal(name, 'local');
  binder.onlyDocumented.set(name, local);
  binder.finishers.push(() => {
    if (binder.onlyDocumented?.has(name))
      binder.reportLate(INVALID_TYPE, span, `@var describes $${name}, which is not used here`);
  });
  return local;
}

function declare(binder: Binder, local: Local, type: KphpType, span: Span): void {
  const { assumed, documented, name } = local;
  local.documented = type;
  if (isWorthAssuming(type)) local.assumed = type;
  if (!assumed || assumed.hasUnknown || type.hasUnknown || assumed.equals(type)) return;
  const advice = documented ? 'give each type a variable of its own' : `move the @var above the first use of $${name}`;
  binder.report(
    INVALID_TYPE,
    span,
    `$${name} cannot become ${printType(type)}, as it is already ${printType(assumed)}; ${advice}`,
  );
  local.assumed = UNKNOWN;
}
