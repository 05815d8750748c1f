import type { Project } from '../index/project.ts';
import type { FileFlow, LocalFlow } from './result.ts';

export declare function analyseFile(project: Project, file: string): FileFlow;

/** Analyses only the named function around the offset, or else the file's own code. */
export declare function analyseAt(project: Project, file: string, offset: number): LocalFlow;
