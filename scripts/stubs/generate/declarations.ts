// Turns the builds' symbols into declarations that carry their history.
import { formatPhpVersion, NEWEST_PHP, type PhpVersion } from '../../../src/base/settings.ts';
import { TENTATIVE_TAG } from '../conventions.ts';
import type { StubDeclaration } from '../stub-file.ts';
import { PHP_VERSIONS } from '../version-tags.ts';
import type { Builds } from './builds.ts';
import { isBundled, variesByMachine } from './known-history.ts';
import { PhpCode } from './php-code.ts';
import type { Build, Reflected, ReflectedClass, ReflectedConstant, ReflectedFunction } from './reflection.ts';
import { signatureAt } from './signatures.ts';
import { deprecationOf, type Lifetime, lifetimeOf, symbolAt, type Timeline, timelines } from './timeline.ts';

type MemberList = 'constants' | 'properties' | 'methods';

interface MemberLifetime extends Lifetime {
  /** The version in which it moved up to a supertype. */
  readonly inheritedFrom?: PhpVersion;
}

const LITERAL_CONSTANTS = new Set(['TRUE', 'FALSE', 'NULL']);
/** Before it, extensions' properties were served by handlers, which reflection does not see. */
const FIRST_DECLARED_PROPERTIES = 80100;

export function declarationsByExtension(builds: Builds): Map<string, StubDeclaration[]> {
  const result = new Map<string, StubDeclaration[]>();
  const add = ({ extension }: Timeline<Reflected>, declarations: readonly StubDeclaration[]): void => {
    result.set(extension, [...(result.get(extension) ?? []), ...declarations]);
  };
  const topLevel = <List extends 'constants' | 'functions' | 'classes'>(list: List, suffix = '') =>
    timelines<Build['extensions'][number][List][number]>(builds, ({ extensions }) =>
      extensions.flatMap(({ name: extension, [list]: symbols }) =>
        symbols.map((symbol) => ({ key: symbol.name + suffix, extension, symbol })),
      ),
    );
  const lifetime = ({ key, seen }: Timeline<Reflected>): Lifetime => lifetimeOf(key, builds, (each) => seen.has(each));

  for (const each of topLevel('constants')) {
    if (!LITERAL_CONSTANTS.has(each.key)) add(each, [declareConstant(each, lifetime(each))]);
  }
  for (const each of topLevel('functions', '()')) add(each, declareFunction(each, lifetime(each)));
  const classes = new Map(topLevel('classes').map((each) => [each.key.toLowerCase(), each]));
  for (const each of classes.values()) add(each, [new ClassWriter(builds, classes, each, lifetime(each)).declare()]);
  return result;
}

function historyTags(timeline: Timeline<Reflected>, { since, removedIn }: Lifetime): string[] {
  const deprecation = deprecationOf(timeline);
  const deprecatedIn = deprecation && isBundled(timeline.extension) ? formatPhpVersion(deprecation.version) : '';
  return [
    ...(since ? [`@since ${formatPhpVersion(since)}`] : []),
    ...(deprecation ? [['@deprecated', deprecatedIn, deprecation.reason].filter(Boolean).join(' ')] : []),
    ...(removedIn ? [`@removed ${formatPhpVersion(removedIn)}`] : []),
  ];
}

function declareConstant(timeline: Timeline<ReflectedConstant>, lifetime: Lifetime): StubDeclaration {
  const values = [...timeline.seen.values()].map(({ value }) => value);
  const isKnown = !variesByMachine(timeline.key) && values.every(({ text }) => text === values[0]?.text);
  const types = new Set(values.map(({ type }) => type));
  if (types.size > 1) types.delete('null');
  return {
    key: timeline.key,
    doc: [...(isKnown ? [] : [`@var ${[...types].join('|')}`]), ...historyTags(timeline, lifetime)],
    code: new PhpCode(timeline.key).constant(symbolAt(timeline, NEWEST_PHP), isKnown),
  };
}

/** One declaration for each run of versions with the same signature, newest first. */
function declareFunction(
  timeline: Timeline<ReflectedFunction>,
  lifetime: MemberLifetime,
  owner?: ReflectedClass,
): StubDeclaration[] {
  const end = lifetime.inheritedFrom ?? lifetime.removedIn ?? Infinity;
  const php = new PhpCode(timeline.key);
  const runs: { from: PhpVersion; code: string; signature: ReflectedFunction }[] = [];
  for (const version of PHP_VERSIONS) {
    if (version < (lifetime.since ?? 0) || version >= end) continue;
    const signature = signatureAt(timeline, version);
    const code = php.function(signature, owner);
    if (runs.at(-1)?.code !== code) runs.push({ from: version, code, signature });
  }
  const declarations = runs.map(({ from, code, signature }, index) => {
    const before = runs[index + 1]?.from ?? lifetime.inheritedFrom;
    // Each Redis command returns its client inside a transaction, and false on failure; callers know which to expect.
    const isLenient = timeline.extension === 'redis' && signature.type?.includes('|');
    const doc = [
      ...(isLenient ? [`@return benevolent<${signature.type}>`] : []),
      ...historyTags(timeline, lifetime),
      ...(index > 0 ? [`@from ${formatPhpVersion(from)}`] : []),
      ...(before ? [`@before ${formatPhpVersion(before)}`] : []),
      ...(signature.isTentative ? [`@${TENTATIVE_TAG}`] : []),
    ];
    return { key: timeline.key, doc, code };
  });
  return declarations.reverse();
}

class ClassWriter {
  private readonly newest: ReflectedClass;

  constructor(
    private readonly builds: Builds,
    private readonly classes: ReadonlyMap<string, Timeline<ReflectedClass>>,
    private readonly timeline: Timeline<ReflectedClass>,
    private readonly lifetime: Lifetime,
  ) {
    this.newest = symbolAt(timeline, NEWEST_PHP);
  }

  declare(): StubDeclaration {
    const { key, seen } = this.timeline;
    const php = new PhpCode(key);
    // One head serves every version, so it forbids only what they all forbid.
    const modifiers = this.newest.modifiers.filter((word) =>
      [...seen.values()].every((c) => c.modifiers.includes(word)),
    );
    const members = this.members('constants', (name) => name).map(([each, life]) => declareConstant(each, life));
    if (this.newest.kind !== 'enum') {
      for (const [each, life] of this.members('properties', (name) => `$${name}`)) {
        const since = (life.since ?? 0) > FIRST_DECLARED_PROPERTIES ? life.since : undefined;
        const doc = historyTags(each, { ...life, since });
        members.push({ key: each.key, doc, code: php.property(symbolAt(each, NEWEST_PHP)) });
      }
      for (const [each, life] of this.members('methods', (name) => `${name}()`)) {
        // PHP 7 has constructors that bear their class's name.
        if (each.key.toLowerCase() === `${key}::${key}()`.toLowerCase()) continue;
        members.push(...declareFunction(each, each.key.endsWith('::__construct()') ? {} : life, this.newest));
      }
    }
    return {
      key,
      doc: historyTags(this.timeline, this.lifetime),
      code: php.classHead({ ...this.newest, modifiers }),
      members,
    };
  }

  /** Members move up and down the hierarchy between versions, which neither adds nor removes them. */
  private members<List extends MemberList>(
    list: List,
    spell: (name: string) => string,
  ): [Timeline<ReflectedClass[List][number]>, MemberLifetime][] {
    const { key, extension, seen } = this.timeline;
    const own = timelines<ReflectedClass[List][number]>(this.builds, (build) =>
      (seen.get(build)?.[list] ?? []).map((symbol) => ({ key: `${key}::${spell(symbol.name)}`, extension, symbol })),
    );
    return own.flatMap((member) => {
      const { name } = symbolAt(member, NEWEST_PHP);
      const has = (build: Build): boolean => this.hasMember(build, key, list, name);
      const inherits = (build: Build): boolean =>
        supertypesOf(seen.get(build)).some((supertype) => this.hasMember(build, supertype, list, name));
      const isOptional = member.seen.has(this.builds.full) && !this.builds.series.some(has);
      const isOwnToday = [...member.seen.keys()].some((build) => seen.get(build) === this.newest) || isOptional;
      if (!isOwnToday && [...seen.keys()].every((build) => inherits(build) || !has(build))) return [];
      const { since, removedIn } = lifetimeOf(member.key, this.builds, has);
      const lastOwn = Math.max(...[...member.seen.keys()].map(({ version }) => version));
      const lifetime = {
        inheritedFrom: isOwnToday || removedIn ? undefined : PHP_VERSIONS.find((version) => version > lastOwn),
        since: since === this.lifetime.since ? undefined : since,
        removedIn: removedIn === this.lifetime.removedIn ? undefined : removedIn,
      };
      return [[member, lifetime]];
    });
  }

  private hasMember(build: Build, className: string, list: MemberList, name: string): boolean {
    const reflected = this.classes.get(className.toLowerCase())?.seen.get(build);
    return (
      reflected?.[list].some((member) => member.name.toLowerCase() === name.toLowerCase()) ||
      supertypesOf(reflected).some((supertype) => this.hasMember(build, supertype, list, name))
    );
  }
}

function supertypesOf(reflected: ReflectedClass | undefined): readonly string[] {
  return reflected ? [...(reflected.parent ? [reflected.parent] : []), ...reflected.interfaces] : [];
}
