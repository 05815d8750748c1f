import { INSPECTIONS } from '../../performance/rules.ts';

export type TagPlace = 'file' | 'class' | 'property' | 'function';

export interface TagInfo {
  /** Without the `@`. */
  readonly name: `kphp-${string}`;
  /** Where it has an effect; `function` includes methods and closures. Empty if only the compiler may use it. */
  readonly places: readonly TagPlace[];
  /** How its arguments are written; empty if it takes none. */
  readonly arguments: string;
  /** Words to offer after the name. */
  readonly suggestions?: readonly string[];
  /** Markdown. */
  readonly explanation: string;
}

const INSPECTION_NAMES: readonly string[] = ['all', ...INSPECTIONS];

export const JSON_CLASS_ATTRIBUTES: readonly string[] = [
  'rename_policy',
  'visibility_policy',
  'fields',
  'flatten',
  'skip_if_default',
  'float_precision',
];

export const JSON_FIELD_ATTRIBUTES: readonly string[] = [
  'rename',
  'skip',
  'required',
  'array_as_hashmap',
  'raw_string',
  'skip_if_default',
  'float_precision',
];

function tag(name: TagInfo['name'], places: readonly TagPlace[], usage: string, explanation: string): TagInfo {
  return { name, places, arguments: usage, explanation };
}

function compilerOnly(name: TagInfo['name']): TagInfo {
  return tag(name, [], '', "Describes one of KPHP's own built-ins, and is not for use in programs.");
}

/** Every `@kphp-` tag that the compiler knows. It refuses any other. */
export const KPHP_TAGS: readonly TagInfo[] = [
  {
    ...tag(
      'kphp-analyze-performance',
      ['function', 'class'],
      'inspection [!inspection]…',
      'Inspects this function, and all that it calls, for slow code. Findings go to a report and do not stop the build. `!` turns an inspection off.',
    ),
    suggestions: INSPECTION_NAMES,
  },
  tag(
    'kphp-color',
    ['function'],
    'colour',
    'Gives the function a colour. `KphpConfiguration::FUNCTION_PALETTE` lists the chains of colours that calls must not form. `remover` takes the function out of all chains.',
  ),
  tag(
    'kphp-const',
    ['property', 'function'],
    '[$parameter…]',
    'On a property: only the constructor of its class may write to it. On a function: the named parameters cannot be changed.',
  ),
  {
    ...tag(
      'kphp-disable-warnings',
      ['function'],
      'return',
      '`return` lets the function go without parameter and return types when the build requires typed functions.',
    ),
    suggestions: ['return'],
  },
  compilerOnly('kphp-extern-func-info'),
  tag('kphp-flatten', ['function'], '', 'Asks the C++ compiler to inline every call inside this function.'),
  compilerOnly('kphp-generate-stub-class'),
  tag(
    'kphp-generic',
    ['function'],
    'T[: Bound][ = Default], …',
    'Declares type parameters for use in `@param` and `@return`. KPHP compiles one copy of the function for each set of types, which it takes from the arguments or from `f/*<T>*/()`.',
  ),
  tag(
    'kphp-immutable-class',
    ['class'],
    '',
    'Only the constructor may write to the properties, and any instance that they hold must be immutable too. The instance cache and shared job memory need such classes.',
  ),
  {
    ...tag(
      'kphp-infer',
      ['function'],
      'cast',
      'With `cast`, each argument is converted to the primitive type of its `@param`, and not checked against it. Without it the tag does nothing.',
    ),
    suggestions: ['cast'],
  },
  tag('kphp-inline', ['function'], '', 'Puts the C++ body in a header, so that calls to it can be inlined.'),
  compilerOnly('kphp-internal-param-readonly'),
  compilerOnly('kphp-internal-result-array2tuple'),
  compilerOnly('kphp-internal-result-indexing'),
  {
    ...tag(
      'kphp-json',
      ['class', 'property'],
      '[for Encoder] attribute[ = value]',
      `Controls how \`JsonEncoder\` writes and reads a class (${JSON_CLASS_ATTRIBUTES.join(', ')}) or a property (${JSON_FIELD_ATTRIBUTES.join(', ')}). \`for\` limits the attribute to one encoder.`,
    ),
    suggestions: [...new Set([...JSON_FIELD_ATTRIBUTES, ...JSON_CLASS_ATTRIBUTES])],
  },
  tag(
    'kphp-lib-export',
    ['function'],
    '',
    'Exports the function from a KPHP library. It cannot take or return instances, and its defaults must be numbers.',
  ),
  tag('kphp-memcache-class', ['class'], '', "Names the program's own Memcache class. Only one class may have it."),
  tag(
    'kphp-no-return',
    ['function'],
    '',
    'The function always ends the script, so code after a call to it is unreachable. It may neither return nor throw.',
  ),
  tag(
    'kphp-param',
    ['function'],
    'Type $parameter',
    'Obsolete: refused beside `@kphp-generic` and `@kphp-template`. Write `@param`.',
  ),
  tag(
    'kphp-profile',
    ['function'],
    '',
    'Profiles this function and all that it calls, in a build with the profiler on.',
  ),
  tag(
    'kphp-profile-allow-inline',
    ['function'],
    '',
    'Lets the profiler measure this function even though it is inlined.',
  ),
  compilerOnly('kphp-pure-function'),
  tag(
    'kphp-required',
    ['function', 'class'],
    '',
    'Compiles the function even if no code calls it by name, as a callback given by a string needs. On an interface, keeps all its methods.',
  ),
  tag(
    'kphp-reserved-fields',
    ['class'],
    '[1, 2, …]',
    'Lists the indexes of removed serialized properties, so that no new property takes one and misreads old data.',
  ),
  tag(
    'kphp-return',
    ['function'],
    'Type',
    'Types the result of a `@kphp-template` function, in place of its `@return`.',
  ),
  tag(
    'kphp-serializable',
    ['class'],
    '',
    'Allows `instance_serialize()` and `instance_deserialize()` for the class. Each instance property then needs `@kphp-serialized-field`.',
  ),
  {
    ...tag(
      'kphp-serialized-field',
      ['property'],
      'index|none',
      'The number, from 0 to 126, under which the property is serialized; it must never change once data is stored. `none` leaves the property out.',
    ),
    suggestions: ['none'],
  },
  tag('kphp-serialized-float32', ['property'], '', 'Serializes the floats in this property in 4 bytes instead of 8.'),
  tag('kphp-should-not-throw', ['function'], '', 'The build fails if an exception can leave this function.'),
  tag(
    'kphp-strict-types-enable',
    ['file'],
    '',
    'Makes KPHP honour the `declare(strict_types=1)` after it: arguments of built-ins are then checked, not converted.',
  ),
  tag(
    'kphp-sync',
    ['function'],
    '',
    'The build fails if this function becomes resumable, so that a fork could be suspended in it.',
  ),
  tag(
    'kphp-template',
    ['function'],
    '[T] $parameter, …',
    'The older form of `@kphp-generic`: KPHP compiles one copy of the function for each class that the named parameters receive.',
  ),
  tag(
    'kphp-throws',
    ['function'],
    'Class…',
    'The build fails unless exactly these exceptions can leave the function. Names are fully qualified, with no leading backslash.',
  ),
  tag('kphp-tl-class', ['class'], '', 'Marks a class that was generated from a TL schema for typed RPC.'),
  {
    ...tag(
      'kphp-tracing',
      ['function'],
      '[title=text] [level=1|2] [aggregate=name [branch=1:text]…]',
      'Records each call as a tracing span, or with `aggregate` sums all calls in one.',
    ),
    suggestions: ['title=', 'level=', 'aggregate=', 'branch='],
  },
  {
    ...tag(
      'kphp-warn-performance',
      ['function', 'class'],
      'inspection [!inspection]…',
      'Inspects this function, and all that it calls, for slow code, and reports it during the build. `!` turns an inspection off.',
    ),
    suggestions: INSPECTION_NAMES,
  },
  tag(
    'kphp-warn-unused-result',
    ['function'],
    '',
    'The build fails wherever a call to this function drops its result.',
  ),
];

export function describeTag(name: string): TagInfo | undefined {
  return KPHP_TAGS.find((known) => known.name === name);
}
