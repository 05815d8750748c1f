import { analyseAt, analyseFile } from '../../flow/analyse.ts';
import type { FileFlow } from '../../flow/result.ts';
import { Codebase } from '../../flow/symbols/codebase.ts';
import type { ClassInfo, Project } from '../../index/project.ts';
import type { Node, SourceFile } from '../../syntax/tree.ts';
import type { IdeContext } from '../context.ts';
import { enclosingClass, ownersOf, type Site } from './site.ts';

/** Each function's analysis repeats that of the file's own code, so past this many the whole file is cheaper. */
const MAX_SINGLE_FUNCTIONS = 12;

/** One file at one revision, with as much of its flow as has been needed so far. */
export class Document {
  readonly project: Project;
  readonly text: string;
  readonly codebase: Codebase;
  private readonly flowsByFunction = new Map<Node, FileFlow>();
  private wholeFlow: FileFlow | undefined;

  constructor(
    readonly context: IdeContext,
    readonly file: string,
    readonly tree: SourceFile,
  ) {
    this.project = context.project;
    this.text = tree.text;
    this.codebase = new Codebase(this.project, file);
  }

  /** For features that read most of the file; `flowAt` answers from it afterwards. */
  flow(): FileFlow {
    this.wholeFlow ??= analyseFile(this.project, this.file);
    return this.wholeFlow;
  }

  flowAt(site: Site): FileFlow {
    if (this.wholeFlow) return this.wholeFlow;
    const named = [...ownersOf(site)].find(({ node }) => node.kind !== 'closure' && node.kind !== 'arrowFunction');
    const unit = named?.node ?? this.tree;
    let flow = this.flowsByFunction.get(unit);
    if (!flow) {
      if (this.flowsByFunction.size === MAX_SINGLE_FUNCTIONS) return this.flow();
      flow = analyseAt(this.project, this.file, site.node.start);
      this.flowsByFunction.set(unit, flow);
    }
    return flow;
  }

  classAround(site: Site): ClassInfo | undefined {
    const declaration = enclosingClass(site);
    return declaration && this.project.classAt(this.file, declaration);
  }

  /** Takes a resolved name, which may be `self`, `static` or `parent`. */
  findClass(name: string, site: Site): ClassInfo | undefined {
    if (name === 'self' || name === 'static') return this.classAround(site);
    return name === 'parent' ? this.classAround(site)?.parent : this.project.findClass(name, this.file);
  }
}

/** An editor follows each edit with several requests about the same file, and they share its flow. */
const lastOpened = new WeakMap<Project, Document>();

/** Undefined if there is no such readable file. */
export function openDocument(context: IdeContext, file: string): Document | undefined {
  const { project } = context;
  const tree = project.tree(file);
  if (!tree) return undefined;
  const last = lastOpened.get(project);
  if (last?.tree === tree) return last;
  const document = new Document(context, file, tree);
  lastOpened.set(project, document);
  return document;
}
