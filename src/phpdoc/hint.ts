import type { TypeHint } from '../syntax/tree.ts';
import { parseTypeText } from './parse-type.ts';
import type { TypeNode } from './type-node.ts';

/** Native types in the form of doc types, so that each engine reads one form. */
export function hintToTypeNode(hint: TypeHint): TypeNode {
  const { start, end } = hint;
  switch (hint.kind) {
    case 'builtinHint': {
      const kphpOnly = hint.docType && parseTypeText(hint.docType.text, start, hint.docType.scope).type;
      return kphpOnly ?? { kind: 'keyword', name: hint.name, args: [], start, end };
    }
    case 'name':
      return { kind: 'class', text: hint.text, name: hint.resolved, args: [], start, end };
    case 'nullableHint':
      return { kind: 'nullable', type: hintToTypeNode(hint.type), start, end };
    case 'unionHint':
    case 'intersectionHint':
      return {
        kind: hint.kind === 'unionHint' ? 'union' : 'intersection',
        types: hint.types.map(hintToTypeNode),
        start,
        end,
      };
  }
}
