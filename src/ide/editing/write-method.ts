// The head of a method that overrides or implements another.
import type { PhpVersion } from '../../base/settings.ts';
import { applyEdits, type TextEdit } from '../../base/span.ts';
import type { MemberInfo, Project } from '../../index/project.ts';
import type { Initializer, MethodSymbol, ParameterSymbol } from '../../index/symbols.ts';
import type { TypeNode } from '../../phpdoc/type-node.ts';
import { isRelativeClassName } from '../../syntax/names.ts';
import { walk } from '../../syntax/walk.ts';
import type { Importer } from './imports.ts';
import { writeHint } from './write-type.ts';

/** Before it, built-in methods had types that no method in PHP code could repeat. */
const FIRST_TYPED_BUILTINS: PhpVersion = 80000;

export function methodModifiers({ visibility, isStatic }: MethodSymbol): string {
  return isStatic ? `${visibility} static` : visibility;
}

/** From the name to the return type. */
export function methodHead(project: Project, method: MemberInfo<MethodSymbol>, importer: Importer): string {
  const { symbol, owner } = method;
  const selfClass = owner.symbol.classKind === 'trait' ? undefined : owner.name;
  const hasTypes = !symbol.builtin || project.settings.phpVersion >= FIRST_TYPED_BUILTINS;
  const hint = (type: TypeNode | undefined): string => (type && hasTypes ? writeHint(type, importer, selfClass) : '');
  const params = symbol.params.map((param) => {
    // A built-in may have an optional parameter with no value to repeat, and `null` must then fit.
    const type = param.isOptional && !param.default && !param.isVariadic ? '' : hint(param.type);
    const value = param.default ? writeDefault(project, param.default, importer) : 'null';
    const fallback = param.isOptional && !param.isVariadic ? ` = ${value}` : '';
    return `${type} ${param.byRef ? '&' : ''}${forwarded(param)}${fallback}`.trim();
  });
  const returns = hint(symbol.type);
  return `${symbol.returnsByRef ? '&' : ''}${symbol.name}(${params.join(', ')})${returns && `: ${returns}`}`;
}

export function parentCall({ name, params, type, docType }: MethodSymbol): string {
  const result = type ?? docType;
  const givesNothing = result?.kind === 'keyword' && (result.name === 'void' || result.name === 'never');
  const keyword = givesNothing || /^__(?:construct|destruct|clone)$/i.test(name) ? '' : 'return ';
  return `${keyword}parent::${name}(${params.map(forwarded).join(', ')});`;
}

function forwarded({ name, isVariadic }: ParameterSymbol): string {
  return `${isVariadic ? '...' : ''}$${name}`;
}

/** The names in it were written for another file's imports. */
function writeDefault(project: Project, { text, expr }: Initializer, importer: Importer): string {
  if (text.endsWith('…')) return expr?.kind === 'string' ? "''" : '[]';
  if (!expr || expr.end - expr.start !== text.length) return text;
  const edits: TextEdit[] = [];
  walk(expr, (node, parent) => {
    if (node.kind !== 'name' || isRelativeClassName(node.resolved)) return;
    const spelling =
      parent?.kind === 'constant'
        ? importer.spell('constant', project.findConstant(node)?.name ?? node.fallback ?? node.resolved)
        : importer.spell('class', node.resolved);
    edits.push({ start: node.start - expr.start, end: node.end - expr.start, text: spelling });
  });
  return applyEdits(text, edits);
}
