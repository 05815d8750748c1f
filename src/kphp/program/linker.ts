// Makes classes and their members from outlines, and after an edit keeps each one whose meaning stands.

import type { Span } from '../../base/span.ts';
import { traitsOf } from '../../syntax/declared-names.ts';
import type {
  ClassDeclaration,
  Comment,
  FunctionDeclaration,
  MethodDeclaration,
  Name,
  SourceFile,
  Statement,
} from '../../syntax/tree.ts';
import type { BuiltinClass } from '../builtins/model.ts';
import { type KphpClass, KphpField, type Members, noMembers, type Written } from './class.ts';
import { KphpConstant } from './constants.ts';
import { tagsOf } from './doc-tags.ts';
import { KphpFunction } from './function.ts';
import type { Program } from './program.ts';

/** The text that decides what a declaration means to other code, apart from the file's imports. */
function meaningOf(tree: SourceFile, { start, end }: Span, doc?: Comment): string {
  return `${doc?.text ?? ''}${tree.text.slice(start, end)}`;
}

export function isEmptyFunction({ params, body }: FunctionDeclaration | MethodDeclaration): boolean {
  const isIdle = (statement: Statement): boolean =>
    statement.kind === 'return' ? !statement.value : statement.kind === 'emptyStatement' || statement.kind === 'global';
  return params.length === 0 && body?.body.every(isIdle) === true;
}

export function functionMeaning({ tree, node }: Written<FunctionDeclaration | MethodDeclaration>): string {
  // A call of a function that does nothing has a type of its own.
  return `${isEmptyFunction(node)}${meaningOf(tree, { start: node.start, end: node.body?.start ?? node.end }, node.doc)}`;
}

export function sameImports(a: SourceFile, b: SourceFile): boolean {
  const key = ({ nameScopes }: SourceFile): string =>
    JSON.stringify(
      nameScopes.map(({ namespace, imports }) => [
        namespace,
        [...imports].map(([alias, { target }]) => [alias, target]),
      ]),
    );
  return a === b || key(a) === key(b);
}

/** All of a class but its members that can matter to other code. Tags can keep it, or make it usable from other files. */
export function headerKey(node: ClassDeclaration): string {
  const names = (list: readonly (Name | undefined)[]): unknown => list.map((name) => name?.resolved);
  const { isAbstract, isFinal } = node.modifiers;
  return JSON.stringify([
    node.classKind,
    isAbstract,
    isFinal,
    tagsOf(node.doc).flatMap(({ name }) => (name.startsWith('kphp-') ? name : [])),
    names([node.parent]),
    names(node.interfaces),
    names(traitsOf(node)),
  ]);
}

/** Gives a class the members that its declaration and traits have now, and tells the readers of those that differ. */
export function refillMembers(program: Program, target: KphpClass): void {
  const old = target.members;
  const members = noMembers();
  const sources = new Set([target]);
  for (const source of sources) {
    if (source.written) addMembers(program, target, source.written, old, members);
    for (const trait of source.traits) sources.add(trait);
  }
  target.members = members;
  program.tracker.change(target.contentSource);
  const changed = [
    ...changedNames(old.methods, members.methods),
    ...changedNames(old.fields, members.fields),
    ...changedNames(old.constants, members.constants),
  ];
  if (changed.length === 0) return;
  program.noteNewShape();
  for (const each of [target, ...target.descendants()]) for (const name of changed) each.memberSources.change(name);
}

function changedNames<T>(old: ReadonlyMap<string, T>, fresh: ReadonlyMap<string, T>): string[] {
  return [...old.keys(), ...fresh.keys()].filter((name) => old.get(name) !== fresh.get(name));
}

function addMembers(
  program: Program,
  owner: KphpClass,
  source: Written<ClassDeclaration>,
  old: Members,
  members: Members,
): void {
  const { file, tree } = source;
  const comparable = new Map<SourceFile, boolean>();
  const isComparable = (other: Written<unknown>): boolean => {
    if (!comparable.has(other.tree)) comparable.set(other.tree, other.file === file && sameImports(other.tree, tree));
    return comparable.get(other.tree) === true;
  };
  for (const member of source.node.members) {
    if (member.kind === 'method' && !members.methods.has(member.name.name)) {
      const { name } = member.name;
      const written = { file, tree, node: member };
      const previous = old.methods.get(name);
      const before = previous?.source as Written<MethodDeclaration> | undefined;
      const isKept = previous && before && isComparable(before) && functionMeaning(before) === functionMeaning(written);
      const { visibility = 'public', isStatic } = member.modifiers;
      const facts = { kind: 'method', name, owner, visibility, isStatic, isAbstract: !member.body } as const;
      const method = isKept ? previous : new KphpFunction(program, facts);
      method.source = written;
      members.methods.set(name, method);
    } else if (member.kind === 'properties') {
      for (const item of member.items) {
        const { name } = item.name;
        if (members.fields.has(name)) continue;
        const previous = old.fields.get(name);
        const before = previous?.written;
        const isKept =
          before &&
          isComparable(before) &&
          meaningOf(before.tree, before.node.group, before.node.group.doc) === meaningOf(tree, member, member.doc);
        const { visibility = 'public', isStatic } = member.modifiers;
        const field = isKept ? previous : new KphpField(owner, name, visibility, isStatic);
        field.written = { file, tree, node: { group: member, item } };
        members.fields.set(name, field);
      }
    } else if (member.kind === 'classConstants') {
      for (const { name, value } of member.items) {
        if (members.constants.has(name.name)) continue;
        const { visibility = 'public' } = member.modifiers;
        const previous = old.constants.get(name.name);
        const before = previous?.written;
        const isKept =
          before &&
          isComparable(before) &&
          previous.visibility === visibility &&
          meaningOf(before.tree, before.node.value) === meaningOf(tree, value);
        const constant = isKept ? previous : new KphpConstant(program, name.name, owner, visibility);
        constant.written = { file, tree, node: { nameSpan: name, value } };
        members.constants.set(name.name, constant);
      }
    }
  }
}

export function linkBuiltinClass(program: Program, builtin: BuiltinClass): KphpClass {
  const owner = program.newClass({
    name: builtin.name,
    kind: builtin.kind,
    isFinal: builtin.isFinal === true,
    parent: builtin.parent === undefined ? undefined : program.findBuiltinClass(builtin.parent),
    interfaces: builtin.interfaces.flatMap((name) => program.findBuiltinClass(name) ?? []),
    builtin,
  });
  const { methods, fields, constants } = owner.members;
  for (const method of builtin.methods) {
    const { name, visibility } = method;
    const facts = {
      name,
      owner,
      visibility,
      isStatic: method.isStatic === true,
      isAbstract: builtin.kind === 'interface',
    };
    methods.set(name, new KphpFunction(program, { kind: 'builtin', builtin: method, ...facts }));
  }
  for (const property of builtin.properties) {
    const field = new KphpField(owner, property.name, property.visibility, false);
    field.builtin = property;
    fields.set(property.name, field);
  }
  for (const constant of builtin.constants) {
    constants.set(constant.name, new KphpConstant(program, constant.name, owner, 'public', constant));
  }
  return owner;
}
