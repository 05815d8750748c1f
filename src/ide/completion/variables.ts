import { isSubtype } from '../../types/relations.ts';
import type { Type } from '../../types/type.ts';
import { isFunctionLike } from '../core/site.ts';
import { SUPERGLOBALS } from '../core/variables.ts';
import { typeText } from '../text/declaration.ts';
import { expectationAt } from './expected.ts';
import { type Candidate, candidate, Relevance, type Request, words } from './request.ts';

const CLOSURE_UP_TO_USE = /.\bfunction\b[^{;]*\)\s*use\s*\([^)]*$/is;

/** After a dollar sign. */
export function variableCandidates(request: Request): Candidate[] {
  const outer = request.site.parent?.node;
  if (outer?.kind === 'propertyItem') return inheritedProperties(request);
  if (outer?.kind === 'parameter') return namesFromType(request);
  if (outer?.kind === 'global') return knownGlobals(request);
  return [...variablesInScope(request), ...words(SUPERGLOBALS.map(withSigil), 'variable', Relevance.unlikely)];
}

/** Those that suit the place come first, and then those used nearest above it. */
export function variablesInScope(request: Request): Candidate[] {
  const { document, before, start } = request;
  // What a closure captures comes from the scope around it.
  const at = start - (CLOSURE_UP_TO_USE.exec(before)?.[0].length ?? 0);
  const { variables } = document.localFlow(at);
  const expected = expectationAt(request);
  const suits = (type: Type): boolean =>
    expected !== undefined &&
    expected.type.kind !== 'mixed' &&
    isSubtype(document.codebase, type, expected.type) === 'yes';
  const lastUse = (name: string): number => document.text.lastIndexOf(`$${name}`, start - 1);
  return variables
    .filter(({ name }) => name !== '')
    .map((variable) => ({ ...variable, at: lastUse(variable.name) }))
    .sort((a, b) => b.at - a.at)
    .map(({ name, type }, age) => {
      const label = withSigil(name);
      const filterText = request.typed === '' || request.typed.startsWith('$') ? undefined : name;
      const bonus = (name === expected?.name ? Relevance.expected : 0) + (suits(type) ? Relevance.local : 0);
      const relevance = Relevance.local + bonus - Math.min(age, 9);
      return candidate({ label, kind: 'variable', description: typeText(type), filterText, text: label }, relevance);
    });
}

function inheritedProperties({ document, site }: Request): Candidate[] {
  const inherited = document.classAround(site)?.parent?.properties() ?? [];
  const visible = inherited.filter(({ symbol }) => symbol.visibility !== 'private' && symbol.origin !== 'tag');
  return words(
    visible.map(({ symbol }) => withSigil(symbol.name)),
    'property',
    0,
  );
}

/** `$userRepository` and `$repository` for a `UserRepository`. */
function namesFromType({ before, site }: Request): Candidate[] {
  const typeWords = /([A-Z]\w*?)(?:Interface)?\s+$/.exec(before)?.[1]?.split(/(?<=[a-z\d])(?=[A-Z])/) ?? [];
  const names = typeWords.map((word, index) => word.toLowerCase() + typeWords.slice(index + 1).join(''));
  return isFunctionLike(site.owner?.node) ? words(names.map(withSigil), 'variable', 0) : [];
}

/** Those that the project's `global` statements name, commonest first. */
function knownGlobals({ document: { project }, typed }: Request): Candidate[] {
  const counts = new Map<string, number>();
  for (const file of project.userFiles()) {
    const statements = project.files.read(file)?.match(/global \$[\w\s,$]+;/g) ?? [];
    for (const name of statements.join().match(/\$\w+/g) ?? []) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  if (counts.get(typed) === 1) counts.delete(typed);
  return [...counts].flatMap(([name, count]) => words([name], 'variable', Math.log2(count)));
}

function withSigil(name: string): string {
  return `$${name}`;
}
