import type { ConstantValue } from '../../program/constants.ts';
import type { Program } from '../../program/program.ts';

export const CONFIGURATION_CLASS = 'KphpConfiguration';

/** Takes a function out of the call graph, as far as colours go. */
export const REMOVER = 'remover';
/** The same as no colour. */
const TRANSPARENT = 'transparent';

/** The compiler keeps a set of colours in 64 bits. */
const MAX_COLOURS = 63;

export interface ColourRule {
  /** It applies to a call chain that has these colours in this order, with any others between them. */
  readonly colours: readonly string[];
  /** Undefined for a rule that allows the chain. */
  readonly error: string | undefined;
}

export interface Palette {
  /** Within a group, the last rule that applies decides. */
  readonly groups: readonly (readonly ColourRule[])[];
  readonly colours: ReadonlySet<string>;
  readonly problems: readonly string[];
  /** False if a part could not be read, so that a missing colour proves nothing. */
  readonly isComplete: boolean;
}

export function paletteOf(program: Program, from: string): Palette {
  const constant = program.findClass(CONFIGURATION_CLASS, from)?.findConstant('FUNCTION_PALETTE');
  return readPalette(constant ? constant.value : new Map());
}

export function readPalette(value: ConstantValue | undefined): Palette {
  const groups: ColourRule[][] = [];
  const problems: string[] = [];
  let isKnown = value instanceof Map;
  for (const group of value instanceof Map ? value.values() : []) {
    if (group instanceof Map) groups.push([...group].flatMap(([chain, verdict]) => readRule(chain, verdict, problems)));
    else if (group === undefined) isKnown = false;
    else problems.push('FUNCTION_PALETTE is a list of groups of rules; put each group in its own array');
  }
  const colours = new Set([TRANSPARENT, REMOVER, ...groups.flat().flatMap((rule) => rule.colours)]);
  if (colours.size > MAX_COLOURS) problems.push(`The palette has more than ${MAX_COLOURS} colours; merge some`);
  return { groups, colours, problems, isComplete: isKnown && problems.length === 0 };
}

function readRule(chain: string | number, verdict: ConstantValue | undefined, problems: string[]): ColourRule[] {
  const colours = typeof chain === 'string' ? chain.match(/[^ ]+/g) : null;
  if (!colours) problems.push("A colour rule needs colours as its key, such as 'fast slow' => 'the error text'");
  else if (typeof verdict === 'string' || verdict === 1 || verdict === undefined) {
    return [{ colours, error: typeof verdict === 'string' && verdict !== '' ? verdict : undefined }];
  } else problems.push(`The colour rule "${chain}" takes an error text, or 1 to allow the chain`);
  return [];
}
