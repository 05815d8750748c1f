import type { RuleInfo } from '../../../base/finding.ts';
import { locate } from '../../../base/span.ts';
import type { FunctionLike } from '../../../syntax/tree.ts';
import type { KphpCheck } from '../../check.ts';
import { findTag, type KphpTag, tagsOf } from '../../program/doc-tags.ts';
import { pointingAt } from '../pointing.ts';
import { type DocTypeReading, readDocType } from './doc-type.ts';
import { describeMissingVariable, describeUnreadable, UNREADABLE_TYPE } from './unreadable-type.ts';

const PARAM_TAG: RuleInfo = {
  code: 'kphp/param-tag',
  severity: 'error',
  explanation:
    'A `@param` does not match the parameters. KPHP compiles from these tags, so each must name a parameter, that of a variadic one must be `T ...$name` or an array, and under `@kphp-infer cast` each must be one primitive type.',
  bad: '/** @param int $id */\nfunction find($userId) { return $userId; }\necho find(1);',
  good: '/** @param int $userId */\nfunction find($userId) { return $userId; }\necho find(1);',
};

export const typedTag: KphpCheck = {
  rules: [UNREADABLE_TYPE, PARAM_TAG],
  required(fn, { report }) {
    const { node, written, doc } = fn;
    if (!node || !written || !doc) return;
    const isCast = fn.tag('kphp-infer')?.value.includes('cast') === true;
    for (const tag of tagsOf(doc)) {
      if (tag.name !== 'param' && tag.name !== 'return' && tag.name !== 'kphp-return') continue;
      const reading = readDocType(tag.value);
      const refuse = (rule: RuleInfo, message: string | undefined): void => {
        if (message) report(rule, locate(written.file, tag), message, pointingAt(fn, 'The tag describes this'));
      };
      if (reading.problem) refuse(UNREADABLE_TYPE, describeUnreadable(tag, reading.problem));
      else if (tag.name !== 'param' || !reading.hasType) continue;
      else if (reading.variable === undefined) refuse(UNREADABLE_TYPE, describeMissingVariable(tag, reading));
      else refuse(PARAM_TAG, paramProblem(node, tag, reading, isCast));
    }
  },
  class(declared, { report }) {
    for (const field of declared.kind === 'trait' ? [] : declared.own().fields.values()) {
      const tag = findTag(field.written?.node.group.doc, 'var');
      if (!tag || !field.written) continue;
      const { problem, hasType } = readDocType(tag.value);
      if (hasType && !problem) continue;
      const message = describeUnreadable(tag, problem ?? 'it has no type; add one');
      report(UNREADABLE_TYPE, locate(field.written.file, tag), message, pointingAt(field, 'The tag describes this'));
    }
  },
};

function paramProblem(
  { params }: FunctionLike,
  tag: KphpTag,
  reading: DocTypeReading,
  isCast: boolean,
): string | undefined {
  const { variable: name, isArray, isPrimitive } = reading;
  const param = params.find(({ variable }) => variable.name === name);
  if (!param)
    return name === 'this' ? undefined : `There is no parameter $${name}; correct or remove this @${tag.name}`;
  if (param.isVariadic && !isArray) return `$${name} is variadic; write ...$${name} after the type`;
  return isCast && !isPrimitive
    ? `@kphp-infer cast converts only to one primitive type; simplify the type of $${name}`
    : undefined;
}
