import { nameScopeAt, qualify } from './names.ts';
import type { Argument, Call, SourceFile } from './tree.ts';
import { walk } from './walk.ts';

export interface DeclaredNames {
  readonly classes: string[];
  readonly functions: string[];
  readonly constants: string[];
}

/** What `scanDeclarations` finds, taken from a tree. */
export function declaredNames(file: SourceFile): DeclaredNames {
  const names: DeclaredNames = { classes: [], functions: [], constants: [] };
  walk(file, (node) => {
    if (node.kind === 'class' && node.name?.name && node.qualifiedName) names.classes.push(node.qualifiedName);
    else if (node.kind === 'function' && node.name.name) names.functions.push(node.qualifiedName);
    else if (node.kind === 'call') addDeclaredByCall(node, names);
    else if (node.kind === 'constants') {
      const { namespace } = nameScopeAt(file, node.start);
      for (const { name } of node.items) if (name.name) names.constants.push(qualify(namespace, name.name));
    }
  });
  return names;
}

function addDeclaredByCall({ callee, args }: Call, names: DeclaredNames): void {
  const called = callee.kind === 'name' ? (callee.fallback ?? callee.resolved).toLowerCase() : '';
  if (called === 'define') names.constants.push(...namesIn(args, 0, 'constant_name'));
  else if (called === 'class_alias') names.classes.push(...namesIn(args, 1, 'alias'));
}

function namesIn(args: readonly Argument[], position: number, parameter: string): string[] {
  const value = args.find(({ name }, index) => (name ? name.name === parameter : index === position))?.value;
  if (value?.kind === 'string') return [value.value.replace(/^\\/, '')];
  if (value?.kind !== 'classConstantFetch' || value.class.kind !== 'name') return [];
  return value.name.kind === 'identifier' && value.name.name.toLowerCase() === 'class' ? [value.class.resolved] : [];
}
