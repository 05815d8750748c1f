import { hintToTypeNode } from '../../phpdoc/hint.ts';
import { nameScopeAt } from '../../syntax/names.ts';
import type { Expr } from '../../syntax/tree.ts';
import { Cell } from '../inference/graph.ts';
import { join } from '../lattice/join.ts';
import { ANY, FLOAT, isScalarName, type KphpType, SCALAR_TYPES, STRING, UNKNOWN } from '../lattice/type.ts';
import { Cached } from '../tracking.ts';
import { builtinType } from './builtin-types.ts';
import type { KphpField } from './class.ts';
import { type ConstantScope, constantNamedBy } from './constants.ts';
import { findTag } from './doc-tags.ts';
import { readTypedTag, resolveType, type TypeScope } from './doc-types.ts';
import type { Program } from './program.ts';

/** Constants that name each other are followed this far for the type of a default. */
const MAX_CONSTANT_CHAIN = 16;

export function cellOfField(program: Program, field: KphpField): Cell {
  field.cell ??= cachedCell(program, field);
  return field.cell.get();
}

function cachedCell(program: Program, field: KphpField): Cached<Cell> {
  return new Cached(
    program.tracker,
    () => new Cell('field', field.displayName, undefined, declaredTypeOfField(program, field)),
  );
}

export function declaredTypeOfField(
  program: Program,
  { written, builtin, owner }: KphpField,
  onFault?: TypeScope['onFault'],
): KphpType | undefined {
  if (!written) return builtin && builtinType(program, builtin.type);
  const { file, tree, node } = written;
  const names = nameScopeAt(tree, node.group.start);
  const scope: TypeScope = { program, file, text: tree.text, names, owner, context: owner, onFault };
  const tag = findTag(node.group.doc, 'var');
  if (tag) {
    const { type } = readTypedTag(tag, names);
    return type ? resolveType(type, scope) : UNKNOWN;
  }
  if (node.group.type) return resolveType(hintToTypeNode(node.group.type), scope);
  if (!program.settings.kphp.requireClassTyping || !node.item.default) return undefined;
  return typeOfDefault(program, node.item.default, scope, MAX_CONSTANT_CHAIN);
}

/** Under `requireClassTyping`, a simple default declares the type. */
function typeOfDefault(program: Program, value: Expr, scope: ConstantScope, allowance: number): KphpType | undefined {
  if (allowance === 0) return undefined;
  if (isScalarName(value.kind)) return SCALAR_TYPES[value.kind];
  switch (value.kind) {
    case 'interpolated':
    case 'magicConstant':
      return STRING;
    case 'array':
      return ANY.inArray();
    case 'cast':
      if (value.to === 'array') return ANY.inArray();
      return value.to === 'int' || value.to === 'float' ? SCALAR_TYPES[value.to] : undefined;
    case 'unary':
      return value.operator === '-' ? typeOfDefault(program, value.operand, scope, allowance - 1) : undefined;
    case 'binary': {
      if (value.operator === '.') return STRING;
      if (value.operator === '/') return FLOAT;
      const [left, right] = [value.left, value.right].map((side) => typeOfDefault(program, side, scope, allowance - 1));
      return left && right && ['*', '-'].includes(value.operator) ? join(left, right) : undefined;
    }
    default: {
      if (value.kind === 'classConstantFetch' && value.name.kind === 'identifier' && value.name.name === 'class')
        return STRING;
      const constant = constantNamedBy(program, value, scope);
      if (!constant?.written) return constant?.builtin && SCALAR_TYPES[constant.builtin.type];
      const { file, node } = constant.written;
      return typeOfDefault(program, node.value, { file, owner: constant.owner }, allowance - 1);
    }
  }
}
