// What a file declares, and what each of its functions needs loaded: all that loading asks of a tree.
import type { Finding } from '../../base/finding.ts';
import { folderOf } from '../../base/paths.ts';
import type { Span } from '../../base/span.ts';
import { withoutLeadingBackslash } from '../../syntax/names.ts';
import type {
  ClassDeclaration,
  Comment,
  Expr,
  FunctionDeclaration,
  Include,
  MethodDeclaration,
  Name,
  SourceFile,
  StaticCall,
} from '../../syntax/tree.ts';
import { findTag } from './doc-tags.ts';

export interface Reference {
  readonly kind: 'file' | 'class' | 'function' | 'staticMethod';
  /** A path as written, a function, or a class, which may be `self`, `static` or `parent`. */
  readonly name: string;
  readonly method: string;
  readonly span: Span;
}

/** Each name once, by a key that leaves out its place. */
export type References = Map<string, Reference>;

export interface FunctionOutline<Declaration = FunctionDeclaration> {
  readonly node: Declaration;
  readonly references: References;
  /** It has `@kphp-required`, so the compiler reads it though nothing names it. */
  readonly isForced: boolean;
}

export interface ClassOutline {
  readonly name: string;
  readonly node: ClassDeclaration;
  /** Of the header, fields, constants and instance methods, all of which the compiler always reads. */
  readonly references: References;
  readonly staticMethods: ReadonlyMap<string, FunctionOutline<MethodDeclaration>>;
}

interface ConstantOutline {
  readonly name: string;
  readonly nameSpan: Span;
  readonly value: Expr;
}

export interface Outline {
  readonly file: string;
  readonly tree: SourceFile;
  /** What the compiler's parser refuses. */
  readonly findings: readonly Finding[];
  /** Of the code outside functions. */
  readonly references: References;
  readonly functions: FunctionOutline[];
  readonly classes: ClassOutline[];
  readonly constants: ConstantOutline[];
  readonly foreignCalls: StaticCall[];
}

/** KPHP has one namespace for all functions and constants, and matches their names by case. */
export function globalName({ text }: Name): string {
  return withoutLeadingBackslash(text);
}

/** The compiler reads only string literals, `__DIR__`, `__FILE__` and `dirname()` of those, joined with dots. */
export function includedPath({ operand }: Include, file: string): string | undefined {
  let path = '';
  const pending = [operand];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (part.kind === 'binary' && part.operator === '.') {
      pending.push(part.right, part.left);
      continue;
    }
    const isDirname = part.kind === 'call' && part.callee.kind === 'name' && globalName(part.callee) === 'dirname';
    const inner = part.kind === 'call' && isDirname && part.args.length === 1 ? part.args[0]?.value : part;
    const text = inner && pathPart(inner, file);
    if (!text) return undefined;
    path += isDirname ? folderOf(text) : text;
  }
  return path;
}

function pathPart(part: Expr, file: string): string | undefined {
  if (part.kind === 'string') return part.value;
  if (part.kind !== 'magicConstant') return undefined;
  if (part.name === '__DIR__') return folderOf(file);
  return part.name === '__FILE__' ? file : undefined;
}

/** What `require_lib()` includes when the library is built from its source. */
export function libraryPath(library: string): string {
  return `${library}/php/index.php`;
}

export function isForced(doc: Comment | undefined): boolean {
  return (findTag(doc, 'kphp-required') ?? findTag(doc, 'kphp-lib-export')) !== undefined;
}

/** The references that only one version of a file has; undefined if they differ in what they declare. */
export function changedReferences(
  old: Outline,
  fresh: Outline,
): [key: string, Reference, isAdded: boolean][] | undefined {
  const [before, after] = [referrersIn(old), referrersIn(fresh)];
  if (before.length !== after.length || before.some(([name], index) => name !== after[index]?.[0])) return undefined;
  return before.flatMap(([, was], index) => {
    const is = after[index]?.[1] ?? was;
    const only = (own: References, other: References, isAdded: boolean): [string, Reference, boolean][] =>
      [...own].filter(([key]) => !other.has(key)).map(([key, reference]) => [key, reference, isAdded]);
    return [...only(was, is, false), ...only(is, was, true)];
  });
}

/** Each part of a file that is loaded as a whole, with all that decides when it is. */
export function referrersIn({ references, functions, classes }: Outline): [identity: string, References][] {
  const ofFunction = (each: FunctionOutline<FunctionDeclaration | MethodDeclaration>): [string, References] => [
    `${each.node.kind} ${each.node.name.name} ${each.isForced}`,
    each.references,
  ];
  return [
    ['', references],
    ...functions.map(ofFunction),
    ...classes.flatMap((each): [string, References][] => [
      [`class ${each.name} ${each.node.parent?.resolved}`, each.references],
      ...[...each.staticMethods.values()].map(ofFunction),
    ]),
  ];
}
