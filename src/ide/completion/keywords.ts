import type { PhpVersion } from '../../base/settings.ts';
import { type Candidate, Relevance, type Request, words } from './request.ts';

const KEYWORDS = {
  statement:
    'return if else elseif foreach for while do switch case default break continue try catch finally echo unset function ' +
    'class interface trait enum abstract final readonly namespace use const global declare goto ' +
    'endif endforeach endfor endwhile endswitch',
  expression:
    'new null true false self static parent isset empty array list function fn match throw clone print yield exit die ' +
    'require require_once include include_once __DIR__ __FILE__ __LINE__ __CLASS__ __FUNCTION__ __METHOD__ __NAMESPACE__ __TRAIT__',
  operator: 'instanceof as and or xor',
  type: 'string int bool array float void mixed callable iterable object self static null false true never',
  member: 'public private protected function static const readonly abstract final use case',
  promotion: 'private protected public readonly',
  classHead: 'extends implements',
  instantiation: 'self static class',
  importKind: 'function const',
} as const;

const FIRST_VERSIONS: Readonly<Record<string, PhpVersion>> = {
  fn: 70400,
  match: 80000,
  mixed: 80000,
  enum: 80100,
  readonly: 80100,
  never: 80100,
};
const NOT_IN_KPHP = new Set(['enum', 'readonly', 'never', 'goto', 'yield', 'iterable']);

export function keywordCandidates({ document, qualifier }: Request, ...groups: (keyof typeof KEYWORDS)[]): Candidate[] {
  const { phpVersion, dialect } = document.project.settings;
  const all = qualifier === '' ? new Set(groups.flatMap((group) => KEYWORDS[group].split(' '))) : [];
  const known = [...all].filter(
    (word) => (FIRST_VERSIONS[word] ?? 0) <= phpVersion && !(dialect === 'kphp' && NOT_IN_KPHP.has(word)),
  );
  // Each list starts with the commonest words.
  const base = Relevance.keyword + Relevance.near + Relevance.coreLibrary;
  return known.flatMap((word, index) => words([word], 'keyword', base + (index < 6 ? 4 : 0)));
}
