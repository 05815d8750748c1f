// What editors ask about the solved program.
import type { RelatedLocation } from '../base/finding.ts';
import { type Span, touches } from '../base/span.ts';
import { type Op, walkOps } from './binding/ops.ts';
import type { Engine } from './engine.ts';
import { explain } from './inference/explain.ts';
import { evaluate, type Term } from './inference/graph.ts';
import { printType } from './lattice/print.ts';
import { type KphpType, UNKNOWN } from './lattice/type.ts';
import { cellOfField } from './program/fields.ts';
import type { KphpFunction } from './program/function.ts';
import { referrersIn } from './program/outline.ts';
import { docText, isWritable } from './verdict/fixes.ts';

export interface TypeAtOffset {
  readonly span: Span;
  /** Where the copies of a generic function differ, their types are listed with ` or `. */
  readonly type: string;
  /** For `mixed`, the assignments and calls that made it so. */
  readonly why: readonly RelatedLocation[];
}

export interface InferredSignature {
  /** As PHPDoc text; empty where the type is not known or cannot be written. */
  readonly params: readonly string[];
  readonly returns: string;
}

interface Found {
  readonly span: Span;
  readonly term: Term;
  readonly op?: Op;
}

export function hasMixed(type: KphpType): boolean {
  return type.kind === 'mixed' || type.items.some(hasMixed);
}

/** All the analysed copies of the functions whose code is around an offset. */
function functionsAround({ program }: Engine, file: string, offset: number): KphpFunction[] {
  const declared = program.declaredIn(file);
  if (!declared) return [];
  const own = declared.classes.flatMap((slot) => slot.class ?? []);
  const slots = own.some(({ kind }) => kind === 'trait')
    ? [...program.declarations.byFile.values()].flatMap(({ classes }) => classes)
    : declared.classes;
  const methods = slots.flatMap((slot) => [...(slot.class?.members.methods.values() ?? [])]);
  const isAround = ({ written }: KphpFunction): boolean =>
    written?.file === file && (written.node.kind === 'file' || touches(written.node, offset));
  const found = [
    declared.script,
    ...declared.functions,
    ...methods,
    ...own.flatMap(({ initializer }) => initializer ?? []),
  ].filter(isAround);
  for (const fn of found)
    found.push(...[...(fn.variants?.values() ?? [])].filter((each) => each.kind !== 'dispatcher' && isAround(each)));
  return found.filter(({ constraints }) => constraints);
}

function nameSpanOf({ kind, node }: Op): Span | undefined {
  if (kind === 'variable' || kind === 'this') return node.kind === 'variable' ? node : undefined;
  if (kind !== 'call' && kind !== 'field' && kind !== 'foreign' && kind !== 'constant') return undefined;
  if (node.kind === 'call') return node.callee.kind === 'name' ? node.callee : undefined;
  if (node.kind === 'constant') return node;
  return 'name' in node && typeof node.name === 'object' ? node.name : undefined;
}

function findIn(fn: KphpFunction, offset: number): Found | undefined {
  const { node, signature, constraints } = fn;
  const index = node?.params.findIndex(({ variable }) => touches(variable, offset)) ?? -1;
  const [param, cell] = [node?.params[index], signature.params[index]?.cell];
  if (param && cell) return { span: param.variable, term: cell };
  if ((node?.kind === 'function' || node?.kind === 'method') && touches(node.name, offset))
    return { span: node.name, term: signature.result };
  for (const field of fn.kind === 'initializer' ? (fn.owner?.members.fields.values() ?? []) : []) {
    const span = field.location;
    if (span && span.file === fn.written?.file && touches(span, offset))
      return { span, term: cellOfField(fn.program, field) };
  }
  let found: Found | undefined;
  if (!constraints) return undefined;
  walkOps(constraints.body.root, (op) => {
    const span = nameSpanOf(op);
    if (span && touches(span, offset)) found = { span, term: op.term, op };
    return !constraints.dead?.has(op);
  });
  return found;
}

export function typeAt(engine: Engine, file: string, offset: number): TypeAtOffset | undefined {
  const all = functionsAround(engine, file, offset).flatMap((fn) => findIn(fn, offset) ?? []);
  const known = all.filter(({ term }) => !evaluate(term).hasUnknown && !evaluate(term).isEmpty);
  const [first] = known;
  if (!first) return undefined;
  const types = [...new Set(known.map(({ term }) => printType(evaluate(term))))].sort();
  const mixed = known.find(({ term }) => hasMixed(evaluate(term)));
  const why = mixed ? explain(engine.program, mixed.term, mixed.op, hasMixed) : [];
  return { span: { start: first.span.start, end: first.span.end }, type: types.join(' or '), why };
}

/** The offset is the start of the declaration, or of its name. */
export function signatureAt(engine: Engine, file: string, offset: number): InferredSignature | undefined {
  const copies = functionsAround(engine, file, offset).filter(
    ({ node, location }) => node && (node.start === offset || location?.start === offset),
  );
  const written = copies[0]?.written;
  if (!written || !copies[0]?.node) return undefined;
  const agreed = (typeIn: (fn: KphpFunction) => KphpType | undefined): string => {
    const types = copies.map((fn) => typeIn(fn) ?? UNKNOWN);
    const [first = UNKNOWN] = types;
    return isWritable(first) && types.every((type) => type.equals(first)) ? docText(first, written) : '';
  };
  const params = copies[0].node.params.map(({ isVariadic }, index) =>
    agreed(({ signature }) =>
      isVariadic ? signature.params[index]?.cell.type.element : signature.params[index]?.cell.type,
    ),
  );
  return { params, returns: agreed(({ signature }) => signature.result.type) };
}

export function functionNameAt(engine: Engine, file: string, offset: number): string | undefined {
  const size = ({ written }: KphpFunction): number => (written ? written.node.end - written.node.start : 0);
  const [innermost] = functionsAround(engine, file, offset).sort((a, b) => size(a) - size(b));
  return innermost && plainName(innermost);
}

/** As the compiler's reports have it: without parentheses. */
export function plainName(fn: KphpFunction): string {
  if (fn.kind === 'script') return 'global scope';
  return fn.outer ? `${plainName(fn.outermost)}::{closure}` : fn.displayName.replace('()', '');
}

export function whyCompiled({ program }: Engine, file: string): RelatedLocation[] {
  const steps: RelatedLocation[] = [];
  for (let reason = program.loadReasons.get(file); reason; reason = program.loadReasons.get(reason.from)) {
    const outline = program.declaredIn(reason.from)?.outline;
    const { key } = reason;
    const reference =
      outline &&
      referrersIn(outline)
        .find(([, references]) => references.has(key))?.[1]
        .get(key);
    if (!reference) break;
    const message = reference.kind === 'file' ? `Requires ${reference.name}` : `Uses the class ${reference.name}`;
    steps.unshift({ file: reason.from, start: reference.span.start, end: reference.span.end, message });
  }
  return steps;
}
