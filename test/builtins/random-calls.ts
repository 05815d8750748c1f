// Random PHP values, types that hold them, and the calls to make with them.
import { generalArray } from '../../src/types/arrays.ts';
import * as T from '../../src/types/type.ts';
import { union } from '../../src/types/union.ts';
import { normaliseKey, refinementsOf } from '../../src/types/values.ts';

export const oneOf =
  (...values) =>
  (random) => {
    const picked = values[random(values.length)];
    return typeof picked === 'function' ? picked(random) : picked;
  };
const words = (text) => oneOf(...text.split(' '));

const int = (random) => random(9) - 3;
const count = (random) => random(4);
const bool = oneOf(true, false);
const float = oneOf({ float: 1.5 }, { float: -2 }, { float: 0 });
const word = words('a b ab Ab zZ a,b,c Hello');
const text = oneOf(word, word, '', '0', '12', '-1', '09', ' x ', '1.5', 'a b');
const scalar = oneOf(int, text, bool, null, float);
const arrayWith = (key, value) => (random) => {
  const entries = Array.from({ length: random(4) }, (_, index) => [key ? key(random) : index, value(random)]);
  return { entries: [...new Map(entries)] };
};
const anyArray = (value) => oneOf(arrayWith(undefined, value), arrayWith(oneOf(count, word), value));
const array = anyArray(oneOf(int, word, scalar));
const keys = anyArray(oneOf(int, word));
const rows = anyArray(arrayWith(words('a b'), oneOf(int, word)));
const format = oneOf(...'%s %d|%s%s|%5s|%-3s|%05d|%x|%2$s %1$s|%%%.1s|%+d|%.2f|%c|%b%o|%e|%u|a%s'.split('|'));
const pattern = oneOf(
  ...String.raw`/(a)?(b)?/ /(?<n>\d+)|(\w)/ /^(a|b)(b*)$/i /(\d?)(x)?/ /(?:(a)|(b))+(,)?/ /(?!(x))(.)/ /([ab,]{2})/
    /(?=(\d))(\d\d)?/ /(a{0})(b)/ /(?i)(a)(B)/ ~([0-9.]+)~ /(-?\d)/ /()(\s)?/ /(H)(e(l+))?(z)?/`.split(/\s+/),
);
const matchFlags = oneOf(0, 256, 512, 768);
const each = (names, ...makers) => names.split(/\s+/).map((name) => [name, ...makers]);

export const CALLS = [
  ...each(
    `array_keys array_values array_unique array_filter array_pop array_shift array_key_first array_key_last reset end
    next current key sort asort ksort shuffle count array_is_list array_rand array_change_key_case`,
    array,
  ),
  ...each('array_flip array_count_values', keys),
  ...each('array_sum array_product min max', anyArray(oneOf(int, int, float))),
  ...each(
    'array_merge array_replace array_merge_recursive array_replace_recursive array_intersect_key array_diff_key array_diff',
    array,
    array,
  ),
  ...each('array_push array_unshift array_fill_keys', keys, scalar),
  ...each('in_array array_search', scalar, array, bool),
  ['array_key_exists', oneOf(int, text), array],
  ['array_reverse', array, bool],
  ['array_slice', array, int, oneOf(int, null), bool],
  ['array_splice', array, int, int, oneOf(array, scalar)],
  ['array_chunk', array, count, bool],
  ['array_pad', array, int, scalar],
  ['array_fill', int, count, scalar],
  ['array_combine', keys, array],
  ['array_column', rows, oneOf('a', null), oneOf('b', null)],
  ['range', oneOf(int, float), oneOf(int, float), oneOf(1, 2, { float: 0.5 })],
  ...each('min max', scalar, scalar),
  ...each('min max intdiv rand random_int', int, int),
  ['abs', oneOf(int, float)],
  ...each('intval floatval strval boolval gettype get_debug_type strlen', scalar),
  ...each(
    `strtolower strtoupper ucfirst lcfirst ucwords trim ltrim rtrim strrev addslashes urlencode base64_encode ord
    basename str_split ctype_digit ctype_alpha str_shuffle`,
    text,
  ),
  ...each('str_contains str_starts_with strpos strstr explode', text, text),
  ['substr', text, int, oneOf(int, null)],
  ['str_repeat', text, count],
  ['str_pad', text, int, word],
  ...each('str_replace strtr', text, text, text),
  ['substr_replace', text, text, int],
  ['implode', text, array],
  ['sprintf', format, scalar, scalar],
  ['sscanf', text, words('%d %s %d.%d %*s%c %[a-z],%1s')],
  ['preg_match', pattern, text, null, matchFlags],
  ['preg_match_all', pattern, text, null, oneOf(matchFlags, 2, 258, 514)],
  ['preg_replace', pattern, oneOf(text, '$1'), oneOf(text, keys)],
  ['preg_split', pattern, text, -1, oneOf(0, 1, 4)],
  ['parse_url', oneOf('http://a:80/b?c#d', '//', text), oneOf(-1, count)],
  ['filter_var', scalar, oneOf(257, 258, 259, 274, 516), oneOf(0, 1 << 27, 1 << 26)],
  ['pathinfo', oneOf(text, 'a/b.c'), oneOf(15, 4)],
  ...each('round floor', scalar),
  ['unpack', words('C2 nlen/a3tag Cx/x/C2y A*/c vn1/H4 Ca/Ca'), 'abcdefgh'],
  ['date', words('Y D w m N t Ymd H:i e z \\0'), count],
];

export function phpCode(value) {
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&')}'`;
  if (value?.entries) return `[${value.entries.map((entry) => entry.map(phpCode).join(' => ')).join(', ')}]`;
  return value?.float === undefined ? String(value) : `(float) ${value.float}`;
}

function typeOf(value, ofElement) {
  if (value === null) return T.NULL;
  if (typeof value === 'boolean') return T.boolLiteral(value);
  if (typeof value === 'number') return T.intLiteral(value);
  if (typeof value === 'string') return T.stringLiteral(value);
  if (!value.entries) return value.float === null ? T.FLOAT : T.floatLiteral(value.float);
  return T.shapeOf(value.entries.map(([key, element]) => T.field(normaliseKey(String(key)), ofElement(element))));
}

export function exactType(value) {
  return typeOf(value, exactType);
}

/** Some type that holds the value. */
export function describe(value, random) {
  const type = typeOf(value, (element) => describe(element, random));
  if (random(2) === 0) return type;
  switch (type.kind) {
    case 'int':
      return oneOf(T.INT, T.intRange(value - random(3), value + random(3)), union(type, T.intLiteral(1)))(random);
    case 'string':
      return oneOf(T.refinedString(refinementsOf(type) & random(32)), union(type, T.stringLiteral('a')))(random);
    case 'shape': {
      const loosened = T.shapeOf(type.fields.map((own) => ({ ...own, isOptional: random(2) === 0 })));
      if (type.fields.length === 0)
        return oneOf(T.ARRAY, T.listOf(T.INT), T.shapeOf([T.field('a', T.INT, true)]))(random);
      return oneOf(loosened, generalArray(type), { ...generalArray(type), isNonEmpty: false }, T.ARRAY)(random);
    }
    default:
      return { bool: T.BOOL, float: T.FLOAT, null: type }[type.kind];
  }
}
