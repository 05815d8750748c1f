import { nameScopeAt, qualify, shortName, withoutLeadingBackslash } from './names.ts';
import type { Argument, Call, ClassDeclaration, Expr, Name, SourceFile } from './tree.ts';
import { walk } from './walk.ts';

export interface DeclaredNames {
  readonly classes: string[];
  readonly functions: string[];
  readonly constants: string[];
  /** The lower-case short names of parents, interfaces and traits, and those that are imported under an alias. */
  readonly supertypes: string[];
}

export function noNames(): DeclaredNames {
  return { classes: [], functions: [], constants: [], supertypes: [] };
}

/** What `scanDeclarations` finds, taken from a tree. */
export function declaredNames(file: SourceFile): DeclaredNames {
  const names = noNames();
  walk(file, (node) => {
    if (node.kind === 'class') addClass(node, names);
    else if (node.kind === 'function' && node.name.name) names.functions.push(node.qualifiedName);
    else if (node.kind === 'call') addDeclaredByCall(file, node, names);
    else if (node.kind === 'constants') {
      const { namespace } = nameScopeAt(file, node.start);
      for (const { name } of node.items) if (name.name) names.constants.push(qualify(namespace, name.name));
    }
  });
  return names;
}

export function traitsOf({ members }: ClassDeclaration): Name[] {
  return members.filter((member) => member.kind === 'traitUse').flatMap(({ traits }) => traits);
}

function addClass(node: ClassDeclaration, names: DeclaredNames): void {
  const { name, qualifiedName, parent, interfaces } = node;
  if (name?.name && qualifiedName) names.classes.push(qualifiedName);
  for (const { resolved } of [...(parent ? [parent] : []), ...interfaces, ...traitsOf(node)]) {
    if (resolved) names.supertypes.push(shortName(resolved).toLowerCase());
  }
}

function addDeclaredByCall(file: SourceFile, { callee, args }: Call, names: DeclaredNames): void {
  const called = callee.kind === 'name' ? (callee.fallback ?? callee.resolved).toLowerCase() : '';
  if (called === 'define') names.constants.push(...namesIn(file, args, 0, 'constant_name'));
  else if (called === 'class_alias') names.classes.push(...namesIn(file, args, 1, 'alias'));
}

function namesIn(file: SourceFile, args: readonly Argument[], position: number, parameter: string): string[] {
  const value = args.find(({ name }, index) => (name ? name.name === parameter : index === position))?.value;
  const text = value && literalName(file, value);
  return text ? [withoutLeadingBackslash(text)] : [];
}

/** `'NAME'`, `__NAMESPACE__ . '\NAME'` or `Name::class`. */
export function literalName(file: SourceFile, expr: Expr): string | undefined {
  if (expr.kind === 'string') return expr.value;
  if (expr.kind === 'binary' && expr.operator === '.' && expr.right.kind === 'string') {
    const isInNamespace = expr.left.kind === 'magicConstant' && expr.left.name === '__NAMESPACE__';
    return isInNamespace ? nameScopeAt(file, expr.start).namespace + expr.right.value : undefined;
  }
  if (expr.kind !== 'classConstantFetch' || expr.class.kind !== 'name') return undefined;
  return expr.name.kind === 'identifier' && expr.name.name.toLowerCase() === 'class' ? expr.class.resolved : undefined;
}
