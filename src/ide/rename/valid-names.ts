import type { NameKind } from '../../index/project.ts';
import { parse } from '../../syntax/parse.ts';
import { isIdentifier } from '../core/names.ts';

/** The grammar takes these as names, but PHP then refuses them. */
const RESERVED: Readonly<Record<NameKind, RegExp>> = {
  class: /^(?:bool|false|float|int|iterable|mixed|never|null|object|parent|self|static|string|true|void)$/i,
  function: /^(?:fn|match|assert)$/i,
  constant: /^(?:true|false|null)$/i,
};
const DECLARATIONS: Readonly<Record<NameKind, (name: string) => string>> = {
  class: (name) => `class ${name} {} new ${name};`,
  function: (name) => `function ${name}() {} ${name}();`,
  constant: (name) => `const ${name} = 1; echo ${name};`,
};

export function isQualifiedName(name: string): boolean {
  return name.split('\\').every(isIdentifier) && !/^namespace(?:\\|$)/i.test(name);
}

/** Takes an identifier. */
export function isReserved(kind: NameKind, name: string): boolean {
  return RESERVED[kind].test(name) || parse(`<?php ${DECLARATIONS[kind](name)}`).errors.length > 0;
}
