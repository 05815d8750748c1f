import type { RuleInfo } from '../../../base/finding.ts';
import { locate } from '../../../base/span.ts';
import type { KphpCheck } from '../../check.ts';
import { type KphpTag, tagsOf } from '../../program/doc-tags.ts';
import type { KphpFunction } from '../../program/function.ts';
import { CONFIGURATION_CLASS, paletteOf } from '../graph/palette.ts';
import { pointingAt } from '../pointing.ts';
import { describeTag } from './catalogue.ts';
import { wordsOf } from './read-tags.ts';
import { tracingProblem } from './tracing.ts';

const FUNCTION_TAG: RuleInfo = {
  code: 'kphp/function-tag',
  severity: 'error',
  explanation:
    'A `@kphp-` tag on a function has an argument that KPHP refuses, such as a colour that is not in the palette or a parameter that does not exist, or the tag is only for built-ins.',
  bad: '/** @kphp-const $total */\nfunction show(int $sum) { echo $sum; }\nshow(1);',
  good: '/** @kphp-const $sum */\nfunction show(int $sum) { echo $sum; }\nshow(1);',
};

export const functionTag: KphpCheck = {
  rules: [FUNCTION_TAG],
  required(fn, { report }) {
    const { written } = fn;
    if (!written || !fn.isTagged) return;
    for (const tag of tagsOf(fn.doc)) {
      const problem = tagProblem(tag, fn, written.file);
      if (problem) report(FUNCTION_TAG, locate(written.file, tag), problem, pointingAt(fn, 'The tag describes this'));
    }
  },
};

function tagProblem(tag: KphpTag, fn: KphpFunction, file: string): string | undefined {
  switch (tag.name) {
    case 'kphp-const': {
      const names = new Set(fn.node?.params.map(({ variable }) => `$${variable.name}`));
      const missing = tag.value.match(/[^, ]+/g)?.find((word) => !names.has(word) && word !== '$this');
      return missing && `On a function @kphp-const takes only its parameters, and ${missing} is not one; correct it`;
    }
    case 'kphp-color':
      return colourProblem(wordsOf(tag)[0], fn, file);
    case 'kphp-tracing':
      return tracingProblem(tag.value);
    case 'kphp-generate-stub-class':
      return undefined;
    default:
      return describeTag(tag.name)?.places.length === 0
        ? `@${tag.name} is only for KPHP's own built-ins; remove it`
        : undefined;
  }
}

function colourProblem(colour: string | undefined, { program }: KphpFunction, file: string): string | undefined {
  if (colour === undefined) return '@kphp-color needs a colour; name one from the palette';
  const { colours, isComplete } = paletteOf(program, file);
  // Without entries the project may be a library, whose users declare the palette.
  const isUnknowable = !isComplete || (!program.hasEntries && !program.findClass(CONFIGURATION_CLASS, file));
  if (isUnknowable || colours.has(colour)) return undefined;
  return `No rule in ${CONFIGURATION_CLASS}::FUNCTION_PALETTE has the colour ${colour}; correct it, or add a rule`;
}
