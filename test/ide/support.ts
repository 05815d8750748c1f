import { applyEdits } from '../../src/base/span.ts';
import { openFixture, ROOT } from '../support/workspace.ts';

export const COMPOSER = '//- file: composer.json\n{"autoload": {"psr-4": {"App\\\\": "src/"}}}\n';
export const KPHP = { dialect: 'kphp', kphp: { entries: ['index.php'] } };

/** A fixture, with ways to say places and edits in its own terms. */
export function open(text, config = {}) {
  const opened = openFixture(text, config);
  const { workspace, fixture, cursor } = opened;
  const relative = (file) => file.slice(ROOT.length + 1);
  const read = (file) => workspace.store.read(file);

  /** The arguments of a feature at a cursor. */
  const at = (name = '') => [workspace, cursor(name).file, cursor(name).offset] as const;

  /** Each place as the name of the cursor at its start, or else as its file and text. */
  const marks = (places) =>
    places.map(({ file, start, end }) => {
      const found = [...fixture.cursors].find(([, each]) => each.file === relative(file) && each.offset === start);
      return found ? found[0] : `${relative(file)}: ${read(file).slice(start, end)}`;
    });

  /** The new texts of the files that the edits change. */
  const edited = (edits) =>
    Object.fromEntries(
      [...new Set(edits.map(({ file }) => file))].map((file) => [
        relative(file),
        applyEdits(
          read(file),
          edits.filter((edit) => edit.file === file),
        ),
      ]),
    );

  return { ...opened, at, marks, edited, relative, read };
}
