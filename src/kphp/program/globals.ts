import { nameScopeAt } from '../../syntax/names.ts';
import type { Node, SourceFile, Statement } from '../../syntax/tree.ts';
import { forEachChild } from '../../syntax/walk.ts';
import { Cell } from '../inference/graph.ts';
import { MIXED, UNKNOWN } from '../lattice/type.ts';
import { Cached, NamedSources } from '../tracking.ts';
import { docsOf, type KphpTag, tagsOf } from './doc-tags.ts';
import { readTypedTag, resolveType } from './doc-types.ts';
import { sameImports } from './linker.ts';
import type { Outline } from './outline.ts';
import type { Program } from './program.ts';

export const SUPERGLOBALS: ReadonlySet<string> = new Set([
  '_SERVER',
  '_GET',
  '_POST',
  '_ENV',
  '_FILES',
  '_COOKIE',
  '_REQUEST',
]);

function isBuiltinGlobal(name: string): boolean {
  return SUPERGLOBALS.has(name) || name === 'argc' || name === 'argv';
}

interface GlobalDoc {
  readonly tree: SourceFile;
  readonly tag: KphpTag;
}

/** The cells of global variables. A `@var` for one, in any file, declares it for the whole program. */
export class Globals {
  private readonly cells = new Map<string, Cached<Cell>>();
  /** By the global's key, then by file. */
  private readonly docs = new Map<string, Map<string, GlobalDoc>>();
  private sources: NamedSources | undefined;

  constructor(private readonly program: Program) {}

  cellOf(name: string, from: string): Cell {
    const key = this.keyOf(name, from);
    let cell = this.cells.get(key);
    if (!cell) {
      cell = new Cached(this.program.tracker, () => this.create(name, key));
      this.cells.set(key, cell);
    }
    return cell.get();
  }

  set(file: string, old: Outline | undefined, fresh: Outline | undefined): void {
    const before = old ? documentedGlobals(old.tree) : new Map<string, GlobalDoc>();
    const after = fresh ? documentedGlobals(fresh.tree) : new Map<string, GlobalDoc>();
    for (const name of new Set([...before.keys(), ...after.keys()])) {
      const key = this.keyOf(name, file);
      const [was, is] = [before.get(name), after.get(name)];
      const byFile = this.docs.get(key) ?? new Map<string, GlobalDoc>();
      this.docs.set(key, byFile);
      if (is) byFile.set(file, is);
      else byFile.delete(file);
      if (!was || !is || was.tag.value !== is.tag.value || !sameImports(was.tree, is.tree)) this.sources?.change(key);
    }
  }

  /** Separate scripts do not share their variables, and we cannot tell which files make one program. */
  private keyOf(name: string, from: string): string {
    return this.program.isSingleProgram || isBuiltinGlobal(name) ? name : `${name} ${from}`;
  }

  private create(name: string, key: string): Cell {
    const { program } = this;
    if (isBuiltinGlobal(name)) return new Cell('global', name, undefined, MIXED);
    this.sources ??= new NamedSources(program.tracker);
    this.sources.read(key);
    const [first] = [...(this.docs.get(key) ?? [])].sort(([a], [b]) => (a < b ? -1 : 1));
    if (!first) return new Cell('global', name, undefined, undefined);
    const [file, { tree, tag }] = first;
    const names = nameScopeAt(tree, tag.start);
    const { type } = readTypedTag(tag, names);
    const scope = { program, file, text: tree.text, names, owner: undefined, context: undefined };
    return new Cell('global', name, undefined, type ? resolveType(type, scope) : UNKNOWN);
  }
}

/** A `@var` that names no variable is about the one with which its statement starts. */
export function leadingVariable(tree: SourceFile, statement: Statement): string | undefined {
  return /^\$([\w\u0080-\uffff]+)/.exec(tree.text.slice(statement.start, statement.start + 128))?.[1];
}

const HOLDS_STATEMENTS = /^(?:file|namespace|block|if|ifBranch|while|doWhile|for|foreach|switch|switchCase|try|catch)$/;

function documentedGlobals(tree: SourceFile): Map<string, GlobalDoc> {
  const found = new Map<string, GlobalDoc>();
  const hasGlobalStatements = tree.text.includes('global');
  /** `imported` has the names in a function's `global` statements; outside functions, all names are global. */
  const visit = (node: Node, imported: Set<string> | undefined): void => {
    for (const each of node.kind === 'global' ? node.variables : [])
      if (each.kind === 'variable') imported?.add(each.name);
    for (const doc of imported?.size === 0 ? [] : docsOf(node)) {
      for (const tag of tagsOf(doc).filter(({ name }) => name === 'var')) {
        const name =
          readTypedTag(tag, nameScopeAt(tree, tag.start)).variable ?? leadingVariable(tree, node as Statement);
        if (name !== undefined && !found.has(name) && imported?.has(name) !== false) found.set(name, { tree, tag });
      }
    }
    if (HOLDS_STATEMENTS.test(node.kind) || (hasGlobalStatements && node.kind === 'class'))
      forEachChild(node, (child) => visit(child, imported));
    else if (hasGlobalStatements && (node.kind === 'function' || node.kind === 'method') && node.body)
      visit(node.body, new Set());
  };
  visit(tree, undefined);
  return found;
}
