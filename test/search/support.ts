import { finish } from '../../src/base/task.ts';
import { Rewriter } from '../../src/search/rewrite/rewrite.ts';
import { compileTemplate } from '../../src/search/rewrite/template.ts';
import { compileQuery, type SearchRequest, search, searchFile } from '../../src/search/search.ts';
import { openFixture } from '../support/workspace.ts';

type Request = string | SearchRequest;

function open(code: string, request: Request) {
  const { workspace, path } = openFixture('<?php', { dialect: 'php' });
  workspace.setFile(path(), `<?php ${code}`);
  return {
    project: workspace.project,
    file: path(),
    asked: typeof request === 'string' ? { pattern: request } : request,
  };
}

export function matchesIn(code: string, request: Request) {
  const { project, asked } = open(code, request);
  return finish(search(project, asked)).matches;
}

export function textsIn(code: string, request: Request): string[] {
  return matchesIn(code, request).map(({ text }) => text);
}

export function rewritten(code: string, pattern: string, replacement: string) {
  const { project, file, asked } = open(code, pattern);
  const query = compileQuery(asked);
  const found = searchFile(project, file, query);
  if (!found) throw new Error(`${pattern} is not in ${code}`);
  const result = new Rewriter(found.tree, compileTemplate('template', replacement, query.pattern)).rewrite(
    found.matches,
  );
  return { ...result, text: result.text.slice('<?php '.length) };
}
