import type { Files } from '../../base/files.ts';

import { readFunctionsFile } from './functions-file.ts';
import type {
  BuiltinClass,
  BuiltinConstant,
  BuiltinFunction,
  BuiltinKind,
  FileProblem,
  KphpBuiltins,
} from './model.ts';
import { parseBuiltinType } from './type-notation.ts';

/** Under the stubs folder. Each line is one record as JSON, with its name first. */
export const RECORD_FILES: Readonly<Record<BuiltinKind, string>> = {
  function: 'kphp/functions.jsonl',
  class: 'kphp/classes.jsonl',
  constant: 'kphp/constants.jsonl',
};

const RECORD_LINE = /^\{"name":"([^"]*)"[^\r\n]*/gm;
const bundledByFolder = new Map<string, KphpBuiltins>();

/** The built-ins that `functionsFile` declares, or else the bundled ones, which all calls in a process share. */
export function loadKphpBuiltins(files: Files, stubsFolder: string, functionsFile: string | undefined): KphpBuiltins {
  if (functionsFile === undefined) return bundled(files, stubsFolder);
  const { records, problems } = readFunctionsFile(files, functionsFile);
  if (!records) return { ...bundled(files, stubsFolder), problems };
  return builtinsFrom((kind) => encodeRecords(records[kind]), problems);
}

export function encodeRecords(records: readonly { readonly name: string }[]): string {
  return records
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map((record) => `${JSON.stringify(record)}\n`)
    .join('');
}

function bundled(files: Files, stubsFolder: string): KphpBuiltins {
  const known = bundledByFolder.get(stubsFolder);
  if (known) return known;
  const builtins = builtinsFrom((kind) => {
    const file = `${stubsFolder}/${RECORD_FILES[kind]}`;
    const text = files.read(file);
    if (text === undefined) throw new Error(`Cannot read KPHP's built-ins from ${file}; reinstall the package`);
    return text;
  }, []);
  bundledByFolder.set(stubsFolder, builtins);
  return builtins;
}

function builtinsFrom(read: (kind: BuiltinKind) => string, problems: readonly FileProblem[]): KphpBuiltins {
  const tables = {
    function: new RecordTable<BuiltinFunction>(read('function'), decodeTyped),
    class: new RecordTable<BuiltinClass>(read('class'), decodeTyped),
    constant: new RecordTable<BuiltinConstant>(read('constant'), JSON.parse),
  };
  return {
    findFunction: (name) => tables.function.find(name),
    findClass: (name) => tables.class.find(name),
    findConstant: (name) => tables.constant.find(name),
    names: (kind) => tables[kind].names(),
    problems,
  };
}

function decodeTyped<T>(line: string): T {
  return JSON.parse(line, function (this: object, key: string, value: unknown): unknown {
    // A class constant's `type` is a plain word, and only constants have a `value`.
    const isType = key === 'returns' || (key === 'type' && !('value' in this));
    return isType && typeof value === 'string' ? parseBuiltinType(value) : value;
  });
}

/** Holds each record as its line until someone asks for it. */
class RecordTable<T extends object> {
  private readonly entries = new Map<string, string | T>();

  constructor(
    text: string,
    private readonly decode: (line: string) => T,
  ) {
    for (const [line, name = ''] of text.matchAll(RECORD_LINE)) this.entries.set(name.replaceAll('\\\\', '\\'), line);
  }

  find(name: string): T | undefined {
    const entry = this.entries.get(name);
    if (typeof entry !== 'string') return entry;
    const record = this.decode(entry);
    this.entries.set(name, record);
    return record;
  }

  names(): string[] {
    return [...this.entries.keys()];
  }
}
