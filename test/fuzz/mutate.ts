// The one mutator for all the languages that are fuzzed. It knows words, lines and nothing of any grammar.
import type { Random } from '../support/random.ts';

export interface Material {
  /** Texts to take lines from. */
  readonly seeds: readonly string[];
  /** Bits of the language that seeds have too few of. */
  readonly splinters: readonly string[];
}

type Edit = (text: string, random: Random, material: Material) => string;

const TOKEN = /\$?\w+|[-=<>!?:.|&+]+|\S/g;
const ODD_CHARACTERS = ['\0', '\r', '\r\n', '\t', '\u00a0', '\u2028', '\ufeff', 'я', '😀', '\ud83d'];

/** Tokens of one sort can mostly stand in for each other, which gives code that parses but makes no sense. */
function sortOf(token: string): string {
  return token.replace(/^(\$?)\w+$/, '$1w').replace(/^[-=<>!?:.|&+]+$/, '+');
}

function editToken(replace: (token: string, random: Random, material: Material, all: string[]) => string): Edit {
  return (text, random, material) => {
    const tokens = [...text.matchAll(TOKEN)];
    const { 0: token = '', index = 0 } = random.pick(tokens) ?? {};
    const all = tokens.map(([each]) => each);
    return text.slice(0, index) + replace(token, random, material, all) + text.slice(index + token.length);
  };
}

function editLine(replace: (line: string, random: Random, material: Material) => string[]): Edit {
  return (text, random, material) => {
    const lines = text.split('\n');
    const index = random.below(lines.length);
    return lines.toSpliced(index, 1, ...replace(lines[index], random, material)).join('\n');
  };
}

const swapToken = editToken(
  (token, { pick }, _, all) => pick(all.filter((each) => sortOf(each) === sortOf(token))) ?? '',
);

const EDITS: readonly Edit[] = [
  (text, { below }) => text.slice(0, below(text.length)),
  editLine((line, { below }) => [line.slice(0, below(line.length))]),
  editLine(() => []),
  editLine((line) => [line, line]),
  editLine((line, { pick }, { seeds }) => [line, pick(pick(seeds).split('\n'))]),
  editToken(() => ''),
  editToken((token) => `${token} ${token}`),
  editToken((token, { pick }, { splinters }) => pick(splinters) + token),
  editToken((_, { pick }, { splinters }) => pick(splinters)),
  editToken((token, { pick }) => token + pick(ODD_CHARACTERS)),
  swapToken,
];

/** A few edits of the kinds that typing and merging make, or else many that keep the grammar. */
export function mutate(seed: string, random: Random, material: Material): string {
  const keepsGrammar = random.below(3) === 0;
  let text = seed;
  for (let edits = 1 + random.below(keepsGrammar ? 16 : 4); edits > 0; edits--) {
    text = (keepsGrammar ? swapToken : random.pick(EDITS))(text, random, material);
  }
  return text;
}

/** Takes out ever smaller parts for as long as the text still fails. */
export function shrink(failing: string, stillFails: (text: string) => boolean, tries = 400): string {
  let text = failing;
  let left = tries;
  for (const boundary of [/(?<=\n)/, /\b|(?<=\W)/]) {
    let parts = text.split(boundary);
    for (let size = parts.length >> 1; size > 0; size >>= 1) {
      for (let at = 0; at < parts.length && left-- > 0; ) {
        const fewer = parts.toSpliced(at, size);
        if (stillFails(fewer.join(''))) parts = fewer;
        else at += size;
      }
    }
    text = parts.join('');
  }
  return text;
}
