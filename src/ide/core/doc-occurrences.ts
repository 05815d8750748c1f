// Names in a doc comment: in types, in the tags that declare something, and after `@see` and its kin.
import { locate, type Span } from '../../base/span.ts';
import type { ClassInfo } from '../../index/project.ts';
import type { MemberSymbol } from '../../index/symbols.ts';
import type { DocName, DocTag } from '../../phpdoc/doc-comment.ts';
import { parseTypeText } from '../../phpdoc/parse-type.ts';
import type { ClassType, TypeNode } from '../../phpdoc/type-node.ts';
import { typesOfTag, walkType } from '../../phpdoc/walk-type.ts';
import { type NameScope, nameScopeAt, resolveClassName, resolveValueName } from '../../syntax/names.ts';
import type { Comment } from '../../syntax/tree.ts';
import { distinct } from './distinct.ts';
import { type DocScope, docScopeOf, kphpGenerics } from './doc-scope.ts';
import type { Document } from './document.ts';
import { type Entity, findMember, memberEntities } from './entity.ts';
import { exactly, IDENTIFIER, nameOccurrence } from './names.ts';
import type { Occurrence, OccurrenceKind } from './occurrence.ts';
import { isFunctionLike, type Site } from './site.ts';
import { hasParameter, resolveVariable } from './variables.ts';

const QUALIFIED = `\\\\?${IDENTIFIER}(?:\\\\${IDENTIFIER})*`;
const CROSS_REFERENCE = new RegExp(
  `@(?:see|link|uses|used-by|covers|coversDefaultClass)[ \\t]+(${QUALIFIED})(?:(?:::|->)(\\$?${IDENTIFIER}))?(\\()?(?![\\w:/-]|\\.\\w)`,
  'dg',
);
const VARIABLE = new RegExp(`\\$${IDENTIFIER}`, 'g');
const KPHP_TYPE_STARTS: ReadonlyMap<string, RegExp> = new Map([
  ['kphp-param', /^/g],
  ['kphp-return', /^/g],
  ['kphp-throws', /(?<!\S)\S/g],
  ['kphp-generic', /(?<=[:=]\s{0,20})\S/g],
  ['kphp-json', /(?<=^for\s{1,20})\S/g],
]);
const PROPERTY_TAGS = new Set(['property', 'property-read', 'property-write']);

export function docOccurrences(document: Document, comment: Comment, site: Site): Occurrence[] {
  return new DocReader(document, comment, site).read();
}

class DocReader {
  private readonly found: Occurrence[] = [];
  private readonly names: NameScope;
  private readonly scope: DocScope;

  constructor(
    private readonly document: Document,
    private readonly comment: Comment,
    private readonly site: Site,
  ) {
    this.names = nameScopeAt(document.tree, comment.start);
    this.scope = docScopeOf(document, comment, site);
  }

  read(): Occurrence[] {
    const { comment } = this;
    for (const generic of kphpGenerics(comment)) this.addLocalName('template', generic, 'declaration');
    // With a keyword before it, a list of type arguments is a type.
    const [call] = comment.text.startsWith('/*<') ? this.typeAt(`int${comment.text.slice(2)}`, comment.start - 1) : [];
    if (call) walkType(call, (each) => this.readType(each));
    for (const tag of this.scope.doc.tags) {
      this.readDeclaredName(tag);
      for (const type of [...typesOfTag(tag), ...this.kphpTypesOf(tag)]) walkType(type, (each) => this.readType(each));
    }
    this.readCrossReferences();
    this.readParameterMentions();
    return distinct(this.found, ({ start }) => start);
  }

  private readDeclaredName(tag: DocTag): void {
    const own = this.site.node.kind === 'class' ? () => this.document.classAround(this.site) : () => undefined;
    if (tag.kind === 'template') this.addLocalName('template', tag.template, 'declaration');
    else if (tag.kind === 'alias' || tag.kind === 'import') this.addLocalName('typeAlias', tag.alias, 'declaration');
    else if (tag.kind === 'method') this.addMember('method', tag.method, own, 'declaration');
    else if (tag.kind === 'typed' && tag.variable) {
      if (PROPERTY_TAGS.has(tag.plainName)) this.addMember('property', tag.variable, own, 'declaration');
      else if (tag.plainName === 'var') this.addVarSubject(tag.variable);
    }
  }

  private addVarSubject(variable: DocName): void {
    const { kind } = this.site.node;
    if (kind === 'properties') this.addMember('property', variable, () => this.document.classAround(this.site));
    else if (kind !== 'class' && kind !== 'classConstants') this.addVariable(variable);
  }

  /** The doc parser leaves KPHP's tags as text. */
  private kphpTypesOf({ name, value, valueStart }: DocTag): TypeNode[] {
    const typeStarts = KPHP_TYPE_STARTS.get(name);
    return typeStarts
      ? Array.from(value.matchAll(typeStarts)).flatMap(({ index }) =>
          this.typeAt(value.slice(index), valueStart + index),
        )
      : [];
  }

  private typeAt(text: string, offset: number): TypeNode[] {
    const { type } = parseTypeText(text, offset, this.names, this.scope.templates);
    return type ? [type] : [];
  }

  private readType(type: TypeNode): void {
    if (type.kind === 'template') this.addLocalName('template', type);
    else if (type.kind === 'class') this.readClassType(type);
    else if (type.kind === 'constant' && type.class.kind === 'class' && /^(?!class$)\w+$/i.test(type.name)) {
      const { name } = type.class;
      const member = { name: type.name, start: type.end - type.name.length, end: type.end };
      if (!type.isCall) this.addMember('classConstant', member, () => this.document.findClass(name, this.site));
    }
  }

  private readClassType({ start, text, name }: ClassType): void {
    const span = { start, end: start + text.length };
    if (this.scope.declared.has(text)) this.addLocalName('typeAlias', { ...span, name: text });
    else this.found.push(nameOccurrence(this.document, this.site, 'doc', 'class', span, exactly(name)));
  }

  private readCrossReferences(): void {
    const { document, site, comment } = this;
    for (const match of comment.text.matchAll(CROSS_REFERENCE)) {
      const [, written = '', member, parenthesis] = match;
      const spanOf = (group: number): Span => {
        const [start = 0, end = 0] = match.indices?.[group] ?? [];
        return { start: comment.start + start, end: comment.start + end };
      };
      if (member === undefined && parenthesis) {
        const own = (): ClassInfo | undefined => document.classAround(site);
        const name = resolveValueName(this.names, 'function', written);
        if (own()?.findMethod(written)) this.addMember('method', { ...spanOf(1), name: written }, own);
        else this.found.push(nameOccurrence(document, site, 'doc', 'function', spanOf(1), name));
        continue;
      }
      // People write a class's full name here without its leading backslash.
      const relative = resolveClassName(this.names, written);
      const isAbsolute = !written.startsWith('\\') && !document.findClass(relative, site);
      const className = isAbsolute ? written : relative;
      const info = document.findClass(className, site);
      if (!info) continue;
      this.found.push({ ...nameOccurrence(document, site, 'doc', 'class', spanOf(1), exactly(className)), isAbsolute });
      if (member === undefined) continue;
      const name = member.replace('$', '');
      const isConstant = !parenthesis && info.findConstant(name) !== undefined;
      const kind = name !== member ? 'property' : isConstant ? 'classConstant' : 'method';
      this.addMember(kind, { ...spanOf(2), name }, () => info);
    }
  }

  /** In `@param`, assertions and conditional types, and in the prose too. */
  private readParameterMentions(): void {
    const { node } = this.site;
    if (!isFunctionLike(node) || node.doc !== this.comment) return;
    for (const { 0: text, index } of this.comment.text.matchAll(VARIABLE)) {
      const start = this.comment.start + index;
      const name = text.slice(1);
      if (hasParameter(node, name)) this.addVariable({ name, start, end: start + text.length });
    }
  }

  private addVariable(variable: DocName): void {
    this.add('variable', variable, 'read', () => [resolveVariable(this.document, this.site, variable.name)]);
  }

  private addMember(
    kind: MemberSymbol['kind'],
    name: DocName,
    holder: () => ClassInfo | undefined,
    access: Occurrence['access'] = 'read',
  ): void {
    this.add(kind, name, access, () => memberEntities([findMember(holder(), kind, name.name)]));
  }

  private addLocalName(kind: 'template' | 'typeAlias', name: DocName, access: Occurrence['access'] = 'read'): void {
    const declared = this.scope.declared.get(name.name);
    const entity = declared && { kind, declaration: locate(this.document.file, declared), text: declared.text };
    this.add(kind, name, access, () => (entity ? [entity] : []));
  }

  private add(
    kind: OccurrenceKind,
    { name, start, end }: DocName,
    access: Occurrence['access'],
    resolve: () => Entity[],
  ): void {
    this.found.push({ kind, name, start, end, access, medium: 'doc', site: this.site, resolve });
  }
}
