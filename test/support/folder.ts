import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { TestContext } from 'node:test';
import { fileURLToPath } from 'node:url';
import { toInternalPath } from '../../src/session/disk/native-path.ts';

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));
export const COMMAND = path.join(REPOSITORY, 'dist/kphp-ls.js');

export function writeFiles(root: string, files: Record<string, string | Buffer>): void {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content);
  }
}

/** A real folder with these files, removed when the test ends. */
export function temporaryFolder(
  context: Pick<TestContext, 'after'>,
  files: Record<string, string | Buffer> = {},
): string {
  const root = toInternalPath(fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'kphp-ls-'))));
  context.after(() => fs.rmSync(root, { recursive: true, force: true }));
  writeFiles(root, files);
  return root;
}

/** Runs the built command. */
export function runCommand(cwd: string, args: string[], input?: string | Buffer) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], { cwd, input, encoding: 'utf8' });
  return { status, stdout, stderr };
}
