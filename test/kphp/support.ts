import { openFixture } from '../support/workspace.ts';

export function openKphp(text: string, kphp: object = {}) {
  const opened = openFixture(text, { dialect: 'kphp', kphp: { entries: ['index.php'], ...kphp } });
  const analysis = () => {
    const current = opened.workspace.kphp();
    if (!current) throw new Error('The fixture is not in the KPHP dialect');
    return current;
  };
  /** Without the PHP rules, which have tests of their own. */
  const kphpFindings = () => [...analysis().compiledFiles()].sort().flatMap((file) => analysis().findings(file));
  return { ...opened, analysis, kphpFindings };
}
