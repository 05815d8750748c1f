// A stub file as text pieces, which the generator writes and the build merges.
import { namespaceOf } from '../../src/syntax/names.ts';

export interface StubDeclaration {
  /** `name()`, `$name`, `NAME` or `Name`, qualified at the top level. Shared by all signatures of one symbol. */
  readonly key: string;
  /** The doc comment's lines, without the stars. */
  readonly doc: readonly string[];
  /** For a class, only what stands before its brace. */
  readonly code: string;
  readonly members?: readonly StubDeclaration[];
}

const INDENT = '    ';

export function printStubFile(heading: string, declarations: readonly StubDeclaration[]): string {
  const byNamespace = new Map<string, StubDeclaration[]>();
  for (const declaration of declarations) {
    const namespace = namespaceOf(declaration.key);
    const siblings = byNamespace.get(namespace) ?? [];
    byNamespace.set(namespace, siblings);
    siblings.push(declaration);
  }
  const isGlobal = byNamespace.size === 1 && byNamespace.has('');
  const blocks = [...byNamespace].map(([namespace, inside]) =>
    isGlobal ? printList(inside, '') : `namespace ${namespace && `${namespace} `}{\n${printList(inside, INDENT)}\n}`,
  );
  return `<?php\n// ${heading}\n\n${blocks.join('\n\n')}\n`;
}

/** Runs of one-line declarations stay together; the others get a blank line around them. */
function printList(declarations: readonly StubDeclaration[], indent: string): string {
  const printed = declarations.map((declaration) => printDeclaration(declaration, indent));
  return printed
    .map((text, index) => {
      const previous = printed[index - 1];
      return previous !== undefined && (previous.includes('\n') || text.includes('\n')) ? `\n${text}` : text;
    })
    .join('\n');
}

function printDeclaration({ doc, code, members }: StubDeclaration, indent: string): string {
  const comment =
    doc.length > 1 ? ['/**', ...doc.map((line) => ` * ${line}`.trimEnd()), ' */'] : doc.map((line) => `/** ${line} */`);
  const head = [...comment, ...code.split('\n').map((line) => line.trim())].map((line) => indent + line).join('\n');
  if (!members) return head;
  return members.length === 0
    ? `${head} {}`
    : `${head}\n${indent}{\n${printList(members, indent + INDENT)}\n${indent}}`;
}
