// Reads an installed compiler's `_functions.txt`, and the files that it requires.

import type { Files } from '../../base/files.ts';
import { folderOf, resolvePath } from '../../base/paths.ts';
import { locate, type Span } from '../../base/span.ts';
import { DeclarationError } from '../token-cursor.ts';
import type { BuiltinClass, BuiltinConstant, BuiltinRecords, FileProblem } from './model.ts';
import { literalType, readClass, readConstant } from './read-class.ts';
import { readSignature } from './read-signature.ts';
import { Tokens } from './tokens.ts';

const FILE_START: Span = { start: 0, end: 0 };
const CLASS_STARTS: readonly string[] = ['class', 'interface', 'final', 'abstract'];

/** Declares the helpers that only the compiler may call. */
const INTERNAL_FILE = '/kphp_internal.txt';

/** What the compiler declares in code, whatever the file says. */
const VERSION_CONSTANT: BuiltinConstant = { name: 'KPHP_COMPILER_VERSION', type: 'string' };
const CDATA_CLASS: BuiltinClass<string> = {
  name: 'FFI\\CData',
  kind: 'class',
  interfaces: [],
  methods: [],
  properties: [],
  constants: [],
};

interface FunctionsFile {
  /** Undefined when the file gave nothing to work with. */
  readonly records: BuiltinRecords | undefined;
  readonly problems: readonly FileProblem[];
}

export function readFunctionsFile(files: Files, file: string): FunctionsFile {
  const text = files.read(file);
  const reader = new DeclarationReader(files);
  if (text !== undefined) reader.read(file, text);
  if (reader.records.function.length > 0) return reader;
  const cause = text === undefined ? 'cannot be read' : 'declares no built-in function';
  const message = `kphp.functionsFile names ${file}, which ${cause}; point it at the compiler's _functions.txt. The bundled declarations are used instead`;
  return { records: undefined, problems: [problemAt(file, FILE_START, message)] };
}

function problemAt(file: string, span: Span, message: string): FileProblem {
  return { ...locate(file, span), message };
}

class DeclarationReader {
  readonly records: BuiltinRecords = { function: [], class: [CDATA_CLASS], constant: [VERSION_CONSTANT] };
  readonly problems: FileProblem[] = [];
  private readonly seen = new Set<string>();

  constructor(private readonly files: Files) {}

  read(file: string, text: string): void {
    this.seen.add(file);
    const tokens = new Tokens(text);
    let namespace = '';
    while (tokens.peek().kind !== 'end') {
      try {
        if (tokens.accept('namespace')) namespace = tokens.take('word', 'the name of a namespace');
        else this.readStatement(file, tokens, namespace);
      } catch (error) {
        if (!(error instanceof DeclarationError)) throw error;
        this.problems.push(problemAt(file, error.span, `Skipped this built-in declaration: ${error.message}`));
        while (tokens.peek().kind !== 'end' && !startsLine(text, tokens.peek())) tokens.next();
      }
    }
  }

  private readStatement(file: string, tokens: Tokens, namespace: string): void {
    const first = tokens.peek();
    if (CLASS_STARTS.includes(first.text)) this.records.class.push(readClass(tokens, namespace));
    else if (tokens.accept('function')) this.records.function.push(readSignature(tokens, namespace, first.doc));
    else if (tokens.accept('const')) this.records.constant.push(readConstant(tokens));
    else if (tokens.accept('define', '(')) this.readDefine(tokens);
    else if (tokens.accept('require_once') || tokens.accept('require')) this.readRequired(file, tokens);
    else tokens.next();
  }

  private readDefine(tokens: Tokens): void {
    const name = tokens.take('string', 'the name of a constant').slice(1, -1);
    tokens.expect(',');
    const value = tokens.textUntil(')');
    const alias = this.records.constant.find((constant) => constant.name === value);
    if (alias) this.records.constant.push({ ...alias, name });
    else if (value.endsWith('()')) this.records.constant.push({ name, type: 'string' });
    else this.records.constant.push({ name, type: literalType(value), value });
  }

  private readRequired(file: string, tokens: Tokens): void {
    tokens.accept('__DIR__', '.');
    const at = tokens.peek();
    const required = resolvePath(folderOf(file), `./${tokens.take('string', 'a path').slice(1, -1)}`);
    if (this.seen.has(required) || required.endsWith(INTERNAL_FILE)) return;
    const text = this.files.read(required);
    if (text !== undefined) this.read(required, text);
    else
      this.problems.push(problemAt(file, at, `Cannot read ${required}, so the built-ins that it declares are unknown`));
  }
}

/** Members and continued lines are indented, so a token in the first column starts the next declaration. */
function startsLine(text: string, token: Span): boolean {
  return text[token.start - 1] === '\n';
}
