import type { KphpClass } from '../program/class.ts';
import { type KphpType, OPEN_SHAPE } from './type.ts';

/** As KPHP's PHPDoc writes it. `classPrefix` is a backslash for text that goes into a namespace. */
export function printType(type: KphpType, classPrefix = ''): string {
  const optional = [...(type.orFalse ? ['false'] : []), ...(type.orNull ? ['null'] : [])];
  if (type.kind === 'any') return optional.join('|') || 'any';
  const bare = printBare(type, classPrefix);
  const grouped = type.class?.callable || type.classes.length > 1 ? `(${bare})` : bare;
  if (type.orFalse) return [grouped, ...optional].join('|');
  return type.orNull ? `?${bare}` : bare;
}

function printBare(type: KphpType, classPrefix: string): string {
  const items = type.items.map((item) => printType(item, classPrefix));
  switch (type.kind) {
    case 'array': {
      const { element } = type;
      if (element.isEmpty) return 'array';
      const needsParentheses = element.orNull || element.orFalse || element.class?.callable;
      return needsParentheses ? `(${items[0]})[]` : `${items[0]}[]`;
    }
    case 'tuple':
      return `tuple(${items.join(', ')})`;
    case 'shape': {
      const fields = type.keys.map((key, index) => `${key}:${items[index]}`);
      return `shape(${[...fields, ...(type.flags & OPEN_SHAPE ? ['...'] : [])].join(', ')})`;
    }
    case 'future':
      return `future<${items[0]}>`;
    case 'futureQueue':
      return `future_queue<${items[0]}>`;
    case 'instance':
      return type.classes.map((each) => printClass(each, classPrefix)).join('&');
    case 'foreign':
      return type.foreign?.text ?? '';
    default:
      return type.kind;
  }
}

function printClass({ name, callable, lambda }: KphpClass, classPrefix: string): string {
  if (!callable) return lambda ? 'callable' : classPrefix + name;
  const params = callable.params.map((param) => printType(param, classPrefix));
  return `callable(${params.join(', ')}):${printType(callable.returns, classPrefix)}`;
}
