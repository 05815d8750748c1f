// Merges the hand-kept stubs into the generated ones.
import type { StubDeclaration } from './stub-file.ts';

const HISTORY_TAG = /^@(?:since|deprecated|removed)\b/;
const PARAMETER_TAG = /^@(?:param|param-out|param-closure-this)\s.*\$(\w+)$/s;
const SINGLE_TAG = /^@(?:return|var|since|deprecated|removed)\b/;

/**
 * A new name is appended, and a known function gets one more signature. A known class takes the members, and the
 * head too if that lists interfaces.
 */
export function withAdditions(
  declarations: readonly StubDeclaration[],
  additions: readonly StubDeclaration[],
): StubDeclaration[] {
  const result = [...declarations];
  for (const addition of additions) {
    const index = result.findLastIndex(({ key }) => key === addition.key);
    const known = result[index];
    if (!known) {
      result.push(addition);
    } else if (known.members) {
      const code = / implements /.test(addition.code) ? addition.code : known.code;
      result[index] = { ...known, code, members: withAdditions(known.members, addition.members ?? []) };
    } else if (addition.doc.some((line) => /^@(?:from|before) /.test(line))) {
      const history = known.doc.filter((line) => HISTORY_TAG.test(line));
      result.splice(index + 1, 0, { ...addition, doc: [...addition.doc, ...history] });
    } else {
      throw new Error(`stubs/additions: ${addition.key} is already declared; give it @from or @before, or drop it`);
    }
  }
  return result;
}

/** Copies the overlay's doc comments onto the declarations of the same name. Its code counts for nothing. */
export function withOverlay(
  declarations: readonly StubDeclaration[],
  overlay: readonly StubDeclaration[],
  where: string,
): StubDeclaration[] {
  const byKey = new Map<string, StubDeclaration>();
  for (const entry of overlay) {
    if (byKey.has(entry.key)) throw new Error(`${where}: ${entry.key} is there twice`);
    byKey.set(entry.key, entry);
    checkTarget(declarations, entry, where);
  }
  return declarations.map((declaration) => {
    const entry = byKey.get(declaration.key);
    if (!entry) return declaration;
    const tags = tagsOf(entry.doc).filter((tag) => fits(tag, declaration) && !declares(declaration, tag));
    const replaced = (line: string): boolean => line.startsWith('@var ') && tags.some((tag) => tag.startsWith('@var '));
    return {
      ...declaration,
      doc: [...tags.flatMap((tag) => tag.split('\n')), ...declaration.doc.filter((line) => !replaced(line))],
      members: declaration.members && withOverlay(declaration.members, entry.members ?? [], `${where}: ${entry.key}`),
    };
  });
}

function checkTarget(declarations: readonly StubDeclaration[], entry: StubDeclaration, where: string): void {
  const targets = declarations.filter(({ key }) => key === entry.key);
  if (targets.length === 0) throw new Error(`${where}: there is no ${entry.key}`);
  const stray = tagsOf(entry.doc).find((tag) => !targets.some((target) => fits(tag, target)));
  if (stray) throw new Error(`${where}: ${entry.key} has no parameter for ${stray}`);
}

/** Each tag with the lines that continue it. */
function tagsOf(doc: readonly string[]): string[] {
  return doc.length === 0 ? [] : doc.join('\n').split(/\n(?=@)/);
}

/** An older signature may lack the parameter that a tag is about. */
function fits(tag: string, { code }: StubDeclaration): boolean {
  const parameter = PARAMETER_TAG.exec(tag)?.[1];
  return parameter === undefined || new RegExp(`\\$${parameter}\\b`).test(code);
}

/** What an added signature says of itself stands. A generated `@var` is only the plain type, so it gives way. */
function declares({ doc }: StubDeclaration, tag: string): boolean {
  const name = SINGLE_TAG.exec(tag)?.[0];
  return name !== undefined && name !== '@var' && doc.some((line) => line.startsWith(name));
}
