// The words that any match must have, by which files and function bodies are passed over without parsing them.
import { shortName } from '../../syntax/names.ts';
import type { Node } from '../../syntax/tree.ts';
import { spellingsOf } from '../match/aliases.ts';

function anyOf(words: readonly string[]): RegExp[] {
  return [new RegExp(String.raw`(?<![a-z_])(?:${words.join('|')})(?!\w)`, 'i')];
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

const ANONYMOUS_CLASS = /\bnew\s+(?:class\b|readonly\b|[#/])/i;

/** For an expression to match, the function body around it must have all the words. */
export function lacksWords(
  source: string,
  words: readonly RegExp[],
): ((start: number, end: number) => boolean) | undefined {
  // An alias stands for a word that the body then lacks, and an anonymous class puts bodies inside an expression.
  const mayBeAliased = (word: RegExp): boolean =>
    new RegExp(String.raw`${word.source}\s*(?:as\b|[#/])`, 'i').test(source);
  if (words.length === 0 || words.some(mayBeAliased) || ANONYMOUS_CLASS.test(source)) return undefined;
  return (start, end) => {
    const body = source.slice(start, end);
    return !words.every((word) => word.test(body));
  };
}
