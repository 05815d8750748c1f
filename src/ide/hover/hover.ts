import { type Span, touches } from '../../base/span.ts';
import { describeTag } from '../../kphp/checks/tags/catalogue.ts';
import { printType } from '../../types/print.ts';
import { mentions } from '../../types/transform.ts';
import type { IdeContext } from '../context.ts';
import { type Document, openDocument } from '../core/document.ts';
import { callableEntity, type Entity, symbolOf, type VariableEntity } from '../core/entity.ts';
import { type Subject, subjectAt } from '../core/find-occurrences.ts';
import { signaturesAtUse, typeAtUse } from '../core/subject-type.ts';
import type { Block, Hover, RichText } from '../results.ts';
import { declarationText, parameterText, signatureOf, typeText } from '../text/declaration.ts';
import { documentationOf, parameterDocumentation, summaryOf, tagBlock } from '../text/documentation.ts';
import { cDeclaration, kphpNotes, kphpTagText } from './kphp.ts';

/** A call on a wide union has many targets, which mostly say the same. */
const MAX_SHOWN = 3;

export function hover(context: IdeContext, file: string, offset: number): Hover | undefined {
  const subject = subjectAt(context, file, offset);
  if (!subject) {
    const document = openDocument(context, file);
    return document && tagHover(document, offset);
  }
  const description = describe(subject);
  // What KPHP infers matters more than the prose, so it comes right after the declaration.
  const contents = [...description.slice(0, 1), ...kphpNotes(subject), ...description.slice(1)];
  const { start, end } = subject.occurrence;
  return contents.length > 0 ? { start, end, contents } : undefined;
}

function describe(subject: Subject): RichText {
  const { document, entities } = subject;
  const [first, second] = entities;
  if (!first) return cDeclaration(subject) ?? undeclaredMember(subject);
  if (first.kind === 'variable') return describeVariable(subject, first);
  if (first.kind === 'class' && second) {
    const { project, codebase } = document;
    const declarations = code(`${declarationText(codebase, first)}\n${declarationText(codebase, second)}`);
    const own = summaryOf(project, second).length > 0 ? [] : summaryOf(project, first);
    return [declarations, ...own, ...documentationOf(project, second)];
  }
  const shown = entities.filter(({ kind }) => kind !== 'variable').slice(0, MAX_SHOWN);
  return shown.flatMap((entity) => describeSymbol(subject, entity));
}

function describeSymbol(subject: Subject, entity: Entity): RichText {
  const { project, codebase } = subject.document;
  const symbol = symbolOf(entity);
  const isOfGenericClass = entity.kind === 'member' && entity.member.owner.symbol.templates !== undefined;
  const signature = isOfGenericClass ? signaturesAtUse(subject).find((each) => each.symbol === symbol) : undefined;
  const isPropertyRead = subject.occurrence.kind === 'property' && subject.occurrence.access === 'read';
  const type = isPropertyRead ? typeAtUse(subject) : undefined;
  const returns = (signature ?? signatureOf(codebase, entity))?.returns;
  const result = returns && mentions(returns, ({ kind }) => kind === 'template') ? typeAtUse(subject) : undefined;
  return [
    code(declarationText(codebase, entity, { signature, type })),
    ...(result && result.kind !== 'mixed' ? [tagBlock('Returns here', typeText(result))] : []),
    ...documentationOf(project, entity),
  ];
}

function describeVariable(subject: Subject, variable: VariableEntity): RichText {
  const { project, codebase } = subject.document;
  const callable = variable.parameterOf && callableEntity(project, variable.parameterOf);
  const prose = callable ? parameterDocumentation(project, callable, variable.name) : [];
  if (subject.occurrence.kind !== 'namedArgument') return [...variableType(subject, variable), ...prose];
  const parameter = callable && signatureOf(codebase, callable)?.params.find(({ name }) => name === variable.name);
  return parameter ? [code(parameterText(parameter)), ...prose] : [];
}

/** KPHP gives a variable one type for its whole life, which is then the one that matters. */
function variableType(subject: Subject, variable: VariableEntity): RichText {
  const { context, file, codebase } = subject.document;
  const type = typeAtUse(subject);
  const compiled = context.kphp()?.typeAt(file, subject.occurrence.start)?.type;
  if (compiled === undefined) return [code(declarationText(codebase, variable, { type }))];
  const isNarrower = type !== undefined && type.kind !== 'mixed' && compiled === 'mixed';
  return [
    code(`${compiled} $${variable.name}`),
    ...(isNarrower ? [tagBlock('Its value here is', typeText(type))] : []),
  ];
}

/** One that `__get`, `__call` or an object shape provides. */
function undeclaredMember(subject: Subject): RichText {
  const { kind, name } = subject.occurrence;
  const type = kind === 'property' || kind === 'method' ? typeAtUse(subject) : undefined;
  if (!type || type.kind === 'mixed') return [];
  return [code(kind === 'property' ? `${printType(type)} $${name}` : `function ${name}(…): ${printType(type)}`)];
}

function tagHover({ tree }: Document, offset: number): Hover | undefined {
  const comment = tree.comments.find((each) => each.style === 'doc' && touches(each, offset));
  for (const { 0: written, index } of comment?.text.matchAll(/@kphp-[\w-]+/g) ?? []) {
    const start = (comment?.start ?? 0) + index;
    const span: Span = { start, end: start + written.length };
    const tag = touches(span, offset) ? describeTag(written.slice(1)) : undefined;
    if (tag) return { ...span, contents: kphpTagText(tag) };
  }
  return undefined;
}

function code(text: string): Block {
  return { kind: 'code', language: 'php', text };
}
