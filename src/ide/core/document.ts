import { touches } from '../../base/span.ts';
import { analyseAt, analyseFile } from '../../flow/analyse.ts';
import type { FileFlow, LocalFlow } from '../../flow/result.ts';
import { Codebase } from '../../flow/symbols/codebase.ts';
import type { ClassInfo, Project } from '../../index/project.ts';
import { parse } from '../../syntax/parse.ts';
import type { Node, SourceFile } from '../../syntax/tree.ts';
import type { IdeContext } from '../context.ts';
import { enclosingClass, ownersOf, type Site, siteAt } from './site.ts';

/** Each function's analysis repeats that of the file's own code, so past this many the whole file is cheaper. */
const MAX_SINGLE_FUNCTIONS = 12;

/** One file at one revision, with as much of its flow as has been needed so far. */
export class Document {
  readonly project: Project;
  readonly text: string;
  readonly codebase: Codebase;
  private readonly flowsByFunction = new Map<Node, FileFlow>();
  private local: { readonly offset: number; readonly flow: LocalFlow } | undefined;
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
    const unit = this.unitOf(site);
    let flow = this.flowsByFunction.get(unit);
    if (!flow) {
      if (this.flowsByFunction.size >= MAX_SINGLE_FUNCTIONS) return this.flow();
      flow = analyseAt(this.project, this.file, site.node.start);
      this.flowsByFunction.set(unit, flow);
    }
    return flow;
  }

  /** With the variables at an offset. Ask for it before `flowAt`, which then reuses it. */
  localFlow(offset: number): LocalFlow {
    if (this.local?.offset !== offset) {
      this.local = { offset, flow: analyseAt(this.project, this.file, offset) };
      this.flowsByFunction.set(this.unitOf(siteAt(this.tree, offset)), this.local.flow);
    }
    return this.local.flow;
  }

  /** Inside `#ifndef KPHP`. */
  isHiddenFromKphp(offset: number): boolean {
    return this.tree.phpOnlyRegions.some((region) => touches(region, offset));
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

  /** A closure is analysed with the code around it. */
  private unitOf(site: Site): Node {
    const named = [...ownersOf(site)].find(({ node }) => node.kind !== 'closure' && node.kind !== 'arrowFunction');
    return named?.node ?? this.tree;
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
  // One revision may come with two contexts: without the KPHP analysis while that starts, and with it afterwards.
  if (last?.tree === tree && last.context === context) return last;
  const document = new Document(context, file, tree);
  lastOpened.set(project, document);
  return document;
}

/**
 * Skips the bodies of the functions in which the pattern has no match, and keeps the tree out of the project's cache.
 * Names can be looked up in it, but the flow knows none of its nodes.
 */
export function skimDocument(context: IdeContext, file: string, text: string, pattern: RegExp): Document {
  const skipBody = (start: number, end: number): boolean => text.slice(start, end).search(pattern) < 0;
  return new Document(context, file, parse(text, { skipBody }));
}
