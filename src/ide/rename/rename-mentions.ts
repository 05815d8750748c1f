// Renames what is named by a single word wherever it stands: members, variables, templates and labels.
import { type FileEdit, type Location, locate } from '../../base/span.ts';
import type { Task } from '../../base/task.ts';
import { memberKey } from '../../index/hierarchy/member-table.ts';
import type { Project } from '../../index/project.ts';
import type { Document } from '../core/document.ts';
import { findMember, type VariableEntity } from '../core/entity.ts';
import { familyOf, type Member } from '../core/family.ts';
import { occurrencesMatching, type Subject } from '../core/find-occurrences.ts';
import { sweep, workspaceQuery } from '../core/mentions.ts';
import { wordPattern } from '../core/names.ts';
import { nameSpanOf, type Occurrence } from '../core/occurrence.ts';
import { ownersOf } from '../core/site.ts';
import { resolveVariable, SUPERGLOBALS } from '../core/variables.ts';
import type { Refusal, Renaming } from '../results.ts';
import { keepCase } from './keep-case.ts';
import { titleOf, whyNotOurs } from './why-not-ours.ts';

export function* renameMentions(subject: Subject, name: string): Task<Renaming | Refusal> {
  const { context, project } = subject.document;
  const query = yield* workspaceQuery(subject);
  const member = query.entities.find((entity) => entity.kind === 'member')?.member;
  let refusal = query.entities.map((entity) => whyNotOurs(project, entity)).find((reason) => reason !== undefined);
  refusal ??= member && (yield* memberCollision(project, member, name));
  if (refusal !== undefined) return { refusal };

  const oldName = member?.symbol.name ?? subject.occurrence.name;
  const edits: FileEdit[] = [];
  const doubtful: Location[] = [];
  yield* sweep(context, query, (document, { matches, unresolved }) => {
    const { file } = document;
    if (name !== subject.occurrence.name) refusal ??= localCollision(document, matches, name);
    for (const match of matches) edits.push({ file, ...nameSpanOf(match), text: keepCase(match.name, oldName, name) });
    // `compact` makes an array key of the variable's name, and whoever reads that key cannot be found.
    const keys = matches.filter(({ kind, medium }) => kind === 'variable' && medium === 'string');
    for (const each of [...unresolved.filter(({ medium }) => medium !== 'doc'), ...keys])
      doubtful.push(locate(file, each));
  });
  return refusal === undefined ? { edits, moves: [], doubtful } : { refusal };
}

function* memberCollision(project: Project, member: Member, name: string): Task<string | undefined> {
  const { kind } = member.symbol;
  if (kind === 'classConstant' && name.toLowerCase() === 'class') return 'class is a reserved word';
  if (memberKey({ kind, name }) === memberKey(member.symbol)) return undefined;
  const { classes } = yield* familyOf(project, member);
  const other = classes.map((info) => findMember(info, kind, name)).find((each) => each !== undefined);
  return other && `${titleOf(other.symbol)} already exists`;
}

/** Whether the new name is in use in a scope that one of the renamed variables, templates or labels is in. */
function localCollision(document: Document, matches: readonly Occurrence[], name: string): string | undefined {
  const local = matches.filter(({ kind }) => ['variable', 'template', 'typeAlias', 'label'].includes(kind));
  const [first] = local;
  if (!first) return undefined;
  const others = occurrencesMatching(document, wordPattern([name])).filter((each) => each.name === name);
  if (first.kind !== 'variable') {
    const isRival = (each: Occurrence): boolean =>
      first.kind === 'label'
        ? each.kind === 'label' && each.site.owner?.node === first.site.owner?.node
        : ['template', 'typeAlias', 'class'].includes(each.kind);
    return others.some(isRival) ? `${name} already means something else here` : undefined;
  }
  if (name === 'this' || SUPERGLOBALS.includes(name)) return `$${name} is built into PHP`;
  const variableOf = (each: Occurrence): VariableEntity => resolveVariable(document, each.site, each.name);
  const scopesOf = (each: Occurrence): number[] => {
    const { scope } = variableOf(each);
    return [scope, ...Array.from(ownersOf(each.site), ({ node }) => node.start).filter((start) => start > scope)];
  };
  const scopes = new Set(local.flatMap(scopesOf));
  const isTaken = others.some((each) => each.kind === 'variable' && scopesOf(each).some((scope) => scopes.has(scope)));
  return isTaken ? `$${name} is already used here` : undefined;
}
