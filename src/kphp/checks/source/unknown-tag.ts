import { tagsOf } from '../../program/doc-tags.ts';
import { describeTag, KPHP_TAGS } from '../tags/catalogue.ts';
import type { SourceCheck } from './source-check.ts';

export const unknownTag: SourceCheck = {
  rule: {
    code: 'kphp/unknown-tag',
    severity: 'error',
    explanation:
      'KPHP knows no tag of this name. It refuses every unknown tag that starts with `@kphp`, so that a misspelt one cannot go unnoticed.',
    bad: '/** @kphp-inlined */\nfunction one(): int { return 1; }',
    good: '/** @kphp-inline */\nfunction one(): int { return 1; }',
  },
  visit: {
    file({ comments }, { file, report }) {
      for (const comment of comments) {
        if (comment.style !== 'doc' || !comment.text.includes('@kphp')) continue;
        for (const { name, start } of tagsOf(comment)) {
          if (!name.startsWith('kphp') || describeTag(name)) continue;
          const span = { start, end: start + 1 + name.length };
          const meant = `@${closestTag(name)}`;
          const fix = { title: `Write ${meant}`, edits: [{ file, ...span, text: meant }], keepsBehaviour: false };
          report(span, `KPHP has no tag @${name}; the nearest is ${meant}`, { fixes: [fix] });
        }
      }
    },
  },
};

/** By the share of letter pairs that two names have in common. */
function closestTag(name: string): string {
  const pairsOf = (text: string): string[] => [...text].slice(1).map((letter, index) => text[index] + letter);
  const pairs = new Set(pairsOf(name.toLowerCase()));
  const likeness = (known: string): number =>
    pairsOf(known).filter((pair) => pairs.has(pair)).length / (known.length + name.length);
  const names = KPHP_TAGS.filter(({ places }) => places.length > 0).map((known) => known.name);
  return names.reduce((best, known) => (likeness(known) > likeness(best) ? known : best));
}
