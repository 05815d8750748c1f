import { type ParseArgsConfig, parseArgs } from 'node:util';
import { describeError, InputError } from '../base/input-error.ts';

export const EXIT = { clean: 0, findings: 1, failed: 2 } as const;

export interface Option {
  readonly type: 'string' | 'boolean';
  readonly short?: string;
  readonly multiple?: boolean;
  /** The word that stands for the value in the help. */
  readonly value?: string;
  readonly help: string;
}

export type Options = Readonly<Record<string, Option>>;

export type Values<T extends Options> = {
  readonly [Name in keyof T]?: T[Name] extends { type: 'boolean' }
    ? boolean
    : T[Name] extends { multiple: true }
      ? string[]
      : string;
};

export interface Command {
  /** Gives the exit status. An InputError is shown as it is, and exits with 2. */
  run(args: readonly string[]): Promise<number>;
}

interface Definition<T extends Options> {
  /** What follows `kphp-ls`. */
  readonly usage: string;
  readonly description: string;
  readonly options: T;
  /** Pairs of flags that cannot be given together. */
  readonly conflicts?: readonly (readonly [keyof NoInfer<T> & string, keyof NoInfer<T> & string])[];
  run(values: Values<T>, positionals: readonly string[]): Promise<number> | number;
}

export function defineCommand<const T extends Options>(definition: Definition<T>): Command {
  const options: Options = { ...definition.options, help: { type: 'boolean', short: 'h', help: 'Show this help' } };
  return {
    async run(args: readonly string[]): Promise<number> {
      const { usage, description, conflicts = [] } = definition;
      const config: ParseArgsConfig = { args: [...args], options, allowPositionals: true };
      const { values, positionals } = parseArguments(config, `kphp-ls ${usage.split(' ')[0]}`);
      if (values.help) {
        process.stdout.write(`Usage: kphp-ls ${usage}\n\n${description}\n\nOptions:\n${describeOptions(options)}`);
        return EXIT.clean;
      }
      const conflict = conflicts.find((names) => names.every((name) => values[name] !== undefined));
      if (conflict) throw new InputError(`--${conflict[0]} cannot be combined with --${conflict[1]}`);
      return definition.run(values as Values<T>, positionals);
    },
  };
}

export function oneOf<const T extends string>(flag: string, value: string, allowed: readonly T[]): T {
  const chosen = allowed.find((option) => option === value);
  if (chosen === undefined) throw new InputError(`--${flag} must be one of ${allowed.join(', ')}, not "${value}"`);
  return chosen;
}

export function wholeNumber(flag: string, value: string, least: number): number {
  if (/^\d+$/.test(value) && Number(value) >= least) return Number(value);
  throw new InputError(`--${flag} must be a whole number of ${least} or more, not "${value}"`);
}

export function twoColumns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join('');
}

/** Keeps the first sentence of Node's complaint, and points to the help of `command`. */
export function parseArguments<T extends ParseArgsConfig>(config: T, command: string): ReturnType<typeof parseArgs<T>> {
  try {
    return parseArgs(config);
  } catch (error) {
    throw new InputError(`${describeError(error).replace(/\.\s.*/s, '')}; see ${command} --help`);
  }
}

function describeOptions(options: Options): string {
  return twoColumns(
    Object.entries(options).map(([name, { short, value, help }]) => [
      `${short ? `-${short}, ` : '    '}--${name}${value ? ` ${value}` : ''}`,
      help,
    ]),
  );
}
