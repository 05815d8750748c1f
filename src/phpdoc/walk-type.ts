import type { DocTag } from './doc-comment.ts';
import type { TemplateParameter, TypeNode } from './type-node.ts';

/** Visits a type and all that it contains, outermost first. */
export function walkType(type: TypeNode, visit: (type: TypeNode) => void): void {
  visit(type);
  for (const child of childrenOf(type)) if (child) walkType(child, visit);
}

/** The outermost types written in a tag. */
export function typesOfTag(tag: DocTag): TypeNode[] {
  return partsOfTag(tag).filter((type) => type !== undefined);
}

function partsOfTag(tag: DocTag): readonly (TypeNode | undefined)[] {
  switch (tag.kind) {
    case 'typed':
    case 'alias':
      return [tag.type];
    case 'template':
      return partsOfTemplate(tag.template);
    case 'method':
      return [tag.returns, ...tag.templates.flatMap(partsOfTemplate), ...tag.params.map((param) => param.type)];
    case 'import':
      return [tag.from];
    case 'text':
      return [];
  }
}

function partsOfTemplate(template: TemplateParameter): (TypeNode | undefined)[] {
  return [template.bound, template.default];
}

function childrenOf(type: TypeNode): readonly (TypeNode | undefined)[] {
  switch (type.kind) {
    case 'keyword':
    case 'class':
      return type.args;
    case 'constant':
      return [type.class];
    case 'nullable':
      return [type.type];
    case 'union':
    case 'intersection':
      return type.types;
    case 'arrayOf':
      return [type.element];
    case 'shape':
      return [
        ...type.fields.flatMap((field) => (typeof field.key === 'object' ? [field.key, field.type] : [field.type])),
        ...(type.rest ?? []),
      ];
    case 'tuple':
      return type.elements;
    case 'callable':
      return [...type.templates.flatMap(partsOfTemplate), ...type.params.map((param) => param.type), type.returns];
    case 'offset':
      return [type.base, type.offset];
    case 'conditional':
      return [typeof type.subject === 'string' ? undefined : type.subject, type.target, type.whenTrue, type.whenFalse];
    case 'template':
    case 'literal':
    case 'raw':
      return [];
  }
}
