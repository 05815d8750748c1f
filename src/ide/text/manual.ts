import type { Project } from '../../index/project.ts';
import type { DeclaredSymbol } from '../../index/symbols.ts';
import type { Block } from '../results.ts';

const PHP_SITE = 'https://www.php.net';
const KPHP_FUNCTIONS = 'https://vkcom.github.io/kphp/kphp-language/kphp-vs-php/list-of-additional-kphp-functions.html';
const NOT_IN_THE_MANUAL = new Set(['amqp', 'ast', 'msgpack', 'redis', 'uuid', 'xdebug']);

/** Empty unless the symbol is a built-in that a manual describes. */
export function manualLink(project: Project, symbol: DeclaredSymbol): Block[] {
  if (symbol.builtin) {
    const isDescribed = !NOT_IN_THE_MANUAL.has(symbol.builtin.extension.toLowerCase());
    return isDescribed ? [{ kind: 'link', text: 'PHP manual', url: `${PHP_SITE}/${pageOf(symbol)}` }] : [];
  }
  const isKphpFunction = symbol.kind === 'function' && project.originOf(symbol.file) === 'builtin';
  return isKphpFunction ? [{ kind: 'link', text: 'KPHP manual', url: KPHP_FUNCTIONS }] : [];
}

function pageOf(symbol: DeclaredSymbol): string {
  switch (symbol.kind) {
    case 'function':
    case 'class':
      return `manual/en/${symbol.kind}.${slug(symbol.name)}.php`;
    case 'method':
      return `manual/en/${slug(symbol.owner)}.${slug(symbol.name)}.php`;
    case 'property':
    case 'classConstant':
      return `manual/en/class.${slug(symbol.owner)}.php`;
    case 'constant':
      // Constants lie on pages of many names; the site finds the right one.
      return encodeURIComponent(symbol.name);
  }
}

function slug(name: string): string {
  return name.replace(/^_+/, '').replace(/[\\_]/g, '-').toLowerCase();
}
