// Every code that can be reported, for `kphp-ls explain` and the manual.
import type { RuleInfo } from '../base/finding.ts';
import { KPHP_RULES } from '../kphp/codes.ts';
import { SYNTAX_RULES } from '../syntax/codes.ts';
import { PHP_RULES } from './registry.ts';
import type { Level } from './rule.ts';

/** A few codes are about the file's bytes or the analyser itself, and no PHP text is an example of them. */
export interface CatalogueEntry extends Omit<RuleInfo, 'bad' | 'good'>, Partial<Pick<RuleInfo, 'bad' | 'good'>> {
  readonly level?: Level;
  readonly underKphp?: 'kept' | 'dropped';
}

const OTHER_CODES: readonly CatalogueEntry[] = [
  {
    code: 'syntax/utf-16',
    severity: 'error',
    explanation:
      'The file is saved as UTF-16, which PHP cannot run. It would print the source instead. Save it as UTF-8.',
  },
  {
    code: 'syntax/unreadable-file',
    severity: 'error',
    explanation:
      'The file exists, but cannot be read. The message gives the cause. Mend its permissions, or list it in `exclude`.',
  },
  {
    code: 'syntax/composer-json',
    severity: 'warning',
    explanation:
      "The project's `composer.json` is not valid JSON, so its PHP version and autoload rules are not used. Composer refuses it too; it takes neither comments nor trailing commas.",
  },
  {
    code: 'syntax/kphp-ls-json',
    severity: 'error',
    explanation:
      '`kphp-ls.json` is not valid JSON, or has a wrong key or value. An editor shows this on the file and goes on with the valid settings; `check` stops with the same message.',
  },
  {
    code: 'custom/*',
    severity: 'warning',
    explanation:
      "Code matches one of the project's own structural rules. The `customRules` setting gives each its name, pattern, message and severity.",
  },
  {
    code: 'dump-type',
    severity: 'info',
    explanation:
      "A call of `\\PHPStan\\dumpType()` shows the inferred type of its argument, in PHPStan's notation. Remove the call before running the code.",
    bad: '$count = count($_GET);\n\\PHPStan\\dumpType($count);',
    good: '$count = count($_GET);',
  },
  {
    code: 'internal-error',
    severity: 'warning',
    explanation:
      'The analyser failed in one rule or file, so findings may be missing there. The rest of the analysis goes on. This is a bug in the analyser, not in the analysed code.',
  },
];

const FAMILIES = ['syntax/', 'php/', 'kphp/', 'performance/', 'custom/', ''];

function familyOf({ code }: CatalogueEntry): number {
  return FAMILIES.findIndex((prefix) => code.startsWith(prefix));
}

/** By family, then by code. */
export const ALL_RULES: readonly CatalogueEntry[] = [...SYNTAX_RULES, ...PHP_RULES, ...KPHP_RULES, ...OTHER_CODES].sort(
  (a, b) => familyOf(a) - familyOf(b) || (a.code < b.code ? -1 : 1),
);

export function summaryOf({ explanation }: CatalogueEntry): string {
  return /^(?:`[^`]*`|[^`])*?\.(?=\s|$)/.exec(explanation)?.[0] ?? explanation;
}

/** Its severity, level and behaviour under KPHP, as one sentence each. */
export function factsOf({ severity, level = 0, underKphp }: CatalogueEntry): string {
  const when = level === 0 ? '' : `, from level ${level}`;
  const inKphp = underKphp === 'dropped' ? ' Not reported in code that KPHP compiles.' : '';
  return `Severity: ${severity}${when}.${inKphp}`;
}

/** An example as a reader sees it, with its settings and file names as plain comments. */
export function exampleText(example: string): string {
  return example
    .replace(/^\/\/- config: ?/gm, '// kphp-ls.json: ')
    .replace(/^\/\/- file: ?/gm, '// ')
    .trimEnd();
}
