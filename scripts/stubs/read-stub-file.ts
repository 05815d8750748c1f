import { LineMap } from '../../src/base/line-map.ts';
import { nameScopeAt, qualify } from '../../src/syntax/names.ts';
import { parse } from '../../src/syntax/parse.ts';
import type { Comment, Member, SourceFile, Statement } from '../../src/syntax/tree.ts';
import type { StubDeclaration } from './stub-file.ts';

export function parseStubFile(file: string, text: string): SourceFile {
  const tree = parse(text);
  const [error] = tree.errors;
  if (error) throw new Error(`${file}:${new LineMap(text).lineOf(error.start)}: ${error.message}`);
  return tree;
}

export function readStubFile(file: string, text: string): StubDeclaration[] {
  const tree = parseStubFile(file, text);
  const statements = tree.body.flatMap((node) => (node.kind === 'namespace' ? node.body : [node]));
  return statements.map((node) => declarationOf(file, tree, node));
}

function declarationOf(file: string, tree: SourceFile, node: Statement | Member): StubDeclaration {
  const code = tree.text.slice(node.start, node.end);
  const named = (key: string, doc: Comment | undefined): StubDeclaration => ({ key, doc: docLines(doc), code });
  switch (node.kind) {
    case 'function':
      return named(`${node.qualifiedName}()`, node.doc);
    case 'constants':
      return named(qualify(nameScopeAt(tree, node.start).namespace, node.items[0]?.name.name ?? ''), node.doc);
    case 'class':
      return {
        ...named(node.qualifiedName ?? '', node.doc),
        code: tree.text.slice(node.start, node.bodyStart).trimEnd(),
        members: node.members.map((member) => declarationOf(file, tree, member)),
      };
    case 'method':
      return named(`${node.name.name}()`, node.doc);
    case 'properties':
      return named(`$${node.items[0]?.name.name}`, node.doc);
    case 'classConstants':
      return named(node.items[0]?.name.name ?? '', node.doc);
    case 'enumCase':
      return named(node.name.name, node.doc);
    default:
      throw new Error(`${file}: a stub file holds declarations only, not ${code}`);
  }
}

function docLines(doc: Comment | undefined): string[] {
  const inside = doc?.text.slice('/**'.length, -'*/'.length).trim();
  return inside ? inside.split('\n').map((line) => line.replace(/^\s*\* ?/, '')) : [];
}
