// Whether code in one modulite may use a symbol of another: the owner must export it, and the user must require it.
import { encloses, isPackage, type Modulite } from './modulites.ts';

export interface UsedSymbol {
  /** As a manifest lists it. An inherited member can be listed under its ancestors' names too. */
  readonly names: readonly [string, ...string[]];
  /** For a member, the class through which it is reached. */
  readonly className?: string;
  /** Undefined for code outside all modulites. */
  readonly owner: Modulite | undefined;
}

export interface User {
  readonly modulite: Modulite | undefined;
  /** The enclosing function and class, as a manifest lists them. */
  readonly names: readonly string[];
}

export interface Refusal {
  readonly message: string;
  /** The modulite whose manifest would have to change. */
  readonly mendIn: Modulite;
}

export function refuseAccess(symbol: UsedSymbol, user: User): Refusal | undefined {
  if (symbol.owner === user.modulite) return undefined;
  return (
    (symbol.owner && refuseExport(symbol, symbol.owner, user)) ??
    (user.modulite && refuseRequire(symbol, user.modulite))
  );
}

/** A package that lists no exports exports everything. */
function exportsAll(modulite: Modulite): boolean {
  return isPackage(modulite) && modulite.exports.size === 0;
}

function isExportedByParent({ name, parent }: Modulite): boolean {
  return parent !== undefined && (parent.exports.has(name) || exportsAll(parent));
}

function grants(owner: Modulite, user: User, names: readonly string[]): boolean {
  return owner.manifest.exceptions.some(
    (exception) =>
      (exception.user.name === user.modulite?.name || user.names.includes(exception.user.name)) &&
      exception.symbols.some((entry) => names.includes(entry.name)),
  );
}

/** The innermost modulite, from `owner` outwards, that its parent hides from the user. */
export function hiddenModulite(owner: Modulite, user: User): (Modulite & { readonly parent: Modulite }) | undefined {
  for (let child = owner; child.parent; child = child.parent) {
    const { parent } = child;
    if (encloses(parent, user.modulite)) return undefined;
    if (!isExportedByParent(child) && !grants(parent, user, [child.name])) return { ...child, parent };
  }
  return undefined;
}

function refuseExport({ names, className }: UsedSymbol, owner: Modulite, user: User): Refusal | undefined {
  const isForcedInternal = owner.manifest.forcedInternal.some((entry) => names.includes(entry.name));
  const isExported =
    exportsAll(owner) ||
    names.some((name) => owner.exports.has(name)) ||
    (className !== undefined && owner.exports.has(className) && !isForcedInternal) ||
    grants(owner, user, className === undefined ? names : [...names, className]);
  if (!isExported) {
    const advice = isForcedInternal ? 'take it out of force-internal' : 'add it to export';
    return {
      message: `${names[0]} is internal to ${owner.name}; ${advice} there, or use something exported`,
      mendIn: owner,
    };
  }
  const hidden = hiddenModulite(owner, user);
  if (!hidden) return undefined;
  const message = `${names[0]} lies in ${hidden.name}, which is internal to ${hidden.parent.name}; add ${hidden.name} to export there`;
  return { message, mendIn: hidden.parent };
}

function refuseRequire({ names, className, owner }: UsedSymbol, user: Modulite): Refusal | undefined {
  const [name] = names;
  const isInOwnPackage =
    owner !== undefined && owner.packageName !== undefined && owner.packageName === user.packageName;
  if (owner && !(isInOwnPackage && isPackage(owner))) {
    if (requires(user, owner) || (isInOwnPackage && isPackage(user))) return undefined;
    const place = isPackage(user) ? 'composer.json' : '.modulite.yaml';
    return {
      message: `${user.name} uses ${name} without requiring ${owner.name}; add it to require in its ${place}`,
      mendIn: user,
    };
  }
  // Requiring a class covers its constants and static properties, but not its static methods.
  const isCoveredByClass = className !== undefined && !name.endsWith(')') && user.requires.has(className);
  if (isCoveredByClass || names.some((listed) => user.requires.has(listed))) return undefined;
  if (!isPackage(user)) {
    return {
      message: `${user.name} uses ${name} without requiring it; add it to require in its .modulite.yaml`,
      mendIn: user,
    };
  }
  if (name.startsWith('$')) return undefined;
  return {
    message: `The package ${user.name} uses ${name}, which belongs to no package; move it into one`,
    mendIn: user,
  };
}

/** Requiring a modulite requires all that it exports, at any depth. */
function requires(user: Modulite, owner: Modulite): boolean {
  return (
    user.requires.has(owner.name) ||
    (owner.parent !== undefined && isExportedByParent(owner) && requires(user, owner.parent))
  );
}
