// The words that any match must have, by which files and function bodies are passed over without parsing them.

import { firstAtLeast } from '../../base/sorted.ts';
import { matchEnd } from '../../syntax/lexer/characters.ts';
import { shortName } from '../../syntax/names.ts';
import type { Node } from '../../syntax/tree.ts';
import { spellingsOf } from '../match/aliases.ts';

function anyOf(words: readonly string[]): RegExp[] {
  return [new RegExp(String.raw`(?:${words.join('|')})(?!\w)`, 'gi')];
}

/** An imported name is spelled out in its `use`, so an alias hides no file. */
export function requiredWord(node: Node): RegExp[] {
  switch (node.kind) {
    case 'name':
      return anyOf(spellingsOf(shortName(node.resolved)));
    case 'identifier':
    case 'variable':
      return anyOf([node.name]);
    case 'exit':
      return anyOf(['exit', 'die']);
    case 'include':
      return anyOf([node.keyword]);
    case 'clone':
    case 'eval':
    case 'global':
    case 'goto':
    case 'match':
    case 'print':
    case 'switch':
    case 'throw':
    case 'try':
    case 'unset':
    case 'yield':
      return anyOf([node.kind]);
    default:
      return [];
  }
}

/** Whether a part of the file has all the words, as any part around a match does. */
export type WordTest = (start: number, end: number) => boolean;

/** An import under another name stands for a word that the matching code then lacks. */
const MAY_BE_ALIASED = /\s*(?:as\b|[#/])/iy;

/** Undefined if the file lacks a word. */
export function wordTest(source: string, words: readonly RegExp[]): WordTest | undefined {
  const required: number[][] = [];
  for (const word of words) {
    const ends = Array.from(source.matchAll(word), (found) => found.index + found[0].length);
    if (ends.length === 0) return undefined;
    if (!ends.some((end) => matchEnd(MAY_BE_ALIASED, source, end) >= 0)) required.push(ends);
  }
  return (start, end) => required.every((ends) => (ends[firstAtLeast(ends, start)] ?? Infinity) <= end);
}
