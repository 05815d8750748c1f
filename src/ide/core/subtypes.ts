// The way down the hierarchy, which the index does not keep: a text search narrows the files, symbols confirm.
import type { Task } from '../../base/task.ts';
import type { ClassInfo, FactKind, Project } from '../../index/project.ts';
import type { ClassSymbol } from '../../index/symbols.ts';
import { shortName } from '../../syntax/names.ts';

type FilesByWord = ReadonlyMap<string, readonly string[]>;

/** A list of supertypes or traits, or an import that may rename one. Comments may stand between the names. */
const CLAUSE =
  /\b(?:extends|implements|use)\b(?:[\s\w\\,\u0080-\uffff]+|\/\*[\s\S]{0,400}?\*\/|(?:\/\/|#).*|(?<=\\)\{)*/gi;
const WORD = /[\w\u0080-\uffff]+(?![\w\\\u0080-\uffff])/g;

/** Kept as one string, which holds on to no part of the file's text. */
const CLAUSE_WORDS: FactKind<string> = {
  name: 'supertype words',
  compute(project: Project, file: string): string {
    const clauses = project.files.read(file)?.match(CLAUSE)?.join(' ') ?? '';
    return [...new Set(clauses.toLowerCase().match(WORD))].join(' ');
  },
  fingerprint: (words) => words,
};

const userIndexes = new WeakMap<Project, FilesByWord>();
const wholeIndexes = new WeakMap<Project, FilesByWord>();

/** What extends, implements or uses the class directly. */
export function* directSubtypes(project: Project, info: ClassInfo): Task<ClassInfo[]> {
  if (info.symbol.isFinal || info.symbol.isAnonymous) return [];
  // Installed packages do not build on the project's own classes.
  const index = yield* indexOf(project, project.originOf(info.symbol.file) !== 'user');
  const words = namesOf(project, info).map((name) => shortName(name).toLowerCase());
  const found: ClassInfo[] = [];
  for (const file of new Set(words.flatMap((word) => index.get(word) ?? []))) {
    for (const symbol of project.symbols(file).classes) {
      const candidate = mentions(symbol, words) ? project.findClass(symbol.name, file) : undefined;
      const supertypes = candidate ? [candidate.parent, ...candidate.interfaces, ...candidate.traits] : [];
      if (candidate && supertypes.some((supertype) => supertype?.name === info.name)) found.push(candidate);
    }
    yield;
  }
  return found;
}

/** At any depth, nearest first. */
export function* allSubtypes(project: Project, info: ClassInfo): Task<ClassInfo[]> {
  const reached = new Set([info]);
  for (const each of reached) for (const subtype of yield* directSubtypes(project, each)) reached.add(subtype);
  return [...reached].slice(1);
}

/** The class's own name, and the aliases that its file gives it. */
export function namesOf(project: Project, { name, symbol }: ClassInfo): string[] {
  const aliases = symbol.builtin ? [] : project.symbols(symbol.file).classAliases;
  return [name, ...aliases.filter(({ target }) => target === name).map((alias) => alias.name)];
}

function mentions({ parent, interfaces, traits }: ClassSymbol, words: readonly string[]): boolean {
  return [parent, ...interfaces, ...traits].some((each) => each && words.includes(shortName(each.name).toLowerCase()));
}

function* indexOf(project: Project, withVendor: boolean): Task<FilesByWord> {
  const indexes = withVendor ? wholeIndexes : userIndexes;
  const known = indexes.get(project);
  if (known) return known;
  const index = new Map<string, string[]>();
  for (const file of withVendor ? project.allFiles() : project.userFiles()) {
    for (const word of project.fact(CLAUSE_WORDS, file, '').split(' ')) {
      const files = index.get(word);
      if (files) files.push(file);
      else index.set(word, [file]);
    }
    yield;
  }
  indexes.set(project, index);
  return index;
}
