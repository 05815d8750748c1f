import { REDECLARATION } from '../../binding/rules.ts';
import type { KphpCheck } from '../../check.ts';
import { findTag } from '../../program/doc-tags.ts';
import { pointingAt } from '../pointing.ts';
import { hasClassTag } from './hierarchy.ts';

const TAG = 'kphp-memcache-class';

export const memcacheClass: KphpCheck = {
  rules: [],
  class(declared, { program, report }) {
    const { location } = declared;
    if (!location || !program.isSingleProgram || !hasClassTag(declared, TAG)) return;
    const first = program.declarations.allClasses().find(({ written }) => findTag(written?.node.doc, TAG));
    if (!first || first === declared) return;
    const message = `Both ${first.name} and ${declared.name} are @${TAG}; remove the tag from one`;
    report(REDECLARATION, location, message, pointingAt(first, 'The other class'));
  },
};
