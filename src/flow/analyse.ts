import type { Project } from '../index/project.ts';
import { parse } from '../syntax/parse.ts';
import { analyseFileCode } from './declarations/functions.ts';
import { Recording } from './recording.ts';
import type { FileFlow, LocalFlow } from './result.ts';
import { Codebase } from './symbols/codebase.ts';

/** A result holds its tree and is many times its size, so a revision keeps only its latest. */
const LATEST = new WeakMap<Project, FileFlow>();

/** Reuses the latest result, and so records no dependencies if it is this file's. */
export function analyseFile(project: Project, file: string): FileFlow {
  const latest = LATEST.get(project);
  return latest?.codebase.file === file ? latest : analyseFileAfresh(project, file);
}

/** For a result that is kept by what it looked up. */
export function analyseFileAfresh(project: Project, file: string): FileFlow {
  const flow = analyse(project, file);
  LATEST.set(project, flow);
  return flow;
}

/** Analyses the file's own code and the function around the offset, and skips all other bodies. */
export function analyseAt(project: Project, file: string, offset: number): LocalFlow {
  return analyse(project, file, offset);
}

function analyse(project: Project, file: string, focus?: number): Recording {
  const record = new Recording(new Codebase(project, file), project.tree(file) ?? parse(''), focus);
  analyseFileCode(record);
  return record;
}
