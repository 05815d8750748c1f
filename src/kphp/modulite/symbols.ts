// The program's declarations under the names that a manifest gives them.
import type { KphpClass } from '../program/class.ts';
import type { Program } from '../program/program.ts';
import type { UsedSymbol } from './access.ts';
import type { SymbolLookup } from './validate.ts';

/** `member` is written as in a manifest: `m()`, `$p` or `C`. It can be listed under any class that has it. */
export function memberSymbol(through: KphpClass, declaring: KphpClass, member: string): Omit<UsedSymbol, 'owner'> {
  const holders = [...through.ancestors].slice(1).filter((each) => each.isSubtypeOf(declaring));
  return {
    names: [`${through.name}::${member}`, ...holders.map(({ name }) => `${name}::${member}`)],
    className: through.name,
  };
}

export function lookupIn(program: Program): SymbolLookup {
  return (name) => {
    const [holder = '', member] = name.split('::');
    const owner = program.findClass(holder, '');
    if (member !== undefined) return owner && findMember(owner, member) && { file: owner.written?.file };
    const found = holder.endsWith('()')
      ? program.findFunction(holder.slice(0, -2), '')
      : (owner ?? program.findConstant(holder, ''));
    return found && { file: found.written?.file };
  };
}

function findMember(owner: KphpClass, member: string): object | undefined {
  if (member.startsWith('$')) return owner.findField(member.slice(1));
  if (member.endsWith('()')) return member === '__construct()' ? owner : owner.findMethod(member.slice(0, -2));
  return member === 'class' ? owner : owner.findConstant(member);
}
