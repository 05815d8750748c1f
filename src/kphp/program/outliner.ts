import type { Span } from '../../base/span.ts';
import { traitsOf } from '../../syntax/declared-names.ts';
import { nameScopeAt } from '../../syntax/names.ts';
import type {
  Call,
  ClassDeclaration,
  Comment,
  FunctionDeclaration,
  MethodDeclaration,
  Node,
  SourceFile,
  TypeHint,
} from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import { SourceChecker } from '../checks/source/all.ts';
import { docsOf, tagsOf } from './doc-tags.ts';
import { classNamesIn } from './doc-types.ts';
import {
  type FunctionOutline,
  globalName,
  includedPath,
  isForced,
  libraryPath,
  type Outline,
  type Reference,
  type References,
} from './outline.ts';

/** Gives all files the same copy of each reference's key, which makes the loader's many look-ups of them fast. */
export class ReferenceKeys {
  private readonly byKind: Record<Reference['kind'], Map<string, string>> = {
    file: new Map(),
    class: new Map(),
    function: new Map(),
    staticMethod: new Map(),
  };

  of(kind: Reference['kind'], name: string, method: string): string {
    const fullName = method === '' ? name : `${name}::${method}`;
    let key = this.byKind[kind].get(fullName);
    if (key === undefined) {
      key = kind === 'class' ? name : `${fullName} ${kind}`;
      this.byKind[kind].set(fullName, key);
    }
    return key;
  }
}

/** One walk also runs the source checks, while the new tree is still in the processor's cache. */
export function outlineOf(file: string, tree: SourceFile, keys: ReferenceKeys): Outline {
  const ancestors: Node[] = [];
  const checker = new SourceChecker(file, tree, ancestors);
  const outline: Outline = {
    file,
    tree,
    findings: checker.findings,
    references: new Map(),
    functions: [],
    classes: [],
    constants: [],
    foreignCalls: [],
  };
  const outliner = new Outliner(outline, ancestors, keys);
  walk(tree, (node, parent) => {
    while (ancestors.length > 0 && ancestors[ancestors.length - 1] !== parent) ancestors.pop();
    checker.check(node);
    ancestors.push(node);
    outliner.note(node);
  });
  return outline;
}

/** A part of a file that is loaded as a whole. */
interface Part {
  readonly node: Node;
  /** The index of its node in the path. */
  readonly depth: number;
  readonly references: References;
  /** Set for a class whose static methods are read only once they are called. */
  readonly staticMethods?: Map<string, FunctionOutline<MethodDeclaration>>;
  readonly outer: Part | undefined;
}

class Outliner {
  private innermost: Part;

  constructor(
    private readonly outline: Outline,
    /** From the file down to the node that is being noted. */
    private readonly path: readonly Node[],
    private readonly keys: ReferenceKeys,
  ) {
    this.innermost = { node: outline.tree, depth: 0, references: outline.references, outer: undefined };
  }

  note(node: Node): void {
    switch (node.kind) {
      case 'variable':
      case 'identifier':
        return;
      case 'call':
        this.noteCall(node);
        return;
      case 'staticCall':
        if (node.class.kind !== 'name' || node.name.kind !== 'identifier') return;
        this.refer('staticMethod', node.class.resolved, node, node.name.name);
        if (node.class.resolved === 'FFI' && ['cdef', 'load'].includes(node.name.name))
          this.outline.foreignCalls.push(node);
        return;
      case 'new':
      case 'instanceof':
      case 'staticPropertyFetch':
      case 'classConstantFetch':
        this.referToClass(node.class);
        return;
      case 'catch':
        for (const name of node.classes) this.referToClass(name);
        return;
      case 'include':
        this.refer('file', includedPath(node, this.outline.file) ?? '', node);
        return;
      case 'constants':
        for (const { name, value } of node.items)
          this.outline.constants.push({ name: name.name, nameSpan: name, value });
        return;
      case 'class':
        this.noteClass(node);
        return;
      case 'function':
      case 'method':
        this.noteFunction(node);
        return;
      case 'properties':
        this.referToDoc(node.doc, 'var');
        this.referToHint(node.type);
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
        for (const doc of docsOf(node)) this.referToDoc(doc, 'var');
        return;
      default:
    }
  }

  /** The one that the walk is in. */
  private get part(): Part {
    let part = this.innermost;
    while (part.outer && this.path[part.depth] !== part.node) part = part.outer;
    this.innermost = part;
    return part;
  }

  private open(node: Node, staticMethods?: Part['staticMethods']): References {
    const references: References = new Map();
    this.innermost = { node, depth: this.path.length - 1, references, staticMethods, outer: this.part };
    return references;
  }

  private noteCall(node: Call): void {
    if (node.callee.kind !== 'name') return;
    const name = globalName(node.callee);
    this.refer('function', name, node);
    const first = node.args[0]?.value;
    const second = node.args[1]?.value;
    if (first?.kind !== 'string') return;
    if (name === 'call_user_func_array') this.refer('function', first.value, node);
    if (name === 'require_lib') this.refer('file', libraryPath(first.value), node);
    if (second && name.toLowerCase() === 'define')
      this.outline.constants.push({ name: first.value, nameSpan: first, value: second });
  }

  private noteClass(node: ClassDeclaration): void {
    const staticMethods = new Map<string, FunctionOutline<MethodDeclaration>>();
    const references = this.open(node, node.classKind === 'trait' ? undefined : staticMethods);
    for (const name of [node.parent, ...node.interfaces, ...traitsOf(node)]) this.referToClass(name);
    if (node.qualifiedName !== undefined)
      this.outline.classes.push({ name: node.qualifiedName, node, references, staticMethods });
  }

  private noteFunction(node: FunctionDeclaration | MethodDeclaration): void {
    if (node.kind === 'function') this.outline.functions.push(this.openFunction(node));
    else if (node.modifiers.isStatic && node.body)
      this.part.staticMethods?.set(node.name.name, this.openFunction(node));
    this.referToDoc(node.doc, 'param');
    this.referToHint(node.returnType);
    for (const param of node.params) this.referToHint(param.type);
  }

  private openFunction<T extends FunctionDeclaration | MethodDeclaration>(node: T): FunctionOutline<T> {
    return { node, references: this.open(node), isForced: isForced(node.doc) };
  }

  private refer(kind: Reference['kind'], name: string, span: Span, method = ''): void {
    const { references } = this.part;
    const key = this.keys.of(kind, name, method);
    if (!references.has(key)) references.set(key, { kind, name, method, span });
  }

  private referToClass(name: Node | undefined): void {
    if (name?.kind === 'name') this.refer('class', name.resolved, name);
  }

  private referToHint(hint: TypeHint | undefined): void {
    if (hint?.kind === 'nullableHint') this.referToHint(hint.type);
    else if (hint?.kind === 'unionHint') for (const type of hint.types) this.referToHint(type);
    else this.referToClass(hint);
  }

  /** The compiler loads the classes of `@param` and `@var`, but not those of `@return`. */
  private referToDoc(doc: Comment | undefined, tagName: string): void {
    for (const tag of tagsOf(doc)) {
      if (tag.name !== tagName) continue;
      for (const name of classNamesIn(tag, nameScopeAt(this.outline.tree, tag.start))) this.refer('class', name, tag);
    }
  }
}
