import { InputError } from '../../base/input-error.ts';
import { matchesCode } from '../../rules/adoption/code-glob.ts';
import { ALL_RULES, type CatalogueEntry, exampleText, factsOf, summaryOf } from '../../rules/catalogue.ts';
import { nearestName } from '../../rules/support/fixes.ts';
import { defineCommand, EXIT, twoColumns } from '../command.ts';
import { type Painter, painterFor } from '../terminal.ts';

const LINE = /\S.{0,98}(?=\s|$)|\S+/g;

export const command = defineCommand({
  usage: 'explain [CODE]',
  description:
    "Says what a diagnostic code means, with an example and its cure. Without a code, or with a pattern such as 'php/unused-*', it lists the codes.",
  options: {},
  run(_values, [code = '*', ...others]): number {
    if (others.length > 0) throw new InputError('Expected one code; see kphp-ls explain --help');
    const found = findEntries(code);
    const paint = painterFor(process.stdout);
    const isList = code.includes('*') && code !== found[0]?.code;
    process.stdout.write(
      isList
        ? twoColumns(found.map((entry) => [entry.code, summaryOf(entry)]))
        : found.map((entry) => explanation(entry, paint)).join('\n'),
    );
    return EXIT.clean;
  },
});

/** The family may be left out: `undefined-class` finds `php/undefined-class`. */
function findEntries(code: string): CatalogueEntry[] {
  const found = ALL_RULES.filter(
    (entry) => matchesCode(code, entry.code) || matchesCode(entry.code, code) || entry.code.endsWith(`/${code}`),
  );
  if (found.length > 0) return found;
  const meant = nearestName(
    code,
    ALL_RULES.map((entry) => entry.code),
  );
  throw new InputError(
    `Unknown code "${code}"; ${meant ? `did you mean ${meant}?` : 'kphp-ls explain lists all codes'}`,
  );
}

function explanation(entry: CatalogueEntry, paint: Painter): string {
  const example = (title: string, text: string | undefined): string[] =>
    text === undefined ? [] : [`${title}\n${exampleText(text).replace(/^(?=.)/gm, '    ')}`];
  const paragraphs = [
    `${paint('bold', entry.code)}\n${factsOf(entry)}`,
    entry.explanation
      .split('\n')
      .map((line) => line.match(LINE)?.join('\n') ?? '')
      .join('\n'),
    ...example(paint('red', 'Reported:'), entry.bad),
    ...example(paint('green', 'Mended:'), entry.good),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}
