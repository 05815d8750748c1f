import type { RuleInfo } from '../../../base/finding.ts';
import { locate } from '../../../base/span.ts';
import type { Node } from '../../../syntax/tree.ts';
import { walk } from '../../../syntax/walk.ts';
import type { KphpCheck } from '../../check.ts';
import type { ConstantValue } from '../../program/constants.ts';
import { CONFIGURATION_CLASS, readPalette } from '../graph/palette.ts';

const CONFIGURATION: RuleInfo = {
  code: 'kphp/configuration',
  severity: 'error',
  explanation:
    'The class `KphpConfiguration` holds something that KPHP does not understand. It may have only the constants `DEFAULT_RUNTIME_OPTIONS`, `FUNCTION_PALETTE` and `EXCLUDE_NAMESPACES`, each a constant array.',
  bad: 'class KphpConfiguration { const DEFAULT_RUNTIME_OPTIONS = ["--warmup-timeout" => 5]; }',
  good: 'class KphpConfiguration { const DEFAULT_RUNTIME_OPTIONS = ["--warmup-timeout" => "5"]; }',
};

const LIST_OPTIONS: readonly string[] = ['--confdata-predefined-wildcard', '--net-dc-mask'];
const TEXT_OPTIONS: readonly string[] = [
  '--confdata-blacklist',
  '--job-workers-shared-memory-distribution-weights',
  '--mysql-db-name',
  '--oom-handling-memory-ratio',
  '--warmup-instance-cache-elements-ratio',
  '--warmup-timeout',
  '--warmup-workers-ratio',
];

type Table = Exclude<ConstantValue, string | number | boolean | null>;

const CONSTANTS: ReadonlyMap<string, (value: Table) => readonly string[]> = new Map([
  [
    'DEFAULT_RUNTIME_OPTIONS',
    (options: Table) => [...options].flatMap(([name, value]) => optionProblem(name, value) ?? []),
  ],
  ['FUNCTION_PALETTE', (palette: Table) => readPalette(palette).problems],
  ['EXCLUDE_NAMESPACES', (names: Table) => (isListOfText(names) ? [] : ['EXCLUDE_NAMESPACES takes a list of strings'])],
]);

export const configuration: KphpCheck = {
  rules: [CONFIGURATION],
  class(declared, { report }) {
    if (declared.name !== CONFIGURATION_CLASS) return;
    const { methods, fields, constants } = declared.own();
    for (const { location } of [...methods.values(), ...fields.values()]) {
      if (location)
        report(CONFIGURATION, location, `${CONFIGURATION_CLASS} holds only constants; move this to another class`);
    }
    for (const [name, { written, value }] of constants) {
      if (!written) continue;
      const refuse = (message: string): void => {
        if (message !== '') report(CONFIGURATION, locate(written.file, written.node.nameSpan), message);
      };
      const judge = CONSTANTS.get(name);
      const late = runTimePart(written.node.value);
      if (!judge) refuse(`KPHP knows no setting ${name}; it takes ${[...CONSTANTS.keys()].join(', ')}`);
      else if (late)
        report(CONFIGURATION, locate(written.file, late), `KPHP reads ${name} while compiling; write a constant here`);
      else if (value instanceof Map) refuse(judge(value).join('. '));
      else if (value !== undefined) refuse(`${name} must be a constant array`);
    }
  },
};

function runTimePart(value: Node): Node | undefined {
  let found: Node | undefined;
  walk(value, (node) => {
    if (['variable', 'new', 'methodCall', 'staticCall'].includes(node.kind)) found ??= node;
  });
  return found;
}

function optionProblem(name: string | number, value: ConstantValue | undefined): string | undefined {
  if (typeof name === 'number') return "Each runtime option needs a name; write '--option' => 'value'";
  if (LIST_OPTIONS.includes(name))
    return value === undefined || isListOfText(value)
      ? undefined
      : `${name} takes a list of strings that are not empty`;
  if (!TEXT_OPTIONS.includes(name))
    return `${name} cannot be set here; pass it to the server, or use one of ${[...TEXT_OPTIONS, ...LIST_OPTIONS].join(', ')}`;
  if (value === undefined) return undefined;
  if (typeof value !== 'string') return `${name} takes a string; put the value in quotes`;
  const fault = name === '--confdata-blacklist' ? patternFault(value) : undefined;
  return fault && `${name} is not an RE2 pattern: ${fault}`;
}

function isListOfText(value: ConstantValue): boolean {
  return (
    value instanceof Map &&
    [...value.values()].every((item) => item === undefined || (typeof item === 'string' && item !== ''))
  );
}

/** RE2 is JavaScript's syntax, plus inline flags and `(?P<name>`, less look-around and back references. */
function patternFault(pattern: string): string | undefined {
  const plain = pattern.replace(/\\Q.*?(?:\\E|$)|\\[^1-9]|\[\^?\]?(?:\\.|\[:\w+:\]|[^\]\\])*\]/gs, 'x');
  if (/\(\?<?[=!]|\\[1-9](?!\d)/.test(plain)) return 'it has no look-around or back references';
  try {
    RegExp(plain.replace(/\(\?[imsU-]+\)/g, '').replace(/\(\?(?:[imsU-]+:|P?<\w+>)/g, '('));
    return undefined;
  } catch (error) {
    return String(error).split(': ').at(-1)?.toLowerCase();
  }
}
