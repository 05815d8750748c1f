import type { SourceCheck } from './source-check.ts';

export const stringIndex: SourceCheck = {
  rule: {
    code: 'kphp/string-index',
    severity: 'warning',
    explanation:
      'In a string, a `[` follows a variable that has no braces around it. Only one index or property belongs to such a variable, so this `[` is printed as it stands. Put braces around the whole expression.',
    bad: '$grid = [[1]];\necho "$grid[0][0]";',
    good: '$grid = [[1]];\necho "{$grid[0][0]}";',
  },
  visit: {
    interpolated({ parts }, { tree: { text }, report }) {
      for (const part of parts) {
        if (part.kind === 'string' || text[part.end] !== '[' || text[part.end - 1] === '}') continue;
        report(part, 'The [ after this is plain text, not an index; put {} around what is meant');
      }
    },
  },
};
