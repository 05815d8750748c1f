// What a file declares, and what each of its functions needs loaded: all that loading asks of a tree.
import type { Finding } from '../../base/finding.ts';
import { folderOf } from '../../base/paths.ts';
import type { Span } from '../../base/span.ts';
import { nameScopeAt, withoutLeadingBackslash } from '../../syntax/names.ts';
import type {
  ClassDeclaration,
  Comment,
  Expr,
  FunctionDeclaration,
  Include,
  MethodDeclaration,
  Name,
  Node,
  SourceFile,
  StaticCall,
  TypeHint,
} from '../../syntax/tree.ts';
import { forEachChild } from '../../syntax/walk.ts';
import { checkSource } from '../checks/source/all.ts';
import { findTag, tagsOf } from './doc-tags.ts';
import { classNamesIn } from './doc-types.ts';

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
  readonly traits: readonly Name[];
  /** Of the header, fields, constants and instance methods, all of which the compiler always reads. */
  readonly references: References;
  readonly staticMethods: ReadonlyMap<string, FunctionOutline<MethodDeclaration>>;
}

export interface ConstantOutline {
  readonly name: string;
  readonly nameSpan: Span;
  readonly value: Expr;
}

export interface Outline {
  readonly file: string;
  readonly tree: SourceFile;
  /** What the compiler's parser refuses; found here, while the new tree is still in the processor's cache. */
  readonly findings: readonly Finding[];
  /** Of the code outside functions. */
  readonly references: References;
  readonly functions: FunctionOutline[];
  readonly classes: ClassOutline[];
  readonly constants: ConstantOutline[];
  readonly foreignCalls: StaticCall[];
}

export function outlineOf(file: string, tree: SourceFile): Outline {
  const outline: Outline = {
    file,
    tree,
    findings: checkSource(file, tree),
    references: new Map(),
    functions: [],
    classes: [],
    constants: [],
    foreignCalls: [],
  };
  collect(outline, tree, outline.references);
  return outline;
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

function refer(references: References, kind: Reference['kind'], name: string, span: Span, method = ''): void {
  const key = kind === 'class' ? name : `${name} ${kind === 'staticMethod' ? `:${method}` : kind}`;
  if (!references.has(key)) references.set(key, { kind, name, method, span });
}

function referToClass(references: References, name: Node | undefined): void {
  if (name?.kind === 'name') refer(references, 'class', name.resolved, name);
}

function referToHint(references: References, hint: TypeHint | undefined): void {
  if (hint?.kind === 'nullableHint') referToHint(references, hint.type);
  else if (hint?.kind === 'unionHint') for (const type of hint.types) referToHint(references, type);
  else referToClass(references, hint);
}

/** The compiler loads the classes of `@param` and `@var`, but not those of `@return`. */
function referToDoc(tree: SourceFile, references: References, doc: Comment | undefined, tagName: string): void {
  if (!doc) return;
  for (const tag of tagsOf(doc)) {
    if (tag.name !== tagName) continue;
    for (const name of classNamesIn(tag, nameScopeAt(tree, doc.start))) refer(references, 'class', name, tag);
  }
}

function collect(outline: Outline, root: Node, references: References): void {
  const pending: Node[] = [];
  const push = (child: Node): void => {
    const { kind } = child;
    if (kind !== 'variable' && kind !== 'identifier' && kind !== 'string' && kind !== 'int' && kind !== 'name')
      pending.push(child);
  };
  note(outline, root, references);
  forEachChild(root, push);
  for (let index = 0; index < pending.length; index++) {
    const node = pending[index] as Node;
    const { kind } = node;
    if (kind === 'function') outline.functions.push(functionOutline(outline, node));
    else if (kind === 'class') addClass(outline, node);
    else {
      note(outline, node, references);
      forEachChild(node, push);
    }
  }
}

function note(outline: Outline, node: Node, references: References): void {
  const { tree } = outline;
  switch (node.kind) {
    case 'call': {
      if (node.callee.kind !== 'name') return;
      const name = globalName(node.callee);
      const [first, second] = node.args;
      refer(references, 'function', name, node);
      if (first?.value.kind !== 'string') return;
      if (name === 'call_user_func_array') refer(references, 'function', first.value.value, node);
      if (name === 'require_lib') refer(references, 'file', libraryPath(first.value.value), node);
      if (second && name.toLowerCase() === 'define') {
        outline.constants.push({ name: first.value.value, nameSpan: first.value, value: second.value });
      }
      return;
    }
    case 'staticCall':
      if (node.class.kind !== 'name' || node.name.kind !== 'identifier') return;
      refer(references, 'staticMethod', node.class.resolved, node, node.name.name);
      if (node.class.resolved === 'FFI' && ['cdef', 'load'].includes(node.name.name)) outline.foreignCalls.push(node);
      return;
    case 'new':
    case 'instanceof':
    case 'staticPropertyFetch':
    case 'classConstantFetch':
      referToClass(references, node.class);
      return;
    case 'catch':
      for (const name of node.classes) referToClass(references, name);
      return;
    case 'include':
      refer(references, 'file', includedPath(node, outline.file) ?? '', node);
      return;
    case 'constants':
      for (const { name, value } of node.items) outline.constants.push({ name: name.name, nameSpan: name, value });
      return;
    case 'function':
    case 'method':
      referToDoc(tree, references, node.doc, 'param');
      referToHint(references, node.returnType);
      for (const param of node.params) referToHint(references, param.type);
      return;
    case 'properties':
      referToDoc(tree, references, node.doc, 'var');
      referToHint(references, node.type);
      return;
    case 'expressionStatement':
    case 'foreach':
    case 'return':
    case 'if':
    case 'for':
    case 'while':
    case 'switch':
    case 'try':
    case 'echo':
    case 'static':
    case 'global':
    case 'emptyStatement':
      if (node.docs) for (const doc of node.docs) referToDoc(tree, references, doc, 'var');
      return;
    default:
  }
}

/** What `require_lib()` includes when the library is built from its source. */
export function libraryPath(library: string): string {
  return `${library}/php/index.php`;
}

function functionOutline<T extends FunctionDeclaration | MethodDeclaration>(
  outline: Outline,
  node: T,
): FunctionOutline<T> {
  const references: References = new Map();
  collect(outline, node, references);
  return { node, references, isForced: isForced(node.doc) };
}

export function isForced(doc: Comment | undefined): boolean {
  return (findTag(doc, 'kphp-required') ?? findTag(doc, 'kphp-lib-export')) !== undefined;
}

function addClass(outline: Outline, node: ClassDeclaration): void {
  if (node.qualifiedName === undefined) return;
  const references: References = new Map();
  const staticMethods = new Map<string, FunctionOutline<MethodDeclaration>>();
  const traits = node.members.flatMap((member) => (member.kind === 'traitUse' ? member.traits : []));
  for (const name of [node.parent, ...node.interfaces, ...traits]) referToClass(references, name);
  for (const member of node.members) {
    const isOnDemand =
      member.kind === 'method' && member.modifiers.isStatic && member.body && node.classKind !== 'trait';
    if (isOnDemand) staticMethods.set(member.name.name, functionOutline(outline, member));
    else collect(outline, member, references);
  }
  outline.classes.push({ name: node.qualifiedName, node, traits, references, staticMethods });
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
