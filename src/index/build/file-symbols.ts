import type { Span } from '../../base/span.ts';
import { NO_TEMPLATES } from '../../phpdoc/parse-type.ts';
import { literalName } from '../../syntax/declared-names.ts';
import { nameScopeAt, qualify, withoutLeadingBackslash } from '../../syntax/names.ts';
import type { Call, ConstantDeclaration, Expr, FunctionDeclaration, Node, SourceFile } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import type { ClassAlias, ClassSymbol, ConstantSymbol, FileSymbols, FunctionSymbol } from '../symbols.ts';
import { canSkipBody } from './body-facts.ts';
import { classSymbolOf } from './class-symbol.ts';
import { type BuildContext, commonFacts, flag, initializerOf, readDoc, varType } from './declaration.ts';
import { signatureOf } from './signature.ts';

export const NO_SYMBOLS: FileSymbols = { classes: [], functions: [], constants: [], classAliases: [] };

/** The tree may lack the bodies that `canSkipBody` allows. */
export function buildSymbols(file: string, tree: SourceFile): FileSymbols {
  const context: BuildContext = { file, tree, templates: NO_TEMPLATES };
  const classes: ClassSymbol[] = [];
  const functions: FunctionSymbol[] = [];
  const constants: ConstantSymbol[] = [];
  const classAliases: ClassAlias[] = [];
  const topLevel = new Set<Node>(tree.body.flatMap((node) => (node.kind === 'namespace' ? node.body : [node])));

  walk(tree, (node, parent) => {
    switch (node.kind) {
      case 'class':
        if (node.name?.name !== '') classes.push(classSymbolOf(context, node, !topLevel.has(node)));
        return true;
      case 'function':
        if (node.name.name !== '') functions.push(functionOf(context, node, !topLevel.has(node)));
        return !canSkipBody(tree.text, node.body.start, node.body.end);
      case 'method':
        return node.body !== undefined && !canSkipBody(tree.text, node.body.start, node.body.end);
      case 'constants':
        constants.push(...constantsOf(context, node));
        return false;
      case 'call':
        if (calls(node, 'define'))
          constants.push(...defineOf(context, node, parent, !(parent && topLevel.has(parent))));
        else if (calls(node, 'class_alias')) classAliases.push(...aliasOf(tree, node));
        return true;
      default:
        return true;
    }
  });
  const byStart = (a: Span, b: Span): number => a.start - b.start;
  return { classes: classes.sort(byStart), functions: functions.sort(byStart), constants, classAliases };
}

function functionOf(context: BuildContext, node: FunctionDeclaration, isConditional: boolean): FunctionSymbol {
  const doc = readDoc(context, node.doc);
  return {
    kind: 'function',
    name: node.qualifiedName,
    ...commonFacts(context, node, node.name, doc),
    isEmpty: flag(/^\{\s*\}$/.test(context.tree.text.slice(node.body.start, node.body.end))),
    isConditional: flag(isConditional),
    ...signatureOf(context, node, doc),
  };
}

function constantsOf(context: BuildContext, node: ConstantDeclaration): ConstantSymbol[] {
  const doc = readDoc(context, node.doc);
  const { namespace } = nameScopeAt(context.tree, node.start);
  return node.items
    .filter((item) => item.name.name !== '')
    .map((item) => ({
      kind: 'constant',
      name: qualify(namespace, item.name.name),
      ...commonFacts(context, node, item.name, doc),
      docType: varType(doc, item.name.name),
      value: initializerOf(context, item.value),
    }));
}

function calls({ callee }: Call, name: string): boolean {
  return callee.kind === 'name' && (callee.fallback ?? callee.resolved).toLowerCase() === name;
}

function defineOf(
  context: BuildContext,
  node: Call,
  parent: Node | undefined,
  isConditional: boolean,
): ConstantSymbol[] {
  const nameArgument = node.args[0]?.value;
  const name = nameArgument && nameIn(context.tree, nameArgument);
  if (!nameArgument || !name) return [];
  const comment = parent?.kind === 'expressionStatement' ? parent.docs?.at(-1) : undefined;
  const doc = readDoc(context, comment);
  const quoted = nameArgument.kind === 'binary' ? nameArgument.right : nameArgument;
  const nameSpan = { start: quoted.start + 1, end: quoted.end - 1 };
  const symbol: ConstantSymbol = {
    kind: 'constant',
    name,
    ...commonFacts(context, { start: node.start, end: node.end, doc: comment, attributes: [] }, nameSpan, doc),
    docType: varType(doc, name),
    value: initializerOf(context, node.args[1]?.value),
    isDefine: true,
    isConditional: flag(isConditional),
  };
  return [symbol];
}

function aliasOf(tree: SourceFile, node: Call): ClassAlias[] {
  const [target, name] = node.args.map(({ value }) => nameIn(tree, value));
  return target && name ? [{ name, target }] : [];
}

function nameIn(tree: SourceFile, expr: Expr): string {
  return withoutLeadingBackslash(literalName(tree, expr) ?? '');
}
