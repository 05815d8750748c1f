// The scopes that `FFI::cdef()` and `FFI::load()` declare. KPHP reads them while compiling, wherever the calls stand.
import { baseName } from '../../base/paths.ts';
import type { Location, Span } from '../../base/span.ts';
import type { Node } from '../../syntax/tree.ts';
import type { ForeignDeclaration, ForeignSources } from '../foreign.ts';
import { parseCHeader } from './c/parse.ts';
import type { CHeader } from './c/types.ts';

export interface Scope {
  readonly name: string;
  readonly header: CHeader;
  /** Where a part of the C text stands: in the header file, or inside the PHP string. */
  locate(span: Span): Location;
}

export interface Declared {
  readonly scope?: Scope;
  readonly problem?: string | undefined;
}

export class Scopes {
  private readonly byName = new Map<string, Scope>();
  private readonly contested = new Set<string>();
  private readonly byCall = new Map<string, Declared>();
  /** False if some C text could not be read, so that a missing scope proves nothing. */
  isComplete = true;

  constructor(private readonly sources: ForeignSources) {
    const inOrder = sources.declarations.toSorted((a, b) =>
      a.file === b.file ? a.node.start - b.node.start : a.file < b.file ? -1 : 1,
    );
    for (const declaration of inOrder) {
      const declared = this.declare(declaration);
      this.isComplete &&= declared.scope !== undefined;
      this.byCall.set(callKey(declaration.file, declaration.node), declared);
    }
  }

  named(name: string): Scope | undefined {
    return this.byName.get(name);
  }

  declaredBy(file: string, call: Node): Declared | undefined {
    const declared = this.byCall.get(callKey(file, call));
    const scope = declared?.problem ? undefined : declared?.scope;
    if (!scope || !this.contested.has(scope.name) || !this.sources.isSingleProgram) return declared;
    return {
      scope,
      problem: `The FFI scope ${scope.name} is declared twice; declare it once, and get it with FFI::scope()`,
    };
  }

  private declare(declaration: ForeignDeclaration): Declared {
    const { node, file, argument } = declaration;
    const isLoad = node.name.kind === 'identifier' && node.name.name === 'load';
    if (!argument) {
      const what = isLoad ? 'the path of the header' : 'the C declarations';
      return { problem: `KPHP reads ${what} while compiling; pass a constant string that is not empty` };
    }
    if (!isLoad)
      return this.register(argument, 'the C declarations', file, (span) => this.inLiteral(declaration, span));
    const path = this.sources.locate(argument, file);
    const text = path === undefined ? undefined : this.sources.files.read(path);
    if (path === undefined || !text)
      return { problem: `Cannot read the C header ${argument}; build its path from __DIR__` };
    return this.register(text, baseName(path), file, ({ start, end }) => ({ file: path, start, end }));
  }

  private register(text: string, source: string, file: string, locate: Scope['locate']): Declared {
    const header = parseCHeader(text);
    const scope = { name: header.defines.get('FFI_SCOPE') ?? this.unusedName(file), header, locate };
    if (this.byName.has(scope.name)) this.contested.add(scope.name);
    else this.byName.set(scope.name, scope);
    if (header.error) {
      const line = text.slice(0, header.error.start).split('\n').length;
      return { scope, problem: `KPHP cannot read line ${line} of ${source}: ${header.error.message}` };
    }
    if (header.defines.has('FFI_LIB') && header.defines.has('FFI_STATIC_LIB')) {
      return { scope, problem: `There is both FFI_LIB and FFI_STATIC_LIB in ${source}; keep one` };
    }
    return { scope };
  }

  /** For a scope without `FFI_SCOPE`. It holds no offset, so that it outlives edits. */
  private unusedName(file: string): string {
    for (let index = 1; ; index++) {
      const name = `${baseName(file)}#${index}`;
      if (!this.byName.has(name)) return name;
    }
  }

  /** Escapes, indents and concatenation shift offsets, but keep the order of the occurrences of a word. */
  private inLiteral({ file, node, argument = '' }: ForeignDeclaration, { start, end }: Span): Location {
    const word = argument.slice(start, end);
    const written = this.sources.files.read(file) ?? '';
    let offset = written.indexOf(word, node.argsStart);
    for (let at = argument.indexOf(word); at < start && offset >= 0; at = argument.indexOf(word, at + 1)) {
      offset = written.indexOf(word, offset + 1);
    }
    const isInside = offset >= 0 && offset < node.end;
    return isInside ? { file, start: offset, end: offset + word.length } : { file, start: node.start, end: node.end };
  }
}

function callKey(file: string, call: Node): string {
  return `${call.start} ${file}`;
}
