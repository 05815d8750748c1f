import type { Files } from '../base/files.ts';
import type { Finding, RelatedLocation } from '../base/finding.ts';
import type { Span } from '../base/span.ts';
import type { Task } from '../base/task.ts';
import type { Project } from '../index/project.ts';

export class KphpAnalysis {
  constructor(
    readonly files: Files,
    readonly stubsFolder: string,
  ) {}

  *update(_project: Project, _changed: ReadonlySet<string>): Task<ReadonlySet<string>> {
    yield;
    return new Set();
  }

  compiledFiles(): ReadonlySet<string> {
    return new Set();
  }

  findings(_file: string): readonly Finding[] {
    return [];
  }

  typeAt(_file: string, _offset: number): { span: Span; type: string; why: readonly RelatedLocation[] } | undefined {
    return undefined;
  }

  signatureAt(_file: string, _declarationStart: number): { params: readonly string[]; returns: string } | undefined {
    return undefined;
  }

  whyCompiled(_file: string): readonly RelatedLocation[] {
    return [];
  }
}
