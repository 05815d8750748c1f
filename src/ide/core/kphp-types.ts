import type { Expr } from '../../syntax/tree.ts';
import type { Document } from './document.ts';

/** The classes that KPHP infers for an expression; it knows an untyped parameter from its callers. */
export function kphpClassesOf(document: Document, expr: Expr): string[] {
  const isNamed = expr.kind === 'propertyFetch' || expr.kind === 'methodCall';
  const type = document.context.kphp()?.typeAt(document.file, isNamed ? expr.name.start : expr.start)?.type;
  const name = type?.replace(/^\??\\?/, '');
  return name && /^[\w\\]+$/.test(name) && document.project.findClass(name, document.file) ? [name] : [];
}
