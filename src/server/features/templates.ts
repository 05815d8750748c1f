import { isInHtml } from '../../ide/embedded/html-spans.ts';
import type { SourceFile } from '../../syntax/tree.ts';
import type { FileQuery } from '../requests.ts';

export function loadMarkup(): Promise<typeof import('../../ide/embedded/markup.ts')> {
  return import('../../ide/embedded/markup.ts');
}

/** The file's tree, if the cursor is outside the PHP tags and HTML support is on. */
export function templateAt({ context, file, settings }: FileQuery, offset: number): SourceFile | undefined {
  const tree = settings.html.enable ? context.project.tree(file) : undefined;
  return tree && isInHtml(tree, offset) ? tree : undefined;
}
