import type { Span } from '../../base/span.ts';
import { parseDocComment } from '../../phpdoc/parse-doc.ts';
import { GLOBAL_SCOPE } from '../../syntax/names.ts';
import type {
  Call,
  ClassDeclaration,
  Comment,
  FunctionDeclaration,
  Member,
  MethodDeclaration,
  Node,
  SourceFile,
  TypeHint,
} from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import type { IdeContext } from '../context.ts';
import type { SymbolKind } from '../results.ts';

/** The span covers the whole declaration. */
export interface DocumentSymbol extends Span {
  readonly name: string;
  readonly kind: SymbolKind;
  /** The parameters and type as written. */
  readonly detail: string;
  readonly nameSpan: Span;
  readonly isDeprecated: boolean;
  readonly children: readonly DocumentSymbol[];
}

interface Parts {
  readonly detail?: string;
  readonly doc?: Comment | undefined;
  readonly children?: readonly DocumentSymbol[];
}

export function documentSymbols({ project }: IdeContext, file: string): DocumentSymbol[] {
  const tree = project.tree(file);
  return tree ? new Outline(tree).within(tree.body) : [];
}

class Outline {
  constructor(private readonly tree: SourceFile) {}

  /** Declarations count wherever they stand: under a condition, in a function or in an expression. */
  within(roots: readonly (Node | undefined)[]): DocumentSymbol[] {
    const symbols: DocumentSymbol[] = [];
    for (const root of roots) {
      if (!root) continue;
      walk(root, (node) => {
        const declared = this.declaredBy(node);
        for (const each of declared ?? []) symbols.push(each);
        return declared === undefined;
      });
    }
    return symbols;
  }

  private declaredBy(node: Node): DocumentSymbol[] | undefined {
    switch (node.kind) {
      case 'namespace': {
        if (!node.name) return undefined;
        const children = this.within(node.body);
        // Without braces it holds the whole file, which would only push the outline one level down.
        if (node.isBraced) return symbol('namespace', node.name.text, node.name, node, { children });
        return [
          ...symbol('namespace', node.name.text, node.name, { start: node.start, end: node.name.end }),
          ...children,
        ];
      }
      case 'class':
        return this.classSymbol(node);
      case 'function':
        return this.functionSymbol('function', node);
      case 'constants':
        return node.items.flatMap((item) => symbol('constant', item.name.name, item.name, item, { doc: node.doc }));
      case 'call':
        return definedConstant(node);
      default:
        return undefined;
    }
  }

  private classSymbol(node: ClassDeclaration): DocumentSymbol[] {
    const children = [...taggedMembers(node.doc), ...node.members.flatMap((member) => this.memberSymbols(member))];
    const { name, classKind, doc } = node;
    const whole = { start: Math.min(node.start, children[0]?.start ?? node.start), end: node.end };
    if (name) return symbol(classKind, name.name, name, whole, { doc, children });
    const base = (node.parent ?? node.interfaces[0])?.text ?? 'class';
    return symbol('class', `${base}@anonymous`, { start: node.start, end: node.start }, whole, { children });
  }

  private memberSymbols(member: Member): DocumentSymbol[] {
    const { doc } = member;
    switch (member.kind) {
      case 'method': {
        if (member.name.name.toLowerCase() !== '__construct') return this.functionSymbol('method', member);
        const promoted = member.params.filter((parameter) => parameter.promoted);
        return [
          ...this.functionSymbol('constructor', member),
          ...promoted.flatMap(({ variable, type, start, end }) =>
            symbol('property', withDollar(variable.name), variable, { start, end }, { detail: this.text(type) }),
          ),
        ];
      }
      case 'properties':
      case 'classConstants': {
        const isProperty = member.kind === 'properties';
        const parts = { detail: this.text(member.type), doc };
        return member.items.flatMap((item) => {
          const name = isProperty ? withDollar(item.name.name) : item.name.name;
          return symbol(
            isProperty ? 'property' : 'constant',
            name,
            item.name,
            member.items.length === 1 ? member : item,
            parts,
          );
        });
      }
      case 'enumCase':
        return symbol('enumCase', member.name.name, member.name, member, { doc });
      case 'traitUse':
        return [];
    }
  }

  private functionSymbol(kind: SymbolKind, node: FunctionDeclaration | MethodDeclaration): DocumentSymbol[] {
    const params = node.params.map(({ type, variable, isVariadic }) =>
      `${this.text(type)} ${isVariadic ? '...' : ''}$${variable.name}`.trim(),
    );
    const detail = `(${params.join(', ')})${node.returnType ? `: ${this.text(node.returnType)}` : ''}`;
    return symbol(kind, node.name.name, node.name, node, { detail, doc: node.doc, children: this.within([node.body]) });
  }

  private text(hint: TypeHint | undefined): string {
    return hint ? this.tree.text.slice(hint.start, hint.end).replace(/\s+/g, '') : '';
  }
}

/** None for a half-typed declaration, since clients refuse a whole outline over one empty name. */
function symbol(kind: SymbolKind, name: string, nameSpan: Span, whole: Span, parts: Parts = {}): DocumentSymbol[] {
  if (name.trim() === '') return [];
  const { detail = '', doc, children = [] } = parts;
  const isDeprecated = /@deprecated\b/.test(doc?.text ?? '');
  const { start, end } = nameSpan;
  const span = { start: Math.min(whole.start, start), end: Math.max(whole.end, end) };
  return [{ ...span, name, kind, detail, nameSpan: { start, end }, isDeprecated, children }];
}

function withDollar(name: string): string {
  return name && `$${name}`;
}

function definedConstant(call: Call): DocumentSymbol[] | undefined {
  const name = call.args[0]?.value;
  const isDefine = call.callee.kind === 'name' && /^\\?define$/i.test(call.callee.text);
  return isDefine && name?.kind === 'string' ? symbol('constant', name.value, name, call) : undefined;
}

function taggedMembers(doc: Comment | undefined): DocumentSymbol[] {
  return (doc ? parseDocComment(doc, GLOBAL_SCOPE).tags : []).flatMap((tag) => {
    if (tag.kind === 'method') return symbol('method', tag.method.name, tag.method, tag);
    const isProperty = tag.kind === 'typed' && tag.plainName.startsWith('property');
    return isProperty && tag.variable ? symbol('property', withDollar(tag.variable.name), tag.variable, tag) : [];
  });
}
