// The syntax of `@kphp-json [for Encoder] attribute[ = value]`.

import { nameScopeAt, resolveClassName } from '../../../syntax/names.ts';
import type { Comment } from '../../../syntax/tree.ts';
import type { KphpClass, KphpField, Written } from '../../program/class.ts';
import type { KphpTag } from '../../program/doc-tags.ts';
import { findTags } from '../tags/read-tags.ts';

export interface JsonAttribute {
  readonly file: string;
  readonly tag: KphpTag;
  /** The class after `for`, resolved. */
  readonly encoder: string | undefined;
  readonly name: string;
  /** Empty when there is none. */
  readonly value: string;
}

interface ValueForm {
  readonly pattern: RegExp;
  readonly wanted: string;
}

const SWITCH: ValueForm = { pattern: /^(?:true|false|1|0)?$/, wanted: 'true, false or no value' };

const VALUE_FORMS: ReadonlyMap<string, ValueForm> = new Map([
  ['array_as_hashmap', SWITCH],
  ['fields', { pattern: /./, wanted: 'a list of properties' }],
  ['flatten', SWITCH],
  ['float_precision', { pattern: /^\d/, wanted: 'a number of digits' }],
  ['raw_string', SWITCH],
  ['rename', { pattern: /^[^"\\]+$/, wanted: 'a key without double quotes or backslashes' }],
  ['rename_policy', { pattern: /^(?:none|snake_case|camelCase)$/, wanted: 'none, snake_case or camelCase' }],
  ['required', SWITCH],
  ['skip', { pattern: /^(?:true|false|1|0|encode|decode)?$/, wanted: 'true, false, encode, decode or no value' }],
  ['skip_if_default', SWITCH],
  ['visibility_policy', { pattern: /^(?:all|public)$/, wanted: 'all or public' }],
]);

export function attributesOfClass({ declaration }: KphpClass): JsonAttribute[] {
  return declaration ? readAttributes(declaration, declaration.node.doc) : [];
}

export function attributesOfField({ written }: KphpField): JsonAttribute[] {
  return written ? readAttributes(written, written.node.group.doc) : [];
}

function readAttributes({ file, tree }: Written<unknown>, doc: Comment | undefined): JsonAttribute[] {
  return findTags(doc, 'kphp-json').map((tag) => {
    const [, written, name = '', value = ''] = /^(?:for +(\S+) *)?([^=]*)=?(.*)/.exec(tag.value) ?? [];
    const encoder = written === undefined ? undefined : resolveClassName(nameScopeAt(tree, tag.start), written);
    return { file, tag, encoder, name: name.trim(), value: value.trim() };
  });
}

/** What the attribute takes, if this value is not that. */
export function wantedValue(name: string, value: string): string | undefined {
  const form = VALUE_FORMS.get(name);
  return form?.pattern.test(value) ? undefined : form?.wanted;
}

export function isOn({ value }: JsonAttribute): boolean {
  return value !== 'false' && value !== '0';
}

export function listedFields({ value }: JsonAttribute): string[] {
  return value.match(/[^$, ]+/g) ?? [];
}
