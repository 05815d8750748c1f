import { ALL_RULES, type CatalogueEntry, exampleText, factsOf, summaryOf } from '../../src/rules/catalogue.ts';

const INTRODUCTION = `# Rules

<!-- Generated from the rules' own text by \`npm run docs\`. -->

Every diagnostic code, with an example that gives it and the same code mended. \`kphp-ls explain CODE\` prints the same
text. The severity is the usual one; a rule's text says when a finding is milder. [Adoption](adoption.md) covers levels,
changing a severity, suppression comments and the baseline.`;

export function rulesPage(): string {
  const table = ['| Code | Severity | Level | Summary |', '|---|---|---|---|', ...ALL_RULES.map(row)].join('\n');
  return `${[INTRODUCTION, table, ...ALL_RULES.map(section)].join('\n\n')}\n`;
}

function row(entry: CatalogueEntry): string {
  const { code, severity, level = 0 } = entry;
  const anchor = code.replace(/[^\w-]/g, '');
  return `| [\`${code}\`](#${anchor}) | ${severity} | ${level} | ${summaryOf(entry).replaceAll('|', '\\|')} |`;
}

function section(entry: CatalogueEntry): string {
  const example = (title: string, text: string | undefined): string[] =>
    text === undefined ? [] : [`${title}:\n\n\`\`\`php\n${exampleText(text)}\n\`\`\``];
  const { code, explanation, bad, good } = entry;
  return [`## \`${code}\``, explanation, factsOf(entry), ...example('Reported', bad), ...example('Mended', good)].join(
    '\n\n',
  );
}
