import type { Comment } from '../../../syntax/tree.ts';
import { tagsOf } from '../../program/doc-tags.ts';
import { describeTag, type TagPlace } from '../tags/catalogue.ts';
import type { SourceCheck, SourceContext } from './source-check.ts';

const SECOND_TAG = /\s@(kphp-[\w-]+|param|return)\b/;

export const ignoredTag: SourceCheck = {
  rule: {
    code: 'kphp/ignored-tag',
    severity: 'warning',
    explanation:
      'KPHP silently ignores this tag, so it guarantees nothing. A `@kphp-` tag works only on the kind of declaration that it is for, and only as the first tag on its line.',
    bad: '/** @kphp-immutable-class */\nfunction load() {}',
    good: '/** @kphp-immutable-class */\nclass Settings {}',
  },
  visit: {
    class: ({ doc }, context) => checkPlace(doc, 'class', context),
    properties: ({ doc }, context) => checkPlace(doc, 'property', context),
    function: ({ doc }, context) => checkPlace(doc, 'function', context),
    method: ({ doc }, context) => checkPlace(doc, 'function', context),
  },
};

function checkPlace(doc: Comment | undefined, place: TagPlace, { report }: SourceContext): void {
  if (!doc?.text.includes('@kphp-')) return;
  for (const tag of tagsOf(doc)) {
    const places = describeTag(tag.name)?.places ?? [];
    const isRefusedOutright = tag.name === 'kphp-generic' && place === 'class';
    if (places.length > 0 && !places.includes(place) && !isRefusedOutright) {
      report(tag, `@${tag.name} has no effect on a ${place}; move it to a ${places.join(' or ')}`);
    }
    const second = SECOND_TAG.exec(` ${tag.value}`);
    if (!second || (places.length === 0 && !second[1]?.startsWith('kphp'))) continue;
    const start = tag.valueStart + second.index;
    report(
      { start, end: start + second[0].length - 1 },
      `KPHP reads one tag a line; move @${second[1]} to its own line`,
    );
  }
}
