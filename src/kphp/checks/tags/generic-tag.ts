import type { RuleInfo } from '../../../base/finding.ts';
import { locate } from '../../../base/span.ts';
import type { FunctionLike } from '../../../syntax/tree.ts';
import type { CheckContext, KphpCheck } from '../../check.ts';
import { findTag, type KphpTag, tagsOf } from '../../program/doc-tags.ts';
import type { KphpFunction } from '../../program/function.ts';
import { isRequired } from '../classes/hierarchy.ts';
import { pointingAt } from '../pointing.ts';
import { isReservedWord } from '../source/reserved-word.ts';
import { readDocType } from './doc-type.ts';

const GENERIC_TAG: RuleInfo = {
  code: 'kphp/generic-tag',
  severity: 'error',
  explanation:
    'A `@kphp-generic` or `@kphp-template` tag is malformed. `@kphp-generic` lists type names, as in `T, U: Base, V = int`, on a function other than a constructor; a variadic `...T` comes last and needs `@param T ...$args`.',
  bad: '/** @kphp-generic $item */\nfunction same($item) { return $item; }',
  good: '/**\n * @kphp-generic T\n * @param T $item\n * @return T\n */\nfunction same($item) { return $item; }',
};

const TYPE_PARAMETER = /^(\.\.\.)?\s*([A-Za-z_]\w*)\s*(?::([^=]*))?(?:=(.*))?$/;
const FORM = 'T, T: Bound or T = Default';

export const genericTag: KphpCheck = {
  rules: [GENERIC_TAG],
  file({ functions, classes }, context) {
    const methods = classes.flatMap((slot) => [...(slot.class?.own().methods.values() ?? [])]);
    for (const fn of [...functions, ...methods]) {
      // The compiler reads `@kphp-generic` while parsing, but `@kphp-template` only in the functions that it needs.
      if (fn.tag('kphp-generic') || (fn.tag('kphp-template') && isRequired(fn))) checkTags(fn, context);
    }
  },
  class(declared, { report }) {
    const { declaration } = declared;
    const tag = findTag(declaration?.node.doc, 'kphp-generic');
    if (!tag || !declaration) return;
    const message = 'KPHP has no generic classes; make the methods generic, or use an interface';
    report(GENERIC_TAG, locate(declaration.file, tag), message, pointingAt(declared, 'The tag describes this'));
  },
};

function checkTags(fn: KphpFunction, { report }: CheckContext): void {
  const { node, written, doc } = fn;
  if (!node || !written) return;
  const tags = tagsOf(doc);
  for (const tag of tags) {
    const problem = tagProblem(tag, tags, node);
    if (problem) report(GENERIC_TAG, locate(written.file, tag), problem, pointingAt(fn, 'The tag describes this'));
  }
}

function tagProblem(tag: KphpTag, tags: readonly KphpTag[], node: FunctionLike): string | undefined {
  const isGeneric = tags.some(({ name }) => name === 'kphp-generic');
  const template = tags.find(({ name }) => name === 'kphp-template');
  switch (tag.name) {
    case 'kphp-generic':
      if (node.kind === 'method' && node.name.name === '__construct')
        return 'A constructor cannot be generic; write a generic static method';
      return genericProblem(tag, tags, node);
    case 'kphp-template':
      return isGeneric ? undefined : templateProblem(tag, node);
    case 'kphp-param':
      return isGeneric || template ? 'KPHP no longer reads @kphp-param; write @kphp-generic and @param' : undefined;
    case 'kphp-return':
      if (isGeneric) return 'With @kphp-generic the result is typed by @return; write that';
      return template && template.start > tag.start
        ? '@kphp-return must follow @kphp-template; move it down'
        : undefined;
    default:
      return undefined;
  }
}

function templateProblem({ value }: KphpTag, { params }: FunctionLike): string | undefined {
  const words = value.match(/[^, ]+/g) ?? [];
  if (words.length === 0 || words.slice(1).some((word) => !word.startsWith('$'))) {
    return '@kphp-template takes one type name and then parameters, such as T $a, $b; use a tag for each type';
  }
  const missing = words.find(
    (word) => word.startsWith('$') && !params.some(({ variable }) => `$${variable.name}` === word),
  );
  return missing && `There is no parameter ${missing}; correct it`;
}

function genericProblem({ value }: KphpTag, tags: readonly KphpTag[], node: FunctionLike): string | undefined {
  const parts = value.split(',').filter((part) => part !== '');
  const names = new Set<string>();
  for (const [index, part] of parts.entries()) {
    if (part.trim().startsWith('$'))
      return `@kphp-generic takes type names; write @kphp-generic T, then @param T ${part.trim()}`;
    // The compiler stops reading at a character that it does not know, so a comment may follow.
    const [, dots, name, bound, fallback] = TYPE_PARAMETER.exec(part.replace(/[/#\P{ASCII}].*/u, '').trim()) ?? [];
    if (!name || isReservedWord(name))
      return `KPHP cannot read "${part.trim()}"; write ${FORM}, with commas between them`;
    if (names.has(name)) return `${name} is declared twice; rename one`;
    names.add(name);
    const problem =
      boundProblem(name, bound) ??
      defaultProblem(name, fallback) ??
      (dots && packProblem(name, index < parts.length - 1, tags, node));
    if (problem) return problem;
  }
  return parts.length === 0 ? `@kphp-generic needs a type name; write ${FORM}` : undefined;
}

function boundProblem(name: string, bound: string | undefined): string | undefined {
  if (bound === undefined) return undefined;
  const { problem, rest, isArray, isPrimitive } = readDocType(bound);
  if (problem || rest !== '') return `KPHP cannot read the bound of ${name}; write ${FORM}`;
  const members = bound.split('|').map((member) => member.trim());
  const isOptional =
    bound.includes('?') ||
    (members.length > 1 && members.filter((each) => !/^(?:null|false)$/i.test(each)).length === 1);
  const isRefused = isArray || isPrimitive || isOptional || /^\s*(?:tuple|shape|future)\b[^|]*$/.test(bound);
  return isRefused ? `The bound of ${name} must be a class, an interface, object, callable or a union` : undefined;
}

function defaultProblem(name: string, fallback: string | undefined): string | undefined {
  if (fallback === undefined) return undefined;
  const { problem, rest } = readDocType(fallback);
  return problem || rest !== ''
    ? `KPHP cannot read the default of ${name}; write ${name}: Bound = Default, in that order`
    : undefined;
}

function packProblem(
  name: string,
  isFollowed: boolean,
  tags: readonly KphpTag[],
  { params }: FunctionLike,
): string | undefined {
  if (isFollowed) return `Variadic ...${name} must be the last type; move it`;
  const last = params.at(-1);
  if (!last?.isVariadic) return `Variadic ...${name} needs a variadic parameter; add ...$args`;
  const wanted = new RegExp(`^${name}\\s*(?:\\.\\.\\.|\\[\\])\\s*\\$${last.variable.name}\\b`);
  const isTyped =
    (last.type?.kind === 'name' && last.type.text === name) ||
    tags.some((tag) => tag.name === 'param' && wanted.test(tag.value));
  return isTyped
    ? undefined
    : `Variadic ...${name} must type the last parameter; write @param ${name} ...$${last.variable.name}`;
}
