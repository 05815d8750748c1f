import assert from 'node:assert/strict';
import { toInternalPath } from '../../src/session/disk/native-path.ts';
import { Workspace } from '../../src/session/workspace.ts';
import { parseFixture } from './fixture.ts';

/** No such folder exists: all its files are unsaved ones. */
export const ROOT = toInternalPath('/kphp-ls-fixture');

/** An in-memory project. The workspace serves as the context of editor features. */
export function openFixture(text: string, config: object = {}) {
  const fixture = parseFixture(text);
  const path = (name = 'index.php') => `${ROOT}/${name}`;
  const workspace = new Workspace({
    root: ROOT,
    layer: { source: 'The fixture', value: { ...config, ...fixture.config } },
  });
  for (const [name, content] of fixture.files) workspace.setFile(path(name), content);
  assert.deepEqual(workspace.configProblems, []);
  const cursor = (name = '') => {
    const found = fixture.cursors.get(name);
    assert.ok(found, `the fixture has no cursor named "${name}"`);
    return { file: path(found.file), offset: found.offset };
  };
  const findings = () => workspace.reportedFiles().flatMap((file) => workspace.findings(file));
  return { workspace, fixture, path, cursor, findings };
}
