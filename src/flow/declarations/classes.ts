import type { ClassInfo } from '../../index/project.ts';
import { hintToTypeNode } from '../../phpdoc/hint.ts';
import type { Attribute, ClassDeclaration, Member, MethodDeclaration, PropertyHook } from '../../syntax/tree.ts';
import { MIXED, type Type } from '../../types/type.ts';
import type { Analyser } from '../analyser.ts';
import { evaluate } from '../expressions/evaluate.ts';
import { Reach } from '../state/scope.ts';
import { propertyStep } from '../state/slots.ts';
import { analyseStatement } from '../statements/statement.ts';
import { Doubt, mergeDeclared } from '../symbols/declared-type.ts';
import { ownInstance } from '../symbols/generics.ts';
import { propertyType } from '../symbols/members.ts';
import { resolveType } from '../symbols/resolve-type.ts';
import { analyseFunction, closeFrame, enterFrame, openFrame, type Surroundings } from './functions.ts';

export function analyseClass(outer: Analyser, node: ClassDeclaration): ClassInfo | undefined {
  const { record, codebase } = outer;
  const info = codebase.project.classAt(codebase.file, node);
  if (record.isSkipped(node)) return info;
  if (info) codebase.prefer(info);
  const frame = openFrame({
    node: record.tree,
    parent: outer.frame,
    selfClass: info,
    thisType: undefined,
    signature: undefined,
  });
  const body = enterFrame(record, frame, outer.scope.guards);
  const plain: Surroundings = { parent: outer.frame, selfClass: info, guards: outer.scope.guards };
  const initialiser = node.members.find(
    (member): member is MethodDeclaration =>
      member.kind === 'method' && member.name.name.toLowerCase() === '__construct',
  );
  const constructed = initialiser ? analyseConstructor(body, initialiser, plain) : plain;
  analyseAttributes(body, node.attributes);
  for (const member of node.members) {
    if (member.kind !== 'traitUse') analyseAttributes(body, member.attributes);
    if (member === initialiser || record.isSkipped(member)) continue;
    analyseMember(body, member, member.kind === 'method' && member.modifiers.isStatic ? plain : constructed);
  }
  for (const param of initialiser?.params ?? []) {
    for (const hook of param.hooks) analyseHook(body, hook, param.variable.name, constructed);
  }
  return info;
}

export function analyseAttributes(analyser: Analyser, attributes: readonly Attribute[]): void {
  for (const attribute of attributes) for (const { value } of attribute.args) evaluate(analyser, value);
}

/** Gives what every instance method can count on: the constructor's checks, and the values of readonly properties. */
function analyseConstructor({ record }: Analyser, node: MethodDeclaration, around: Surroundings): Surroundings {
  const keepExit = (analyser: Analyser): void => {
    analyser.keepsExit = true;
  };
  const { exit, slots } = analyseFunction(record, node, { ...around, prepare: keepExit });
  if (!exit || exit.reach !== Reach.live) return around;
  const established = new Map<string, Type>();
  for (const { name, isReadonly } of around.selfClass?.symbol.properties ?? []) {
    const slot = isReadonly ? slots.variable('this').children?.get(propertyStep(name)) : undefined;
    const entry = slot && exit.get(slot);
    if (entry) established.set(name, entry.type);
  }
  const prepare = (analyser: Analyser): void => {
    analyser.established = established;
    analyser.enclosingGuards = around.guards ?? analyser.enclosingGuards;
    for (const [step, slot] of slots.constants.children ?? []) {
      const own = analyser.slots.derive(analyser.slots.constants, step);
      if (own) analyser.scope.set(own, exit.get(slot));
    }
  };
  return { ...around, guards: exit.guards, prepare };
}

function analyseMember(body: Analyser, member: Member, around: Surroundings): void {
  switch (member.kind) {
    case 'method':
      analyseFunction(body.record, member, around);
      break;
    case 'properties':
      for (const item of member.items) {
        if (item.default) evaluate(body, item.default);
        for (const hook of item.hooks) analyseHook(body, hook, item.name.name, around);
      }
      break;
    case 'classConstants':
      for (const { value } of member.items) evaluate(body, value);
      break;
    case 'enumCase':
      if (member.value) evaluate(body, member.value);
      break;
    case 'traitUse':
  }
}

function analyseHook({ record, codebase }: Analyser, node: PropertyHook, property: string, around: Surroundings): void {
  const { selfClass, parent } = around;
  const thisType = selfClass && ownInstance(codebase, selfClass, 'this');
  const analyser = enterFrame(
    record,
    openFrame({ node, parent, selfClass, thisType, signature: undefined }),
    around.guards,
  );
  around.prepare?.(analyser);
  if (node.name.name.toLowerCase() === 'set') {
    const [param] = node.params;
    const member = selfClass?.findProperty(property);
    const native = param?.type && resolveType(codebase, hintToTypeNode(param.type), analyser.context);
    const type = mergeDeclared(codebase, native, member ? propertyType(codebase, member) : MIXED);
    analyser.assign(analyser.slots.variable(param?.variable.name ?? 'value'), type, Doubt.all);
    if (param) analyser.note(param.variable, type, Doubt.all);
  }
  if (node.body?.kind === 'block') analyseStatement(analyser, node.body);
  else if (node.body) {
    analyser.returned = evaluate(analyser, node.body);
    analyser.end();
  }
  closeFrame(analyser, false);
}
