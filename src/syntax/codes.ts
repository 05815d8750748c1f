import type { RuleInfo } from '../base/finding.ts';
import { MAX_CHAIN_LENGTH, MAX_NESTING, MAX_SOURCE_LENGTH } from './limits.ts';

export const SYNTAX_RULES: RuleInfo[] = [
  {
    code: 'syntax/unexpected',
    severity: 'error',
    explanation:
      'A token stands where the grammar of PHP does not allow it, or one is missing. PHP runs no part of such a file. ' +
      'The rest of the file is still analysed.',
    bad: '$total = 1 +;\necho $total;',
    good: '$total = 1 + 2;\necho $total;',
  },
  {
    code: 'syntax/unclosed',
    severity: 'error',
    explanation:
      'A string, comment, brace or `#ifndef KPHP` is opened and never closed. The error is at the opening that most ' +
      'likely lacks its end, going by line breaks and indentation.',
    bad: "echo 'Hello;",
    good: "echo 'Hello';",
  },
  {
    code: 'syntax/invalid',
    severity: 'error',
    explanation:
      'The code fits the grammar, but PHP refuses to compile it. Examples are a write to the result of a call, a ' +
      'positional argument after a named one, and a heredoc line indented less than the closing label.',
    bad: "var_dump(isset(getenv('HOME')));",
    good: "var_dump(getenv('HOME') !== false);",
  },
  {
    code: 'syntax/kphp-only',
    severity: 'error',
    explanation:
      'KPHP compiles this code, but PHP cannot parse it. KPHP takes its doc types as native ones (`int[] $ids`), casts ' +
      'in parameters (`$id ::: int`) and operators inside `"{$…}"`. In the KPHP dialect this is a warning.',
    bad: 'function first(int[] $ids): int { return $ids[0]; }',
    good: '/** @param int[] $ids */\nfunction first(array $ids): int { return $ids[0]; }',
  },
  {
    code: 'syntax/limit',
    severity: 'error',
    explanation:
      `The file is past a limit of the analyser, and is not analysed from that place on. The limits are ${MAX_NESTING} ` +
      `levels of nesting, ${MAX_CHAIN_LENGTH} links in a chain of calls, offsets and properties, and ` +
      `${MAX_SOURCE_LENGTH / 1e6} million characters. Split the code into steps, or exclude the file if it is generated.`,
    bad: `echo ${'('.repeat(MAX_NESTING)}1${')'.repeat(MAX_NESTING)};`,
    good: 'echo 1;',
  },
];
