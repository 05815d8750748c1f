import type { Name, Node } from '../../syntax/tree.ts';

/** `loads` if PHP needs the class there, `mentions` if it takes the name as it is; undefined if it is no class's. */
export function classReference(name: Name, parent: Node | undefined): 'loads' | 'mentions' | undefined {
  switch (parent?.kind) {
    case undefined:
    case 'call':
    case 'constant':
    case 'namespace':
    case 'use':
    case 'useItem':
    case 'traitAdaptation':
      return undefined;
    case 'classConstantFetch':
      return parent.name.kind === 'identifier' && parent.name.name.toLowerCase() === 'class' ? 'mentions' : 'loads';
    case 'class':
      return name === parent.backingType ? undefined : 'loads';
    case 'new':
    case 'staticCall':
    case 'staticPropertyFetch':
    case 'traitUse':
      return 'loads';
    default:
      return 'mentions';
  }
}
