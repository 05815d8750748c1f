import type { Span } from '../../base/span.ts';
import type { NameKind } from '../../index/project.ts';
import type { MemberSymbol } from '../../index/symbols.ts';
import type { ResolvedName } from '../../syntax/names.ts';
import type { Reference } from '../results.ts';
import type { Entity, LocalName } from './entity.ts';
import type { Site } from './site.ts';

export type OccurrenceKind =
  NameKind | MemberSymbol['kind'] | LocalName['kind'] | 'namespace' | 'variable' | 'namedArgument';

/** One mention of a name. Finding it takes syntax alone; only `resolve` costs look-ups and inference. */
export interface Occurrence extends Span {
  readonly kind: OccurrenceKind;
  /** The end of the span, as written: without the qualifier or the dollar sign. */
  readonly name: string;
  readonly access: Reference['access'];
  readonly medium: 'code' | 'doc' | 'string';
  /** In a doc comment, that of what it documents or else lies in. */
  readonly site: Site;
  /** What a class, function or constant name says, whether or not such a thing exists. */
  readonly qualified?: ResolvedName;
  /** The name is fully qualified even without a leading backslash, as in a string. */
  readonly isAbsolute?: boolean;
  /** The main meaning comes first: `new A` is a class, and then its constructor. */
  resolve(): readonly Entity[];
}

export function nameSpanOf({ name, end }: Occurrence): Span {
  return { start: end - name.length, end };
}
